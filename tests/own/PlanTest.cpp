// Repairs in a language with modes and interpolation, from nothing but its grammar and flex file.
#include "Driver.h"
#include "cli/Program.h"
#include "emend/text/TextCorrector.h"
#include "plan.emend.h"
#include "support/Characters.h"

namespace emend {
namespace {

using testing::HasSubstr;

TextCorrector& corrector() {
  static TextCorrector plan(valueOf(Language::ofGrammar(planGrammar())));
  return plan;
}

std::string withoutSpace(std::string text) {
  std::erase_if(text, isSpace);
  return text;
}

std::vector<std::string> verdictsOfRealParser(const std::vector<std::string>& texts) {
  return runRealScanner(sourcePath("tests/own/plan/plan.y"), sourcePath("tests/own/plan/plan.l"),
                        "printf(yyparse() == 0 && errors == 0 ? \"legal\" : \"illegal\");", texts);
}

TEST(Plan, EachLostMarkIsOneEditThatTheRealParserAccepts) {
  std::vector<std::string> texts;
  std::vector<std::size_t> editCounts;
  std::size_t restored = 0;
  for (const std::string& path : sourcesIn("tests/own/plan/examples", {".plan"})) {
    const std::string intact = readSource(path);
    EXPECT_THAT(valueOf(corrector().correct(intact)).diagnostics, testing::IsEmpty());
    for (std::size_t at = 0; at < intact.size(); ++at) {
      if (!isOneOf(intact[at], "[](){};,="))
        continue;
      const std::string damaged = std::string(intact).replace(at, 1, " ");
      const auto repaired = valueOf(corrector().correct(damaged));
      texts.insert(texts.end(), {damaged, repaired.text});
      editCounts.push_back(repaired.diagnostics.size());
      restored += withoutSpace(repaired.text) == withoutSpace(intact);
    }
  }
  const std::vector<std::string> verdicts = verdictsOfRealParser(texts);
  ASSERT_EQ(verdicts.size(), texts.size());
  for (std::size_t index = 0; index < editCounts.size(); ++index) {
    EXPECT_EQ(verdicts[2 * index] == "legal", editCounts[index] == 0) << texts[2 * index];
    EXPECT_EQ(verdicts[2 * index + 1], "legal") << texts[2 * index + 1];
  }
  const auto broken =
      editCounts.size() - static_cast<std::size_t>(std::ranges::count(editCounts, 0));
  ASSERT_GT(broken, 100U);
  EXPECT_GE(static_cast<std::size_t>(std::ranges::count(editCounts, 1)) * 100, broken * 97);
  EXPECT_GE(restored * 100, broken * 70);
}

TEST(Plan, MendsComeFromThePatterns) {
  const auto inService = [](const std::string& line) {
    return "service \"s\" {\n  " + line + "\n  last = \"z\";\n}\n";
  };
  const struct {
    const char* written;
    const char* meant;
    const char* message;
  } slips[] = {
      {"wehn (a) { b = 1; }", "when (a) { b = 1; }", "when"},
      {"a = f(\"some text);", "a = f(\"some text\");", "quote"},
      {"a = ['some text, 'b'];", "a = ['some text', 'b'];", "quote"},
      {"a = f(some text');", "a = f('some text');", "missing opening quote"},
      {"a = 'c:\\q';", "a = 'c:\\\\q';", "invalid escape sequence"},
      {"a = \"c:\\q\";", "a = \"c:\\\\q\";", "invalid escape sequence"},
      {"/* a note", "/* a note */", "missing '*/' to close the comment"},
      {"a = 1 @@^~;", "a = 1;", "@@^~"},
  };
  for (const auto& slip : slips) {
    const auto repaired = valueOf(corrector().correct(inService(slip.written)));
    EXPECT_EQ(withoutSpace(repaired.text), withoutSpace(inService(slip.meant)));
    ASSERT_EQ(repaired.diagnostics.size(), 1U) << slip.written;
    EXPECT_THAT(repaired.diagnostics.front().message, HasSubstr(slip.message));
  }
}

TEST(Plan, EveryTokenHasASpellingAndAPlainName) {
  for (TokenKind kind = 0; kind < planGrammar().tokenCount(); ++kind) {
    const TokenInfo& token = planGrammar().token(kind);
    EXPECT_TRUE(!token.insertable || !token.spelling.empty()) << token.name;
    EXPECT_THAT(token.displayName, testing::Not(HasSubstr("TOK_")));
  }
}

class OwnLanguage : public Program {
protected:
  void SetUp() override {
    output("cp " + shellWord(sourcePath("tests/own/plan")) + "/plan.? . && mkdir src", 0);
    write("src/a.conf", "use \"a\"\n");
    write("src/notes.txt", "Not a plan.\n");
  }
};

TEST_F(OwnLanguage, StoredTablesNeedNeitherBisonNorFlex) {
  EXPECT_EQ(output("emend fix --grammar plan.y --lexer plan.l src/a.conf 2>/dev/null", 1),
            "use \"a\";\n");
  output("emend generate plan.y --lexer plan.l --tables t && rm plan.?", 0);
  EXPECT_EQ(output("BISON=false FLEX=false emend fix --tables t src/a.conf 2>/dev/null", 1),
            "use \"a\";\n");
}

TEST_F(OwnLanguage, ALostCloserDoesNotGoAroundOneValue) {
  write("a.plan", "service \"a\" {\n  x = 2 * (1 + 1;\n}\n");
  EXPECT_THAT(output("emend fix --grammar plan.y --lexer plan.l a.plan 2>/dev/null", 1),
              HasSubstr("x = 2 * (1 + 1);"));
}

TEST_F(OwnLanguage, AFolderIsSearchedOnlyForTheExtensionsGiven) {
  const std::string check = "emend check --grammar plan.y --lexer plan.l src";
  EXPECT_THAT(output(check, 2), HasSubstr("--extension"));
  EXPECT_THAT(output(check + " --extension .conf", 1),
              testing::AllOf(HasSubstr("a.conf:1:8"), testing::Not(HasSubstr("notes"))));
}

TEST_F(OwnLanguage, OptionsThatDoNotFitAreNamed) {
  output("emend generate plan.y --tables bare", 0);
  for (const auto& [options, message] : {std::pair("--grammar plan.y", "needs --lexer"),
                                         {"--lexer plan.l", "--lexer goes with --grammar"},
                                         {"--tables bare", "bare: the tables hold no lexer"},
                                         {"--tables bare --lang c", "--lang names a built-in"},
                                         {"--tables bare --grammar plan.y", "takes the place"},
                                         {"--grammar plan.y --lexer none.l", "none.l: no such"},
                                         {"--grammar plan.y --lexer plan.l --start x", "'x' is"}})
    EXPECT_THAT(output(std::string("emend check src/a.conf ") + options, 2), HasSubstr(message));
  EXPECT_THAT(output("FLEX=absent emend check --grammar plan.y --lexer plan.l src/a.conf", 2),
              HasSubstr("cannot run absent"));
}

} // namespace
} // namespace emend
