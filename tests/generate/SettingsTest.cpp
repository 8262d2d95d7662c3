#include "calc.emend.h"
#include "common/TestGrammar.h"
#include "emend/grammar/CostTable.h"

#include <gmock/gmock.h>

namespace emend {
namespace {

using testing::EndsWith;

/// "display name|spelling", and then "|value" if it has one.
std::string summary(const Grammar& grammar, std::string_view name) {
  const TokenInfo& token = grammar.token(grammar.kindOfName(name).value());
  return token.displayName + '|' + token.spelling + (token.hasValue ? "|value" : "");
}

constexpr std::string_view twoTokens = R"(%token NUMBER WHILE "while" %% s: NUMBER WHILE;)";

std::string refusalOf(const std::string& settings, const std::string& costs = {}) {
  const Result<CompiledGrammar> compiled = compileText(twoTokens, settings, costs);
  return compiled ? "no refusal" : compiled.error().message;
}

TEST(Settings, DefaultsComeFromAliasesAndTypes) {
  const Grammar grammar = grammarFromText(R"(
    %token BARE WHILE "while" TEXT "string literal" IF "'if'"
    %token <int> TYPED NUMBER "number" PLUS "+=" '*'
    %% s: BARE WHILE TEXT IF TYPED NUMBER PLUS '*' '\n';)");
  EXPECT_EQ(summary(grammar, "BARE"), "BARE|");
  EXPECT_EQ(summary(grammar, "\"while\""), "'while'|while");
  EXPECT_EQ(summary(grammar, "\"string literal\""), "string literal|");
  EXPECT_EQ(summary(grammar, "\"'if'\""), "'if'|if");
  EXPECT_EQ(summary(grammar, "TYPED"), "TYPED||value");
  EXPECT_EQ(summary(grammar, "\"number\""), "number||value");
  EXPECT_EQ(summary(grammar, "\"+=\""), "'+='|+=");
  EXPECT_EQ(summary(grammar, "'*'"), "'*'|*");
  EXPECT_EQ(summary(grammar, "'\\n'"), "end of line|\n");
  EXPECT_EQ(summary(grammar, "$end"), "end of input|");
}

TEST(Settings, VersionOneFileBesideTheGrammarIsBuiltIn) {
  const Grammar& grammar = calcGrammar();
  EXPECT_EQ(summary(grammar, "\"number\""), "number|0|value");
  EXPECT_EQ(summary(grammar, "NAME"), "a name|x|value");
  EXPECT_EQ(summary(grammar, "ARROW"), "'<-'|<-");
  EXPECT_FALSE(grammar.token(*grammar.kindOfName("SECRET")).insertable);
  EXPECT_FALSE(grammar.token(*grammar.kindOfName("\"let\"")).insertable);
  EXPECT_TRUE(grammar.token(*grammar.kindOfName("ARROW")).insertable);
  EXPECT_EQ(CostTable::ofGrammar(grammar).deletion(*grammar.kindOfName("\"number\"")), 5U);
}

TEST(Settings, PlaceholderTurnsAnAliasIntoADescription) {
  const Grammar grammar =
      grammarFromText(twoTokens, "emend-settings 1\nplaceholder \"while\" \"w\"");
  EXPECT_EQ(summary(grammar, "\"while\""), "while|w|value");
}

TEST(Settings, AnyEncodingAndLineEnds) {
  const std::string latin1 = "emend-settings 1\r\ndisplay NUMBER \"n\xFAmero\"\r\n";
  std::string utf16 = "\xFF\xFE";
  for (const char byte : latin1)
    utf16 += {byte, '\0'};
  for (const std::string& settings : {latin1, utf16})
    EXPECT_EQ(summary(grammarFromText(twoTokens, settings), "NUMBER"), "número|");
}

TEST(Settings, MisspeltTokenNamesTheLineAndTheNearest) {
  EXPECT_THAT(
      refusalOf("emend-settings 1\n\nnever-insert NUMBER NUMBRE"),
      EndsWith("test.settings: line 3: the grammar has no token NUMBRE; the nearest is NUMBER"));
  EXPECT_THAT(refusalOf("emend-settings 1\ndisplay WHILE \"loop\""),
              EndsWith("the nearest is \"while\""));
  EXPECT_THAT(
      refusalOf("", "emend-costs 1\ninsert NUMER 2"),
      EndsWith("test.costs: line 2: the grammar has no token NUMER; the nearest is NUMBER"));
}

TEST(Settings, MalformedLines) {
  const std::pair<std::string, std::string> cases[] = {
      {"dispaly NUMBER \"n\"",
       "expected display, spelling, placeholder, never-insert, layout or lexer, not 'dispaly'"},
      {"spelling NUMBER", "expected 'spelling TOKEN \"text\"'"},
      {"spelling NUMBER n", "expected text in double quotes, not n"},
      {R"(spelling NUMBER "\q")", R"(bad escape in "\q")"},
      {R"(spelling NUMBER "\x100")", R"(bad escape in "\x100")"},
      {"spelling NUMBER \"n", "missing closing quote"},
      {"display NUMBER \"\"", "a display name cannot be empty"},
      {"never-insert", "expected 'never-insert TOKEN...'"},
  };
  for (const auto& [line, message] : cases)
    EXPECT_THAT(refusalOf("emend-settings 1\n" + line), EndsWith("line 2: " + message));
}

TEST(Settings, VersionIsRequired) {
  EXPECT_THAT(refusalOf("never-insert NUMBER"), EndsWith("must start with 'emend-settings 2'"));
  EXPECT_THAT(refusalOf("emend-settings 3"), EndsWith("this release reads up to 2"));
}

} // namespace
} // namespace emend
