// Makes a stored lexer of a flex file, in these steps:
// 1. FlexFile parts the patterns from the code, and flex builds the automaton of the patterns.
// 2. The code is preprocessed and parsed, as far as it is plain C or C++.
// 3. Its names are resolved, and what bears on the tokens becomes instructions.
// 4. The lexer is tried on examples of its patterns, which gives the spellings of the tokens and
//    shows the rules that depend on something unknown.
#include "generate/flex/ReadLexer.h"

#include "emend/repair/Recognizer.h"
#include "generate/flex/Complaints.h"
#include "generate/flex/Emit.h"
#include "generate/flex/Keywords.h"
#include "generate/flex/Preprocessor.h"
#include "generate/flex/Spellings.h"
#include "generate/flex/Variables.h"
#include "grammar/Tables.h"
#include "support/Files.h"

#include <algorithm>
#include <filesystem>

namespace emend::flex {
namespace {

namespace fs = std::filesystem;

/// The places in the list of actions. Those of the rules follow, in the order of FlexScanner,
/// and then the host's.
enum : std::size_t { AtStart, BeforeToken, FirstRule };

/// The code of a flex file, parsed.
struct Code {
  CProgram program;
  std::vector<CNode> actions;
  /// All that is no action.
  std::vector<CToken> declarations;
  /// The functions that set the start condition and that the parser's actions call.
  std::vector<std::string> switchers;
};

Preprocessor::FindHeader headersBeside(const std::string& path) {
  return [folder = fs::path(path).parent_path(),
          seen = std::set<fs::path>()](const std::string& name) mutable {
    const fs::path relative = fs::path(name).lexically_normal();
    std::optional<std::string> text;
    if (relative.empty() || relative.is_absolute() || *relative.begin() == "..")
      return text;
    // A project often names its headers from a folder further up.
    for (const fs::path& candidate : {folder / relative, folder / relative.filename()}) {
      std::error_code ignored;
      if (!text && fs::is_regular_file(candidate, ignored) && seen.insert(candidate).second)
        if (Result<std::string> read = readFile(fs::path(".") / candidate))
          text = *std::move(read);
    }
    return text;
  };
}

/// Adds an action for each way in which the host may set the start condition: a function of the
/// lexer's that the parser calls, or a condition that no rule enters.
void addHostActions(Code& code, const Vocabulary& words) {
  std::set<std::string> named;
  const auto noteNames = [&](const CNode& node) { named.insert(node.text); };
  const Variables variables(code.actions, code.program, words);
  for (const CNode& action : code.actions)
    action.walk(noteNames);
  for (const std::string& name : variables.reachable())
    code.program.functions[name].body.walk(noteNames);
  const auto add = [&](const std::string& text) {
    code.actions.push_back(code.program.readStatements(splitC(text)));
  };

  constexpr std::string_view switches = " BEGIN yy_push_state yy_pop_state ";
  std::set<std::string> namedOutside;
  for (const std::string& name : words.calledByParser)
    if (isAmong(name, switches) && !words.codeOf(name))
      code.switchers.push_back(name);
  for (const auto& [name, function] : code.program.functions) {
    function.body.walk([&](const CNode& node) { namedOutside.insert(node.text); });
    if (words.calledByParser.contains(name) && !containsAny(name, "error") &&
        function.body.has([&](const CNode& node) { return isAmong(node.text, switches); })) {
      code.switchers.push_back(name);
      add(name + "();");
    }
  }
  for (const auto& [name, number] : words.conditions)
    if (code.switchers.empty() ? number != 0 && !named.contains(name) && namedOutside.contains(name)
                               : number == 0 || !named.contains(name))
      add("BEGIN " + name + ";");
}

Code parseCode(const FlexFile& file, const std::string& path, const Vocabulary& words,
               const LexerSettings& settings) {
  Preprocessor preprocessor(headersBeside(path), [&](const std::string& name) {
    return words.codeOf(name) || words.conditions.contains(name) ||
           isAmong(name, " BEGIN yytext yyleng yyless yymore yylex yylval yylloc input unput ");
  });
  preprocessor.run(settings.macros);
  preprocessor.freezeMacros();
  Code code;
  const auto declare = [&](const std::string& text) {
    const std::vector<CToken> tokens = preprocessor.run(text);
    code.program.readDeclarations(tokens);
    code.declarations.insert(code.declarations.end(), tokens.begin(), tokens.end());
  };
  const auto addAction = [&](const std::string& text) {
    code.actions.push_back(
        code.program.readStatements(preprocessor.run(text), code.actions.size() == BeforeToken));
  };
  const auto joined = [](const std::vector<FlexFile::Code>& pieces) {
    std::string text;
    for (const FlexFile::Code& piece : pieces)
      text += piece.text + '\n';
    return text;
  };
  const auto hook = [&](const std::string& macro) {
    return preprocessor.isDefined(macro) ? macro + ";\n" : "";
  };

  declare(joined(file.definitions));
  addAction(hook("YY_USER_INIT") + settings.start);
  addAction(joined(file.prologue));
  for (auto rule = file.rules.begin(); rule != file.rules.end(); ++rule) {
    const auto owner = std::find_if(rule, file.rules.end() - 1, [](const FlexFile::Rule& one) {
      return !one.sharesNextAction;
    });
    addAction((rule->pattern.ends_with("<<EOF>>") ? "" : hook("YY_USER_ACTION")) +
              owner->action.text);
  }
  addAction(file.hasDefaultRule ? hook("YY_USER_ACTION") + "ECHO;" : "throw;");
  addAction("yyterminate();");
  declare(file.epilogue.text);
  addHostActions(code, words);
  return code;
}

Result<Done> replaceActions(FlexFile& file, const LexerSettings& settings) {
  for (const LexerSettings::Rule& told : settings.rules) {
    bool isFound = false;
    for (FlexFile::Rule& rule : file.rules) {
      if (rule.pattern == told.name || std::to_string(rule.action.line) == told.name) {
        rule.action.text = told.action;
        rule.sharesNextAction = false;
        isFound = true;
      }
    }
    if (!isFound)
      return Error{"the settings name a rule that is not here: " + told.name};
  }
  return Done{};
}

/// A grammar for several kinds of input may start with a token that the host makes up to say which.
void findFirstTokens(const Survey& survey, const Grammar& grammar, StoredLexer& lexer) {
  const std::vector<TokenKind> first = Recognizer(grammar).expected();
  if (std::none_of(first.begin(), first.end(),
                   [&](TokenKind kind) { return kind == endToken || survey.given.contains(kind); }))
    for (const TokenKind kind : first)
      lexer.firstCodes.push_back(grammar.token(kind).code);
}

std::vector<std::string> warningsOfRules(const FlexFile& file, const std::string& path,
                                         const ResolvedActions& resolved, const Survey& survey) {
  std::vector<std::string> warnings;
  for (std::uint32_t index = 0; index < file.rules.size(); ++index) {
    const bool isUnread = resolved.unread.contains(FirstRule + index);
    if (isUnread || survey.doubtful.contains(index))
      warnings.push_back(
          path + ':' + std::to_string(file.rules[index].action.line) + ": the action of " +
          file.rules[index].pattern +
          (isUnread ? " could not be read in full" : " depends on something outside the lexer") +
          "; a 'lexer rule' setting can say what it does");
  }
  return warnings;
}

/// They may be left over from old rules, or come from code between the lexer and the parser.
std::string tokensNeverGiven(const Survey& survey, const Grammar& grammar, const Vocabulary& words,
                             const StoredLexer& lexer) {
  constexpr std::size_t mostNamed = 5;
  std::string names;
  std::size_t count = 0;
  for (TokenKind kind = 0; kind < grammar.tokenCount(); ++kind) {
    const TokenInfo& token = grammar.token(kind);
    if (token.insertable && !survey.given.contains(kind) &&
        !GrammarAccess::tables(grammar).layout.has(kind) &&
        std::ranges::count(lexer.firstCodes, token.code) == 0 && ++count <= mostNamed)
      names.append(count > 1 ? ", " : "")
          .append(words.identifiers[kind].empty() ? token.name : words.identifiers[kind]);
  }
  return count > mostNamed ? names + " and " + std::to_string(count - mostNamed) + " more" : names;
}

} // namespace

ReadLexer readActions(const FlexFile& file, FlexScanner scanner, const std::string& path,
                      const BisonGrammar& source, const Grammar& grammar,
                      const LexerSettings& settings, std::vector<TokenInfo>& tokens) {
  Vocabulary words = Vocabulary::of(source);
  words.prefix = file.prefix;
  for (const std::string& name : scanner.conditionNames)
    words.conditions.try_emplace(name, static_cast<int>(words.conditions.size()));
  const Code code = parseCode(file, path, words, settings);
  const ResolvedActions resolved = resolveActions(code.actions, code.program, words);

  StoredLexer& lexer = scanner.lexer;
  const std::vector<std::uint32_t> entries = emitActions(resolved, lexer);
  lexer.atStart = entries[AtStart];
  lexer.beforeToken = entries[BeforeToken];
  for (std::size_t index = 0; index < lexer.rules.size(); ++index) {
    lexer.rules[index].action = entries[FirstRule + index];
    lexer.rules[index].line = index < file.rules.size() ? file.rules[index].action.line : 0;
  }
  for (const auto& [word, tokenCode] : settings.keywords)
    lexer.keywords[word] = {tokenCode};
  findKeywords(code.declarations, path, words, grammar, resolved.namedCodes, lexer);
  lexer.hostActions.assign(entries.data() + FirstRule + lexer.rules.size(),
                           entries.data() + entries.size());
  lexer.parserSwitches = !code.switchers.empty();
  if (lexer.parserSwitches)
    lexer.caution = "the parser's actions switch the lexer's mode, which was only guessed";
  else if (!resolved.unread.empty())
    lexer.caution = "an action of the lexer could not be read";

  const Survey survey = Survey::of(lexer, grammar);
  findFirstTokens(survey, grammar, lexer);
  spellTokens(survey, file, words, tokens);
  std::vector<std::string> warnings = warningsOfRules(file, path, resolved, survey);
  for (const std::string& name : code.switchers)
    warnings.push_back(
        std::string(path).append(": the parser sets the start condition with ").append(name) +
        "(); where it does is guessed from the tokens that it expects");
  if (const std::string missing = tokensNeverGiven(survey, grammar, words, lexer); !missing.empty())
    warnings.push_back(path + ": no rule was seen to give " + missing);
  return {std::move(lexer), std::move(warnings)};
}

Result<ReadLexer> readLexer(std::string_view text, const std::string& path,
                            const BisonGrammar& source, const Grammar& grammar,
                            const LexerSettings& settings, std::vector<TokenInfo>& tokens) {
  FlexFile file = FlexFile::split(text);
  Result<FlexScanner> scanner = runFlex(file, path);
  if (!scanner)
    return scanner.error();
  if (const Result<Done> replaced = replaceActions(file, settings); !replaced)
    return replaced.error();
  return readActions(file, *std::move(scanner), path, source, grammar, settings, tokens);
}

} // namespace emend::flex
