// Makes a stored lexer of a flex file, in these steps:
// 1. FlexFile parts the patterns from the code, and flex builds the automaton of the patterns.
// 2. The code is preprocessed and parsed, as far as it is plain C or C++.
// 3. Its names are resolved, and what bears on the tokens becomes instructions.
// 4. The lexer is tried on examples of its patterns, which gives the spellings of the tokens and
//    shows the rules that depend on something unknown.
#include "generate/flex/ReadLexer.h"

#include "emend/repair/Recognizer.h"
#include "generate/flex/Emit.h"
#include "generate/flex/Keywords.h"
#include "generate/flex/Preprocessor.h"
#include "generate/flex/Spellings.h"
#include "support/Files.h"

#include <filesystem>

namespace emend::flex {
namespace {

namespace fs = std::filesystem;

/// The places in the list of actions. Those of the rules follow, in the order of FlexScanner.
enum : std::size_t { AtStart, BeforeToken, FirstRule };

/// The code of a flex file, parsed.
struct Code {
  CProgram program;
  std::vector<CNode> actions;
  /// All that is no action.
  std::vector<CToken> declarations;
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

std::vector<std::string> warningsOf(const FlexFile& file, const std::string& path,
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
  for (const std::string& name : resolved.switchedByParser)
    warnings.push_back(std::string(path).append(": the parser sets the start condition with ") +
                       name + "(), which is not followed");
  return warnings;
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
  findKeywords(code.declarations, words, grammar, resolved.namedCodes, lexer);
  if (!resolved.switchedByParser.empty())
    lexer.caution = "the parser's actions switch the lexer's mode, which was not followed";
  else if (!resolved.unread.empty())
    lexer.caution = "an action of the lexer could not be read";

  const Survey survey = Survey::of(lexer, grammar);
  findFirstTokens(survey, grammar, lexer);
  spellTokens(survey, file, words, tokens);
  return {std::move(lexer), warningsOf(file, path, resolved, survey)};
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
