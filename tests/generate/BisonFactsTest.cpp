// What Emend relies on in Bison's report and in its parsers. The oracle tests hold the same
// features to the parser that Bison really generates.
#include "common/RepairChecks.h"
#include "common/TestGrammar.h"
#include "emend/repair/Recognizer.h"
#include "generate/ReadReport.h"
#include "generate/RunBison.h"

#include <gmock/gmock.h>

namespace emend {
namespace {

using testing::HasSubstr;

const TokenInfo& tokenNamed(const Grammar& grammar, std::string_view name) {
  return grammar.token(grammar.kindOfName(name).value());
}

/// Each character is a token.
bool accepts(const Grammar& grammar, std::string_view characters) {
  Recognizer recognizer(grammar);
  for (const char character : characters)
    if (!recognizer.push(grammar.kindOfCode(character)))
      return false;
  return recognizer.push(endToken);
}

std::string refusalOf(std::string_view grammar) {
  const Result<CompiledGrammar> compiled = compileText(grammar);
  return compiled ? "no refusal" : compiled.error().message;
}

TEST(BisonTokens, CodeIsTheTokenNumberNotTheSymbolNumber) {
  const Grammar grammar = grammarFromText("%token A B 1000 %% s: A B '+';");
  EXPECT_EQ(grammar.kindOfName("B"), 4);
  EXPECT_EQ(grammar.kindOfCode(1000), 4);
  EXPECT_EQ(tokenNamed(grammar, "'+'").code, '+');
}

TEST(BisonTokens, RawCodesAreSymbolNumbers) {
  for (const std::string value : {"", " true", " \"true\""}) {
    const Grammar grammar =
        grammarFromText("%define api.token.raw" + value + "\n%token A %% s: A;");
    EXPECT_EQ(tokenNamed(grammar, "A").code, 3) << value;
  }
  const Grammar plain = grammarFromText("%define api.token.raw false\n%token A %% s: A;");
  EXPECT_EQ(tokenNamed(plain, "A").code, 258);
}

TEST(BisonTokens, AliasHidesTheIdentifierAndThePrefixNeverShows) {
  const Grammar grammar =
      grammarFromText("%define api.token.prefix {TOK_}\n%token NUM \"number\" ID %% s: NUM ID;");
  EXPECT_EQ(grammar.token(3).name, "\"number\"");
  EXPECT_EQ(grammar.token(4).name, "ID");
}

TEST(BisonTokens, EndIsSymbolZeroUnderAnyName) {
  EXPECT_EQ(grammarFromText("%% s: 'a';").kindOfName("$end"), endToken);
  EXPECT_EQ(grammarFromText("%token A STOP 0 %% s: A;").kindOfName("STOP"), endToken);
  EXPECT_EQ(grammarFromText("%token YYEOF \"fin\" %% s: 'a';").kindOfName("\"fin\""), endToken);
}

TEST(BisonTokens, EndMayStandInRules) {
  const Grammar grammar = grammarFromText("%token END 0 %% s: 'a' END | 'b' END 'c';");
  EXPECT_TRUE(accepts(grammar, "a"));
  EXPECT_FALSE(accepts(grammar, "b"));
  EXPECT_FALSE(accepts(grammar, "bc"));
}

TEST(BisonTokens, UnknownTokenGetsACodeThatNoOtherHas) {
  const Grammar grammar = grammarFromText("%token A 257 B 258 %% s: A B;");
  EXPECT_EQ(grammar.kindOfName("error"), 1);
  EXPECT_EQ(grammar.kindOfCode(257), grammar.kindOfName("A"));
  EXPECT_EQ(grammar.kindOfCode(grammar.token(unknownToken).code), unknownToken);
  EXPECT_EQ(grammar.kindOfCode(99999), unknownToken);
  EXPECT_EQ(grammar.kindOfCode(-5), endToken);
}

TEST(BisonTokens, CharacterLiteralsAreNormalised) {
  const Grammar grammar = grammarFromText(R"(%% s: '\101' '\x0a' '\377' '\'' '<';)");
  EXPECT_EQ(tokenNamed(grammar, "'A'").spelling, "A");
  EXPECT_EQ(tokenNamed(grammar, R"('\n')").spelling, "\n");
  EXPECT_EQ(tokenNamed(grammar, R"('\377')").spelling, "\377");
  EXPECT_EQ(tokenNamed(grammar, R"('\'')").spelling, "'");
  EXPECT_EQ(tokenNamed(grammar, "'<'").displayName, "'<'");
}

TEST(BisonTokens, AliasDoesNotChangeHowACharacterIsSpelt) {
  const Grammar grammar = grammarFromText(R"(
    %token ';' "semicolon" '\n' "newline" IF 40 "if"
    %token <int> '\'' "quote"
    %%
    %token '"' "string mark";
    s: ';' '\n' IF '\'' '"';)");
  for (const char character : std::string(";\n'\"")) {
    const TokenInfo& token = grammar.token(grammar.kindOfCode(character));
    EXPECT_EQ(token.spelling, std::string(1, character));
    EXPECT_FALSE(token.hasValue) << token.name;
  }
  EXPECT_EQ(tokenNamed(grammar, "\"if\"").spelling, "if");
}

TEST(BisonTokens, UndefinedTokenMayStandInRules) {
  for (const std::string alias : {"", "%token YYUNDEF \"junk\""}) {
    const Grammar grammar = grammarFromText(alias + "\n%% s: 'a' t 'b'; t: YYUNDEF | 'c' 'c';");
    EXPECT_TRUE(accepts(grammar, "a?b"));
    EXPECT_FALSE(accepts(grammar, "a??b"));
    EXPECT_FALSE(grammar.token(unknownToken).insertable);
    const auto costOf = [&](const std::vector<TokenKind>& kinds) {
      return valueOf(Repairer(grammar).repair(inputOf(kinds))).cost;
    };
    EXPECT_EQ(costOf({grammar.kindOfCode('a'), grammar.kindOfCode('b')}), 2U);
    EXPECT_EQ(costOf({unknownToken, grammar.kindOfCode('b')}), 1U);
  }
}

TEST(BisonTokens, AliasesKeepTheirEscapes) {
  const Grammar grammar = grammarFromText(R"(%token A "<\"\x26\\" %% s: A;)");
  EXPECT_EQ(grammar.token(3).name, R"("<\"\x26\\")");
  EXPECT_EQ(grammar.token(3).spelling, "<\"&\\");
}

TEST(BisonTokens, AliasesMayHoldBytesThatXmlForbids) {
  for (const std::string bytes : {"caf\xE9", "caf\xC3\xA9", "a\tb", "\x01\x1B", "\xEE\x80\x81"})
    EXPECT_EQ(grammarFromText("%token A \"" + bytes + "\" %% s: A;").token(3).spelling, bytes);
}

TEST(BisonTokens, OnlyShiftedTokensCanBeInserted) {
  const Grammar grammar =
      grammarFromText("%token UNUSED\n%left NEGATE\n%% s: 'a' | '-' s %prec NEGATE | error;");
  EXPECT_TRUE(tokenNamed(grammar, "'-'").insertable);
  for (const char* name : {"UNUSED", "NEGATE", "error", "$end", "$unknown"})
    EXPECT_FALSE(tokenNamed(grammar, name).insertable) << name;
}

TEST(BisonTokens, TypesAreKept) {
  const CompiledGrammar compiled = valueOf(compileText("%token <std::vector<int>> A %% s: A 'b';"));
  EXPECT_THAT(compiled.source.tokenTypes, testing::ElementsAre("", "", "", "std::vector<int>", ""));
}

TEST(BisonAutomaton, NonassocErrorComesBeforeTheDefaultReduction) {
  const Grammar grammar = grammarFromText("%nonassoc '<' %% e: e '<' e | 'n';");
  EXPECT_TRUE(accepts(grammar, "n<n"));
  EXPECT_FALSE(accepts(grammar, "n<n<n"));
}

TEST(BisonAutomaton, DisabledReductionsAreSkipped) {
  const Grammar grammar = grammarFromText("%% s: x 'a' 'b' | y 'a' 'c'; x: 'e'; y: 'e';");
  EXPECT_TRUE(accepts(grammar, "eab"));
  EXPECT_FALSE(accepts(grammar, "eac"));
}

TEST(BisonAutomaton, DefaultReductionsDoNotMakeATokenViable) {
  const Grammar grammar = grammarFromText("%% s: x 'b' | 'c'; x: 'a' | 'a' 'a';");
  Recognizer recognizer(grammar);
  ASSERT_TRUE(recognizer.push(grammar.kindOfCode('a')));
  EXPECT_FALSE(recognizer.push(grammar.kindOfCode('c')));
  EXPECT_TRUE(recognizer.push(grammar.kindOfCode('a')));
}

TEST(BisonAutomaton, MidRuleSymbolsAndUselessRulesAreRead) {
  const CompiledGrammar compiled =
      valueOf(compileText("%% s: 'a' {} 'b' { $$ = 1; } 'c' { $$ = $4; } | x | y; x: 'x'; y: 'x';"
                          "unused: 'u';"));
  EXPECT_THAT(compiled.source.parser.nonterminalNames,
              testing::IsSupersetOf({"$accept", "$@1", "@2", "unused"}));
  EXPECT_TRUE(accepts(compiled.grammar, "abc"));
  EXPECT_FALSE(accepts(compiled.grammar, "u"));
}

TEST(BisonAutomaton, ResolvedConflictsShrinkTheLanguage) {
  const Grammar grammar = grammarFromText("%% s: l 'a' 'b' | l 'c'; l: 'a' | 'a' l;");
  EXPECT_TRUE(accepts(grammar, "aac"));
  EXPECT_FALSE(accepts(grammar, "aab"));
}

TEST(BisonAutomaton, ErrorRulesAcceptNothing) {
  EXPECT_FALSE(accepts(grammarFromText("%% s: 'a' ';' | error ';';"), "x;"));
}

TEST(BisonAutomaton, SeveralStartSymbols) {
  const Grammar grammar = grammarFromText("%start s t %% s: 'a'; t: 'b';");
  EXPECT_FALSE(tokenNamed(grammar, "YY_PARSE_t").insertable);
  EXPECT_TRUE(accepts(grammar, "a"));
  EXPECT_FALSE(accepts(grammar, "b"));
  EXPECT_TRUE(accepts(valueOf(grammar.startingAt("t")), "b"));
  EXPECT_FALSE(grammar.startingAt("u"));
}

TEST(BisonAutomaton, IelrAndCanonicalLrWorkAsTheyAre) {
  const std::string rules = "%% s: 'a' x 'a' | 'a' y 'b' | 'b' y 'a' | 'b' x 'b'; x: 'e'; y: 'e';";
  EXPECT_FALSE(accepts(grammarFromText(rules), "aeb"));
  EXPECT_TRUE(accepts(grammarFromText("%define lr.type ielr\n" + rules), "aeb"));
  EXPECT_TRUE(accepts(grammarFromText("%define lr.type canonical-lr\n" + rules), "aeb"));
}

TEST(Refusals, LoopingReductions) {
  EXPECT_THAT(refusalOf("%start s %% b: a; s: a; a: b | 'x';"), HasSubstr("loop"));
  EXPECT_THAT(refusalOf("%start s %% e: %empty; l: %empty | e l; s: l 'x';"), HasSubstr("loop"));
}

TEST(Refusals, EmptyLanguage) {
  EXPECT_THAT(refusalOf("%% s: s 'a';"), HasSubstr("does not derive any sentence"));
  EXPECT_THAT(refusalOf("%% s: l 'a' 'b'; l: 'a' | 'a' l;"), HasSubstr("language of 's' is empty"));
  EXPECT_THAT(refusalOf("%% s: error;"), HasSubstr("language of 's' is empty"));
}

TEST(Refusals, Glr) {
  for (const std::string directive : {"%glr-parser", "%nondeterministic-parser"})
    EXPECT_THAT(refusalOf(directive + " %% s: x 'a' 'b' | y 'a' 'c'; x: 'e'; y: 'e';"),
                HasSubstr("GLR parsers are not supported"));
}

TEST(Refusals, NotForGlrInCommentsCodeOrAliases) {
  EXPECT_EQ(refusalOf(R"(/* %glr-parser */ // %glr-parser
    %{ const char* a = "%} %glr-parser"; %}
    %code { if (a) { b = '}'; /* } */ } %glr-parser }
    %token A "%glr-parser" B '"'
    %%
    s: A B;
    %%
    %glr-parser)"),
            "no refusal");
}

TEST(Refusals, GlrAfterCodeThatLooksLikeTheRules) {
  EXPECT_THAT(refusalOf("%{ /* %% */ %}\n%code { puts(\"%%\"); }\n%glr-parser\n%% s: 'a';"),
              HasSubstr("GLR"));
}

TEST(Refusals, BisonsOwnComplaint) {
  EXPECT_THAT(refusalOf("%% s: missing;"),
              testing::ContainsRegex("test.y:1.*missing.* is used, but is not defined"));
}

class Report : public testing::Test {
protected:
  std::string reportOn(std::string_view grammar) {
    valueOf(writeFile(folder_.file("a.y"), grammar));
    return valueOf(runBison(folder_.file("a.y"), {}));
  }
  Result<Grammar> load(std::string_view xml) {
    valueOf(writeFile(folder_.file("report.xml"), xml));
    return loadGrammar({folder_.file("report.xml")});
  }

private:
  TemporaryFolder folder_ = valueOf(TemporaryFolder::create());
};

TEST_F(Report, IsReadLikeItsGrammar) {
  const std::string xml = reportOn("%% s: 'a' s 'b' | 'c';");
  EXPECT_TRUE(accepts(valueOf(load(xml)), "acb"));
  EXPECT_TRUE(accepts(valueOf(load("\xEF\xBB\xBF" + xml)), "acb"));
}

TEST_F(Report, LeadsToTheDirectivesOfItsGrammar) {
  const Result<Grammar> glr = load(reportOn("%glr-parser %% s: 'a' | 'a';"));
  ASSERT_FALSE(glr);
  EXPECT_THAT(glr.error().message, HasSubstr("GLR"));
  EXPECT_EQ(valueOf(load(reportOn("%define api.token.raw %token A %% s: A;"))).token(3).code, 3);
}

TEST_F(Report, IsRefusedIfCutOff) {
  const std::string xml = reportOn("%% s: 'a';");
  for (std::size_t length = 0; length < xml.rfind('>'); length += 7)
    EXPECT_FALSE(readReport(xml.substr(0, length))) << length;
}

TEST_F(Report, IsRefusedIfInconsistent) {
  const std::string xml = reportOn("%% s: 'a';");
  const auto refusalWith = [&](const std::string& from, const std::string& to) {
    const Result<BisonGrammar> read =
        readReport(std::string(xml).replace(xml.find(from), from.size(), to));
    return read ? "no refusal" : read.error().message;
  };
  EXPECT_THAT(refusalWith("state=\"1\"", "state=\"9\""), HasSubstr("lacks state 9"));
  EXPECT_THAT(refusalWith("rule=\"1\"", "rule=\"2\""), HasSubstr("rule must be a number below 2"));
  EXPECT_THAT(refusalWith("dot=\"1\"", "dot=\"-1\""), HasSubstr("not '-1'"));
  EXPECT_THAT(refusalWith("symbol=\"s\"", "symbol=\"t\""), HasSubstr("t is not declared"));
  EXPECT_THAT(refusalWith("<bison-xml-report", "<html"), HasSubstr("line 3: this is not a report"));
  EXPECT_THAT(refusalWith("<bison", "<!DOCTYPE a [<!ENTITY b 'c'>]><bison"), HasSubstr("DOCTYPE"));
}

} // namespace
} // namespace emend
