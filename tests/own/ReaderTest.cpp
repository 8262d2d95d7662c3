// The reader of flex files, against the scanner that flex builds and against what real projects do.
#include "Driver.h"
#include "emend/lexing/Language.h"
#include "generate/Unquote.h"
#include "lexing/LanguageParts.h"
#include "lexing/LexerRun.h"

#include <gmock/gmock.h>

#include <random>

namespace emend {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// The first line of each lexer lists what its random texts are made of.
std::vector<std::string> randomTexts(const std::string& lexer) {
  const std::string line = linesOf(lexer).front();
  std::vector<std::string> pieces{""};
  for (const char byte : line.substr(11, line.size() - 14)) {
    if (byte == '|')
      pieces.emplace_back();
    else
      pieces.back() += byte == '"' ? "\\\"" : std::string(1, byte);
  }
  std::mt19937 random(12);
  std::vector<std::string> texts(400);
  for (std::string& text : texts)
    for (std::size_t count = random() % 40; count > 0; --count)
      text += valueOf(unquoteC('"' + pieces[random() % pieces.size()] + '"'));
  return texts;
}

std::string codesOf(const Grammar& grammar, std::span<const Token> tokens) {
  std::string codes;
  for (const Token& token : tokens)
    codes += std::to_string(grammar.token(token.kind).code) + (token.choice == 0 ? " " : "? ");
  return codes;
}

class RealScanner : public testing::TestWithParam<std::string> {};

TEST_P(RealScanner, GivesTheSameTokensFromTheTopAndFromEachSavedState) {
  const std::string grammarPath = sourcePath("tests/own/lexers/tokens.y");
  const Grammar grammar =
      valueOf(loadGrammar({.grammar = grammarPath, .lexer = sourcePath(GetParam())}));
  const Language language = valueOf(Language::ofGrammar(grammar));
  const Lexer& lexer = LanguageAccess::parts(language).lexer;
  const std::vector<std::string> texts = randomTexts(readSource(GetParam()));
  const std::vector<std::string> expected =
      runRealScanner(grammarPath, sourcePath(GetParam()),
                     "for (int code; (code = NEXT()) > 0;) printf(\"%d \", code);", texts);
  ASSERT_EQ(expected.size(), texts.size());
  std::size_t resumed = 0;
  for (std::size_t index = 0; index < texts.size(); ++index) {
    LexerRun run(grammar, texts[index]);
    run.keepCheckpoints();
    lexer(run);
    ASSERT_EQ(codesOf(grammar, run.input.tokens), expected[index])
        << testing::PrintToString(texts[index]);
    for (const Checkpoint& checkpoint : run.checkpoints) {
      LexerRun rest(grammar, run.text().substr(checkpoint.offset));
      rest.resume(checkpoint.state);
      lexer(rest);
      ASSERT_EQ(codesOf(grammar, rest.input.tokens),
                codesOf(grammar, std::span(run.input.tokens).subspan(checkpoint.tokenCount)))
          << testing::PrintToString(texts[index]) << " from " << checkpoint.offset;
      ++resumed;
    }
  }
  EXPECT_GT(resumed, texts.size());
}

INSTANTIATE_TEST_SUITE_P(Lexers, RealScanner,
                         testing::ValuesIn(sourcesIn("tests/own/lexers", {".l"})), nameByPath);

class Reader : public testing::Test {
protected:
  static constexpr const char* anyTokens =
      "%token IF ELSE IDENT NUMBER STRING\n%%\n"
      "all: %empty | all IF | all ELSE | all IDENT | all NUMBER | all STRING | all ';';";

  Result<CompiledGrammar> compile(std::string_view lexer, std::string_view grammar = anyTokens) {
    write("x.y", grammar);
    write("x.l", lexer);
    return compileGrammar({.grammar = folder.file("x.y"), .lexer = folder.file("x.l")});
  }
  void load(std::string_view lexer, std::string_view grammar = anyTokens) {
    const CompiledGrammar compiled = valueOf(compile(lexer, grammar));
    language = valueOf(Language::ofGrammar(compiled.grammar));
    warnings = compiled.warnings;
  }
  void write(std::string_view name, std::string_view text) {
    valueOf(writeFile(folder.file(name), text));
  }

  /// Each token as NAME[text], with its other readings after a slash.
  std::string tokensOf(const std::string& text) const {
    const Lexed lexed = lexText(language.value(), text);
    std::string shown;
    for (const Token& token : lexed.input.tokens) {
      shown += (shown.empty() ? "" : " ") + language->grammar().token(token.kind).name;
      if (token.choice != 0)
        for (const TokenKind other : lexed.input.choices[token.choice - 1])
          shown += '/' + language->grammar().token(other).name;
      shown += '[' + text.substr(token.begin, token.end - token.begin) + ']';
    }
    return shown;
  }
  const TokenInfo& token(std::string_view name) const {
    return language.value().grammar().token(language->grammar().kindOfName(name).value());
  }

  TemporaryFolder folder = valueOf(TemporaryFolder::create());
  std::optional<Language> language;
  std::vector<std::string> warnings;
};

TEST_F(Reader, FindsTokensBehindAliasesPrefixesAndConstructors) {
  load(R"(%%
"+"     return yy::parser::make_PLUS(place);
"-"     return yy::parser::symbol_type(yy::parser::token::TOK_MINUS, place);
[0-9]+  { auto number = parse<int>(yytext, [&] { return 0; }); return parser::make_NUM(number); }
;       return {yytext[0], place};
<<EOF>> return yy::parser::make_YYEOF(place);
)",
       "%define api.token.prefix {TOK_}\n%token PLUS \"plus\" MINUS 300 _(\"minus\") NUM "
       "\"number\"\n%%\nall: NUM PLUS MINUS ';';");
  EXPECT_EQ(tokensOf("12+-;"), R"("number"[12] "plus"[+] "minus"[-] ';'[;])");
  EXPECT_THAT(warnings, IsEmpty());
  EXPECT_EQ(token("\"plus\"").spelling, "+");
  EXPECT_EQ(token("\"plus\"").displayName, "'+'");
  EXPECT_EQ(token("\"number\"").spelling, "0");
  EXPECT_EQ(token("\"number\"").displayName, "number");
  EXPECT_TRUE(token("\"number\"").hasValue);
}

TEST_F(Reader, ReadsMacrosFromHeadersBesideItAndGuessesThoseThatAreMissing) {
  write("keep.h", "#define KEEP(code) (yylval.token = code)\n");
  load("%{\n#include \"keep.h\"\n#include \"absent.h\"\n%}\n%%\n"
       "; return KEEP(yytext[0]);\nif RETURN(IF);\nelse { COUNT return wrap(ELSE, yytext); }\n");
  EXPECT_EQ(tokensOf("if;else"), "IF[if] ';'[;] ELSE[else]");
}

TEST_F(Reader, GuessesKeywordsWhoseTableIsInAnotherFile) {
  load("%%\n[a-zA-Z]+ return lookUpKeyword(yytext);\n");
  EXPECT_EQ(tokensOf("if x Else"), "IF/IDENT[if] IDENT[x] ELSE/IDENT[Else]");
  EXPECT_EQ(token("ELSE").spelling, "else");
  write("words.gperf", "struct word;\n%%\nwhen, IF, 0\n\"otherwise\", ELSE, 0\n%%\n");
  load("%%\n[a-zA-Z]+ return lookUpKeyword(yytext);\n");
  EXPECT_EQ(tokensOf("if when otherwise"), "IDENT[if] IF/IDENT[when] ELSE/IDENT[otherwise]");
}

TEST_F(Reader, KeepsEveryTokenThatTheHostMayChoose) {
  load("%%\n[a-z]+ { if (!copy(yytext)) { yyerror(\"no memory\"); return 0; }\n"
       "  return table->has(yytext) ? STRING : IDENT; }\n");
  EXPECT_EQ(tokensOf("x"), "IDENT/STRING[x]");
}

TEST_F(Reader, FollowsAStringOfCppUntilItIsChanged) {
  load(R"(%%
[a-z]+ { const std::string word(yytext); if (word == "if") return IF; return IDENT; }
[0-9]+ { std::string word = yytext; word += 'x'; return word == "1x" ? STRING : NUMBER; }
)");
  EXPECT_EQ(tokensOf("if x 1"), "IF[if] IDENT[x] NUMBER/STRING[1]");
}

TEST_F(Reader, MakesOneUnknownTokenOfWhatActionsReport) {
  load(R"(%%
[a-z]+ return IDENT;
" "    ;
[0-9]  { logWarning("invalid octal"); return NUMBER; }
!      throw Bad();
.      fprintf(stderr, "Illegal character %s\n", yytext);
)");
  EXPECT_EQ(tokensOf("a @!# 9"), "IDENT[a] $unknown[@!#] NUMBER[9]");
}

TEST_F(Reader, GivesATokenOfSeveralRulesItsWholeTextAndASpelling) {
  load("%x S C\n%%\n\\\" BEGIN(S);\n<S>\\\" { BEGIN(0); return STRING; }\n<S>. ;\n"
       "# BEGIN(C);\n<C>\\n BEGIN(0);\n<C>. ;\n; return ';';\n");
  EXPECT_EQ(tokensOf("#\"\n\"a;b\";"), "STRING[\"a;b\"] ';'[;]");
  EXPECT_EQ(token("STRING").spelling, "\"\"");
}

TEST_F(Reader, SpellsAKeywordInTheCaseThatItsRuleHas) {
  load("%option caseless\n%%\nIF return IF;\nOtherWise return ELSE;\n\\$[a-z]+ return IDENT;\n");
  EXPECT_EQ(token("IF").spelling, "IF");
  EXPECT_EQ(token("ELSE").spelling, "OtherWise");
  EXPECT_EQ(token("IDENT").spelling, "$missing");
}

TEST_F(Reader, GuessesWhatTheParserTellsTheLexer) {
  load(R"(%x RAW
%%
if       return IF;
[a-z]+   return IDENT;
\n       { if (wantsLines) return ';'; }
<RAW>.+  { BEGIN(INITIAL); return STRING; }
%%
void startRaw(void) { BEGIN(RAW); }
)",
       "%token IF IDENT STRING START_ALL\n%%\ntop: START_ALL all;\n"
       "all: %empty | all IDENT { wantsLines = 1; } ';' | all IF { startRaw(); } STRING;");
  EXPECT_EQ(tokensOf("\nx\n\nif a b\n"), "START_ALL[] IDENT[x] ';'[\n] IF[if] STRING[ a b]");
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("x.l:5: the action of \\n depends on"),
                                    HasSubstr("sets the start condition with startRaw()")));
  EXPECT_THAT(lexText(language.value(), "x\n").caution, HasSubstr("only guessed"));
}

TEST_F(Reader, LetsSettingsSayWhatItCannotRead) {
  const char* lexer =
      "%x M\n%%\n<M>a BEGIN(next());\n<M>b EMIT(1);\n<M>c ;\n<M>[d-z]+ return f();\n";
  load(lexer);
  EXPECT_THAT(warnings.front(), HasSubstr("x.l:3: the action of <M>a depends on something"));
  write("x.settings", R"-(emend-settings 2
lexer start "BEGIN(M)"
lexer rule 3 "return NUMBER;"
lexer rule "<M>c" "return ';';"
lexer define "EMIT(n)" "return STRING"
lexer keyword IF "when"
spelling NUMBER "aa"
)-");
  load(lexer);
  EXPECT_EQ(tokensOf("abcwhen"), "NUMBER[a] STRING[b] ';'[c] IF[when]");
  EXPECT_EQ(token("NUMBER").spelling, "aa");
  EXPECT_THAT(warnings, IsEmpty());
  write("x.settings", "emend-settings 2\nlexer rule 99 \";\"\n");
  EXPECT_THAT(compile(lexer).error().message, HasSubstr("a rule that is not here: 99"));
  write("x.settings", "emend-settings 2\nlexer rule\n");
  EXPECT_THAT(compile(lexer).error().message, HasSubstr("x.settings: line 2: expected"));
}

TEST_F(Reader, NamesTheTokensThatNoRuleGives) {
  load("%%\nif return IF;\n[a-z]+ return IDENT;\n; return ';';\n");
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("no rule was seen to give ELSE, NUMBER, STRING")));
}

TEST_F(Reader, PassesOnTheErrorsOfFlexWithTheirLines) {
  const auto errorOf = [&](std::string_view lexer) { return compile(lexer).error().message; };
  EXPECT_THAT(errorOf("%{\n\n%}\n%%\na {\n}\n{NONE} ;\n"),
              HasSubstr("x.l:7: undefined definition"));
  EXPECT_THAT(errorOf("%option nonsense\n%%\n"), HasSubstr("x.l:1: unrecognized %option"));
  EXPECT_THAT(errorOf("%%\n[a ;\n"), HasSubstr("x.l:2: bad character class"));
  EXPECT_THAT(errorOf("%%\na { if (x) {\n}\n"), HasSubstr("EOF encountered inside an action"));
  EXPECT_THAT(errorOf(""), HasSubstr("premature EOF"));
}

TEST_F(Reader, WritesNoFileThatOptionsName) {
  load("%option outfile=\"" + folder.file("a") + "\" header-file=\"" + folder.file("b") +
       "\"\n%option tables-file=\"" + folder.file("c") + "\" full backup\n%%\nif return IF;\n");
  EXPECT_EQ(tokensOf("if"), "IF[if]");
  EXPECT_EQ(runShell("ls", folder.file("")).output, "x.l\nx.y\n");
}

TEST_F(Reader, ReadsWindowsLineEnds) {
  load("\xEF\xBB\xBF%option noyywrap\r\n%{\r\n#define R \\\r\n return IF\r\n%}\r\nW [a-z]\r\n"
       "%%\r\nif R;\r\n\" \"\r\n{W}+ {\r\n return IDENT; // a name\r\n}\r\n%%\r\n");
  EXPECT_EQ(tokensOf("if x"), "IF[if] IDENT[x]");
}

TEST_F(Reader, EndsWhereTheRealScannerWouldHang) {
  load(
      "%%\na yyless(0);\nb { for (;;) BEGIN(0); }\nc unput('c');\nd { while (input() != ';'); }\n");
  EXPECT_EQ(tokensOf("abcd"), "$unknown[abcd]");
  load("%%\n unput('x'); return IF;\na ;\n");
  EXPECT_THAT(tokensOf("aa"), HasSubstr("$unknown"));
}

} // namespace
} // namespace emend
