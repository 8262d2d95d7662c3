#include "diagnostics/Sample.h"
#include "support/Characters.h"

#include <gtest/gtest.h>

#include <random>

namespace emend {
namespace {

std::string c(std::string_view marked) {
  return Sample(cLanguage(), marked).fixed();
}

std::string lua(std::string_view marked) {
  return Sample(luaLanguage(), marked).fixed();
}

std::string json(std::string_view marked) {
  return Sample(jsonLanguage(), marked).fixed();
}

TEST(TextEdits, PunctuationTouchesItsPredecessor) {
  EXPECT_EQ(json("[1 «→,»2 «→,»3]"), "[1, 2, 3]");
  EXPECT_EQ(c("n = 1 // one\n#define A\n«→;»m = 2;"), "n = 1; // one\n#define A\nm = 2;");
  EXPECT_EQ(c("f(g(x«→)»«→)»;"), "f(g(x));");
  EXPECT_EQ(json("{\"a\": [1\n«→]»«→}»"), "{\"a\": [1]}\n");
  EXPECT_EQ(json("{ \"a\": 1\n«→}»"), "{ \"a\": 1 }\n");
}

TEST(TextEdits, WordsAndOperatorsStandApart) {
  EXPECT_EQ(c("n «→=»1;"), "n = 1;");
  EXPECT_EQ(c("if «→(»x) y();"), "if (x) y();");
  EXPECT_EQ(lua("if f(x)«→then»\n  y()\nend"), "if f(x) then\n  y()\nend");
  EXPECT_EQ(json("{\"a\":«→null»}"), "{\"a\": null}");
  EXPECT_EQ(json("{\"a\": «→null», \"b\": 1}"), "{\"a\": null, \"b\": 1}");
}

TEST(TextEdits, AStatementStartsItsOwnLine) {
  EXPECT_EQ(c("f();\n  «→if»(x) y();"), "f();\n  if (x) y();");
  EXPECT_EQ(lua("a = 1\nif a then end\n«→if»b then end"), "a = 1\nif a then end\nif b then end");
}

TEST(TextEdits, ABlockClosesUnderItsOpener) {
  EXPECT_EQ(c("{\n\tif (a &&\n\t    b) {\n\t\tx();\n\t«→}»y();\n}\n"),
            "{\n\tif (a &&\n\t    b) {\n\t\tx();\n\t}\n\ty();\n}\n");
  EXPECT_EQ(c("{\r\n  {\r\n    x();«→}»«→}»"), "{\r\n  {\r\n    x();\r\n  }\r\n}");
  EXPECT_EQ(lua("function f()\n  x() -- one\n  -- two\n\n-- three\n«→end»g()\n"),
            "function f()\n  x() -- one\n  -- two\nend\n\n-- three\ng()\n");
  EXPECT_EQ(lua("f(function()\n  x()\n«→end»)\n"), "f(function()\n  x()\nend)\n");
  EXPECT_EQ(json("[\n  {\n    \"a\": 1\n«→}»]\n"), "[\n  {\n    \"a\": 1\n  }\n]\n");
  EXPECT_EQ(c("{ x(); «→}»"), "{ x(); } ");
  EXPECT_EQ(c("{\n  x();  \n«→}»"), "{\n  x();  \n}\n");
}

TEST(TextEdits, NothingGoesIntoACommentOrDirective) {
  EXPECT_EQ(c("{\n  x(); /* one\n two */\n«→}»"), "{\n  x();\n} /* one\n two */\n");
  EXPECT_EQ(c("{\n  x(); // one \\\n two\n«→}»"), "{\n  x();\n} // one \\\n two\n");
  EXPECT_EQ(lua("do\n  x() --[[ one\n]]\n«→end»"), "do\n  x()\nend --[[ one\n]]\n");
  EXPECT_EQ(lua("#!/bin/lua\n«→local»x"), "#!/bin/lua\nlocal x");
  EXPECT_EQ(lua("-- only«→;»"), "-- only\n;");
}

TEST(TextEdits, DeletionLeavesNoSpareBlanks) {
  EXPECT_EQ(c("a = «)→» «)→» 1;"), "a = 1;");
  EXPECT_EQ(c("a = 1; «)→»\n"), "a = 1;\n");
  EXPECT_EQ(c("a();\r\n  «}→»\r\nb();"), "a();\r\nb();");
  EXPECT_EQ(c("a();\n  «}→»«)→» «;→»\nb();"), "a();\nb();");
  EXPECT_EQ(c("  «}→» // why\n"), "  // why\n");
  EXPECT_EQ(json("[1«,→» ]"), "[1 ]");
}

TEST(TextEdits, NeighboursNeverFuse) {
  EXPECT_EQ(c("int«,→»x;"), "int x;");
  EXPECT_EQ(c("a+«)→»«)→»+b"), "a+ +b");
  EXPECT_EQ(c("a«)→/»/* c */b"), "a/ /* c */b");
  EXPECT_EQ(lua("a«)→-»-b"), "a- -b");
  EXPECT_EQ(lua("x = 1«)→..»2"), "x = 1 .. 2");
  EXPECT_EQ(lua("t«(→[»[[k]]]"), "t[ [[k]]]");
}

/// Any edits at all, on tokens packed as tightly as they can be, give text that lexes as edited.
void expectRandomEditsToRelex(const Language& language, const std::vector<std::string>& gaps) {
  const Grammar& grammar = language.grammar();
  // Names are left out, since C's lexer hides those that it takes for macros. Keywords fuse alike.
  std::vector<TokenKind> spelt;
  for (auto kind = static_cast<TokenKind>(grammar.tokenCount()); kind-- > 0;)
    if (const TokenInfo& token = grammar.token(kind);
        token.insertable && !token.spelling.empty() && token.displayName != "name")
      spelt.push_back(kind);
  const auto spellings = [](const Input& input) {
    std::vector<std::string_view> words;
    for (const Token& token : input.tokens)
      words.push_back(input.text.substr(token.begin, token.end - token.begin));
    return words;
  };
  std::mt19937 random(1);
  for (int round = 0; round < 5000; ++round) {
    // The first token stays, since Lua skips a first line that starts with #.
    std::string text = "; ";
    for (int count = 0; count < 6; ++count) {
      const std::string& spelling = grammar.token(spelt[random() % spelt.size()]).spelling;
      if (mayBeInWord(text.back()) && mayBeInWord(spelling.front()))
        text += ' ';
      text += spelling + gaps[random() % gaps.size()];
    }
    const Input input = lexText(language, text).input;
    Repair repair;
    std::vector<std::string_view> expected{";"};
    const auto makeUp = [&](Operation operation, std::uint32_t index) {
      repair.edits.push_back({operation, spelt[random() % spelt.size()], index});
      expected.emplace_back(grammar.token(repair.edits.back().kind).spelling);
    };
    for (std::uint32_t index = 1; index <= input.tokens.size(); ++index) {
      while (random() % 4 == 0)
        makeUp(Operation::Insert, index);
      if (index == input.tokens.size())
        break;
      if (random() % 4 == 0)
        makeUp(Operation::Replace, index);
      else if (random() % 4 == 0 || input.tokens[index].kind == unknownToken)
        repair.edits.push_back({Operation::Delete, endToken, index});
      else
        expected.push_back(spellings(input)[index]);
    }
    const std::string fixed = applyFixes(SourceText::view(text), diagnose(grammar, input, repair));
    const Input relexed = lexText(language, fixed).input;
    // To mend it, a lexer may read what no sentence holds, such as "! =", as one token.
    if (std::any_of(relexed.tokens.begin(), relexed.tokens.end(), [&](const Token& token) {
          return token.kind == unknownToken && fixed.find(' ', token.begin) < token.end;
        }))
      continue;
    ASSERT_EQ(spellings(relexed), expected) << text << "\nbecame\n" << fixed;
  }
}

TEST(TextEdits, RandomEditsRelexInC) {
  expectRandomEditsToRelex(cLanguage(), {"", "", "", " ", "\n", "/**/", " // c\n", "\n#undef A\n"});
}

TEST(TextEdits, RandomEditsRelexInLua) {
  expectRandomEditsToRelex(luaLanguage(), {"", "", "", " ", "\r\n  ", "--[[\n]]", " -- c\n"});
}

} // namespace
} // namespace emend
