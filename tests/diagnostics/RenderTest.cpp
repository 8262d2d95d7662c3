#include "diagnostics/Sample.h"
#include "emend/diagnostics/Lsp.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace emend {
namespace {

using nlohmann::json;
using testing::HasSubstr;
using testing::StartsWith;

std::string textFor(const std::string& text, TextRange range) {
  return renderText({"a", SourceText::view(text)}, {.message = "m", .range = range});
}

TEST(Diagnose, WordsEachKindOfEdit) {
  EXPECT_EQ(Sample(cLanguage(), "\n\n  int n = 1\n«→;»«wile→while» («else→» x);").rendered(),
            R"(a:3:12: error: missing ';' after '1'
    3 |   int n = 1
      |            ^
      |            ;
a:4:1: error: expected 'while' instead of 'wile'
    4 | wile (else x);
      | ^~~~
      | while
a:4:7: error: unexpected 'else'
    4 | wile (else x);
      |       ^~~~
)");
}

TEST(Diagnose, NotesTheOpenerOfAMissingCloser) {
  EXPECT_EQ(Sample(jsonLanguage(), "[[1],\n 2«→]»").rendered(),
            R"(a:2:3: error: missing ']' after '2'
    2 |  2
      |   ^
      |   ]
a:1:1: note: to match this '['
    1 | [[1],
      | ^
)");
}

TEST(Diagnose, SaysWhatIsGuessed) {
  Sample sample(luaLanguage(), "local «→a»= 1");
  sample.repair.doubts = {{0, {{Operation::Delete, endToken, 0}}}};
  sample.repair.cost = 3;
  sample.repair.lowerBound = 2;
  const Diagnostic diagnostic = sample.diagnostics().at(0);
  EXPECT_TRUE(diagnostic.placeholder);
  EXPECT_TRUE(diagnostic.doubtful);
  ASSERT_EQ(diagnostic.notes.size(), 3U);
  EXPECT_THAT(diagnostic.notes[0].message, HasSubstr("is only a placeholder"));
  EXPECT_EQ(diagnostic.notes[1].message, "or perhaps delete 'local'");
  EXPECT_THAT(diagnostic.notes[2].message, HasSubstr("it costs 3, and none costs less than 2"));
}

TEST(Diagnose, TakesAMendFromTheLexer) {
  Sample sample(jsonLanguage(), "[ x]");
  sample.input.mends = {{1, 1, {sample.input.tokens[0].kind}, 2, 3, "[", "not a bracket"}};
  sample.repair.edits = {{Operation::Mend, endToken, 1, 0}};
  EXPECT_EQ(sample.diagnostics().at(0).message, "not a bracket");
  EXPECT_EQ(sample.fixed(), "[ []");
}

TEST(Diagnose, WorksWithoutText) {
  Sample sample(jsonLanguage(), "[[«→]»«:→,»true]");
  sample.input.text = {};
  const std::vector<Diagnostic> diagnostics = sample.diagnostics();
  EXPECT_EQ(diagnostics.at(0).message, "missing ']' after '['");
  EXPECT_EQ(diagnostics.at(0).notes.at(0).token, 1U);
  EXPECT_EQ(diagnostics.at(1).message, "expected ',' instead of ':'");
  EXPECT_FALSE(diagnostics.at(1).fix);
}

TEST(Diagnose, NamesATokenWhoseTextIsBlank) {
  Sample sample(jsonLanguage(), "«,→»\n");
  sample.input.tokens[0].begin = 1;
  sample.input.tokens[0].end = 2;
  EXPECT_EQ(sample.diagnostics().at(0).message, "unexpected ','");
}

TEST(Diagnose, ClipsALongToken) {
  const Sample sample(luaLanguage(), "«" + std::string(99, 'x') + "→» «[[one\ntwo]]→»");
  EXPECT_EQ(sample.diagnostics().at(0).message, "unexpected '" + std::string(32, 'x') + "...'");
  EXPECT_EQ(sample.diagnostics().at(1).message, "unexpected '[[one...'");
}

TEST(RenderText, PutsTheCaretUnderTabsAndWideCharacters) {
  EXPECT_EQ(textFor("a\t日e\u0301 本x", {9, 13}), "a:1:13: error: m\n"
                                                  "    1 | a       日e\u0301 本x\n"
                                                  "      |             ^~~\n");
}

TEST(RenderText, EscapesControlsEverywhere) {
  const std::string text = "\x1B[2J\xFF x";
  const Diagnostic diagnostic{.message = "\a", .range = {6, 7}, .fix = TextEdit{{6, 7}, "\b"}};
  EXPECT_EQ(renderText({"a\nb", SourceText::view(text)}, diagnostic),
            "a<U+000A>b:1:7: error: <U+0007>\n"
            "    1 | <U+001B>[2J<FF> x\n"
            "      |                 ^\n"
            "      |                 <U+0008>\n");
}

TEST(RenderText, ClipsALongLineAroundTheCaret) {
  const std::string text = std::string(5000, 'a') + "X" + std::string(5000, 'b');
  EXPECT_EQ(textFor(text, {5000, 5001}), "a:1:5001: error: m\n    1 | ..." + std::string(60, 'a') +
                                             "X" + std::string(59, 'b') + "...\n      | " +
                                             std::string(63, ' ') + "^\n");
}

TEST(RenderText, TakesAnyRange) {
  EXPECT_EQ(textFor("ab\ncd", {1, 99}), "a:1:2: error: m\n    1 | ab\n      |  ^\n");
  EXPECT_EQ(textFor("ab", {50, 7}), "a:1:3: error: m\n    1 | ab\n      |   ^\n");
  EXPECT_EQ(textFor("", {0, 0}), "a:1:1: error: m\n");
}

TEST(RenderText, ColorsOnRequest) {
  const Diagnostic warning{.severity = Severity::Warning, .message = "m"};
  EXPECT_EQ(renderText({"a", SourceText::view("")}, warning, {.color = true}),
            "\x1B[1ma:1:1:\x1B[0m \x1B[1;35mwarning:\x1B[0m \x1B[1mm\x1B[0m\n");
}

TEST(Render, FollowsLineMarkersButFixesTheFileItself) {
  const SourceFile file{"a.i", SourceText::view("#\n\nx"), {{2, 70, "b.h"}}};
  const Diagnostic diagnostic{.message = "m", .range = {3, 4}, .fix = TextEdit{{3, 4}, "y"}};
  EXPECT_THAT(renderText(file, diagnostic), StartsWith("b.h:71:1: error: m\n   71 | x\n"));
  EXPECT_EQ(renderFixIt(file, diagnostic), "fix-it:\"a.i\":{3:1-3:2}:\"y\"\n");
  const json edit = json::parse(renderJson(file, {1, 1, {diagnostic}}))["edits"][0];
  EXPECT_EQ(edit["line"], 3);
  EXPECT_EQ(edit["origin"], json::parse(R"({"file": "b.h", "line": 71})"));
}

class WideFile : public testing::Test {
protected:
  const SourceFile file{"-\"a b\"\n%\xFF", valueOf(SourceText::decode("\xEF\xBB\xBF\n😀é x"))};
  const Diagnostic diagnostic{.code = "wrong-token",
                              .message = "{0} [a](b)",
                              .range = {8, 9},
                              .fix = TextEdit{{8, 9}, "\"\n"},
                              .notes = {{"n"}}};
};

TEST_F(WideFile, JsonCountsSavedBytesAndCharacters) {
  EXPECT_EQ(json::parse(renderJson(file, {2, 1, {diagnostic}})), json::parse(R"json({
    "file": "-\"a b\"\n%\ufffd", "cost": 2, "lower_bound": 1, "edits": [{
      "op": "replace", "begin": 11, "end": 12, "text": "\"\n", "line": 2, "column": 4,
      "message": "{0} [a](b)", "code": "wrong-token", "sure": true, "notes": [{"message": "n"}]
    }]})json"));
  EXPECT_EQ(renderJson("a", Error{"why"}), "{\"file\":\"a\",\"error\":\"why\"}\n");
}

TEST_F(WideFile, FixItsCountBytes) {
  EXPECT_EQ(renderFixIt(file, diagnostic), R"(fix-it:"-\"a b\"\n%\377":{2:8-2:9}:"\"\n")"
                                           "\n");
}

TEST_F(WideFile, LspCountsUtf16UnitsFromZero) {
  const LspTextEdit edit = toLsp(file.source, TextEdit{{8, 9}, "y"});
  EXPECT_EQ(edit.range, (LspRange{{1, 4}, {1, 5}}));
  EXPECT_EQ(edit.newText, "y");
}

TEST_F(WideFile, SarifCountsCodePointsAndEscapesUrisAndMessages) {
  SarifLog log("tool", "1.0");
  log.add(file, diagnostic);
  log.add("/gone", Error{"why"});
  json run = json::parse(log.render())["runs"][0];
  EXPECT_EQ(run["columnKind"], "unicodeCodePoints");
  ASSERT_EQ(run["tool"]["driver"]["rules"].size(), 1U);
  EXPECT_EQ(run["tool"]["driver"]["rules"][0]["id"], "wrong-token");
  EXPECT_EQ(run["results"][0]["message"]["text"], R"({{0}} \[a\](b))");
  EXPECT_EQ(run["results"][0]["fixes"], json::parse(R"([{"artifactChanges": [{
    "artifactLocation": {"uri": "-%22a%20b%22%0A%25%FF"},
    "replacements": [{
      "deletedRegion": {"startLine": 2, "startColumn": 4, "endLine": 2, "endColumn": 5},
      "insertedContent": {"text": "\"\n"}}]}]}])"));
  EXPECT_EQ(run["invocations"][0]["executionSuccessful"], false);
  EXPECT_THAT(run["invocations"].dump(), HasSubstr("file:///gone"));
}

} // namespace
} // namespace emend
