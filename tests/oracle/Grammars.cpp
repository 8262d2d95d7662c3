#include "Grammars.h"

#include "common/TestGrammar.h"

#include <cstdlib>

namespace emend::oracle {

Subject Example::subject() const {
  return {valueOf(compileText(text, settings)), text, start};
}

const std::vector<Example>& smallGrammars() {
  const std::string twoStarts = "%start s t %% s: 'a' t 'b' | s 'a'; t: %empty | 'c' t 'b';";
  // LALR merges the two states after 'e', and so rejects sentences that LR(1) accepts.
  const std::string notLalr =
      "%% s: 'a' x 'a' | 'a' y 'b' | 'b' y 'a' | 'b' x 'b'; x: 'e'; y: 'e';";
  static const std::vector<Example> examples{
      {"LeftRecursion", "%% list: 'x' | list ',' 'x';"},
      {"RightRecursion", "%% list: 'x' ';' | 'x' ',' list;"},
      {"EmptyRules", "%% s: a b c; a: %empty | 'a' a; b: %empty | '(' s ')'; c: %empty | 'c';"},
      {"Precedence", "%left '+'\n%right '*'\n%precedence NEGATE\n"
                     "%% e: e '+' e | e '*' e | '+' e %prec NEGATE | '(' e ')' | 'n';"},
      {"NonAssociative", "%nonassoc '<'\n%left '+'\n%% e: e '<' e | e '+' e | 'n';"},
      {"MidRuleActions", "%% s: 'a' {} s { $$ = 1; } 'b' { $$ = $4; } | {} 'c';"},
      {"DanglingElse", "%% s: 'i' s | 'i' s 'e' s | 'x';"},
      {"ConflictShrinksTheLanguage", "%% s: l 'a' 'b' | 'b' l 'c'; l: 'a' | 'a' l;"},
      {"ConflictLeavesDeadEnds", "%% s: 'c' 'c' 'c' | 'b' l 'a' 'b'; l: 'a' | 'a' l;"},
      {"ReduceReduceConflict", "%% s: x 'a' 'b' | y 'a' 'c' | 'c' s; x: 'b'; y: 'b';"},
      {"ErrorRules", "%% s: %empty | s t; t: 'x' ';' | error ';' | '{' error '}' | '{' s '}';"},
      {"UselessRules", "%token UNUSED\n%% s: 'a' s 'b' | 'c' | never; never: 'd' never; u: 'e';"},
      {"TokensAlike", "%% s: v | s o v; v: 'x' | 'y'; o: '+' | '-';"},
      {"Palindromes", "%% s: 'a' s 'a' | 'b' s 'b' | 'c';"},
      {"CrossedCounts", "%% s: 'a' s 'b' 'b' | 'b' s 'a' | 'c';"},
      {"EndInRules", "%token END 0\n%% s: l | s l; l: 'x' ';' | 'x' 'y' END | '(' l ')';"},
      {"EndTwiceInRules", "%token END 0 \"end\"\n%% s: 'x' e | '(' s e; e: ')' | END;"},
      {"FirstOfTwoStarts", twoStarts, "s"},
      {"SecondOfTwoStarts", twoStarts, "t"},
      {"RawTokens", "%define api.token.raw\n%token A B C\n%% s: A s B | C;"},
      {"ChosenCodes", "%token A 1000 \"an a\" B 7 C 257\n%% s: \"an a\" s B | C;"},
      {"Lalr", notLalr},
      {"Ielr", "%define lr.type ielr\n" + notLalr},
      {"CanonicalLr", "%define lr.type canonical-lr\n" + notLalr},
      {"UnreachableStatesKept",
       "%define lr.keep-unreachable-state true\n%left 'a'\n%% s: x 'a' 'b' | 'a' 'a' 'c'; x: 'a';"},
      {"OnlyTheEmptySentence", "%token A\n%% s: %empty;"},
      {"BarredToken", "%% s: 'a' 'b' 'c' 'c' | 'k' | s 'k' 'a';", "",
       "emend-settings 1\nnever-insert 'k'\n"},
  };
  return examples;
}

const std::vector<Example>& nestingGrammars() {
  static const std::vector<Example> examples{
      {"OneBracket", "%% s: %empty | s '(' s ')';"},
      {"FiveBrackets",
       "%% s: %empty | s '(' s ')' | s '[' s ']' | s '{' s '}' | s '<' s '>' | s 'b' s 'e';"},
      {"Json", "%% v: 's' | 'n' | '[' ']' | '[' l ']' | '{' '}' | '{' m '}';"
               "l: v | l ',' v; m: 's' ':' v | m ',' 's' ':' v;"},
      {"Statements",
       "%% p: %empty | p s; s: e ';' | '{' p '}' | 'w' '(' e ')' s | 'd' s 'u' e ';';"
       "e: t | e '+' t; t: 'x' | '(' e ')' | t '[' e ']' | 'f' '(' a ')'; a: e | a ',' e;"},
      {"SharedCloser",
       "%% b: %empty | b s; s: 'x' | 'd' b 'e' | 'i' 'x' 't' b r 'e' | 'r' b 'u' 'x';"
       "r: %empty | 'l' b;"},
      {"HalfOpenRanges", "%% e: 'n' | o e ',' e c | '(' e ')'; o: '[' | '<'; c: ']' | ')';"},
      {"Palindromes", "%% s: 'a' s 'a' | 'b' s 'b' | '(' s ')' ')' | 'c';"},
  };
  return examples;
}

std::string randomGrammar(Random& random, Shape shape) {
  std::vector<std::string> tokens{" 'a'", " 'b'", " 'c'", " 'd'"};
  std::vector<std::string> nonterminals{" s", " t", " u", " v"};
  tokens.resize(shape == Shape::SeldomInConflict ? 4 : 2 + random.below(3));
  nonterminals.resize(1 + random.below(4));

  std::string text;
  for (const std::string& token : tokens) {
    const std::vector<std::string> declarations{"%left", "%right", "%nonassoc", "%token"};
    text += (shape == Shape::WithPrecedence ? random.pick(declarations) : "%token") + token + '\n';
  }
  text += "%%\n";
  for (const std::string& left : nonterminals) {
    for (std::uint32_t rule = 0, count = 2 + random.below(2); rule < count; ++rule) {
      text += rule == 0 ? left + ':' : " |";
      if (shape == Shape::SeldomInConflict && !random.oneIn(8))
        text += tokens[rule];
      for (std::uint32_t length = random.below(rule == 0 ? 3 : 5); length > 0; --length)
        text += random.pick(random.oneIn(rule == 0 ? 5 : 2) ? nonterminals : tokens);
    }
    text += ";\n";
  }
  return text;
}

std::size_t firstSeed() {
  const char* const chosen = std::getenv("EMEND_SEED");
  return chosen == nullptr ? 0 : std::strtoul(chosen, nullptr, 10) * 1000;
}

} // namespace emend::oracle
