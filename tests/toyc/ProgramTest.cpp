// toyc as its users run it.
#include "common/Repository.h"
#include "common/Shell.h"

#include <gmock/gmock.h>

namespace emend {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

/// What a script prints, and then its status.
std::string transcript(const std::string& script, const std::string& folder) {
  const ShellResult result = runShell(script, folder);
  return result.output + "[exit " + std::to_string(result.status) + "]\n";
}

class Example : public testing::TestWithParam<std::string> {
protected:
  std::string run(const std::string& command) const {
    const std::filesystem::path path = sourcePath(GetParam());
    return transcript(command + " " + path.filename().string(), path.parent_path());
  }
};

// `./run golden` rewrites the expected output.
TEST_P(Example, MatchesGoldenOutput) {
  const std::string golden = std::filesystem::path(GetParam()).replace_extension(".expected");
  const std::string output = run("toyc --run-repaired");
  if (std::getenv("EMEND_UPDATE_GOLDEN") != nullptr)
    valueOf(writeFile(sourcePath(golden), output));
  EXPECT_EQ(output, readSource(golden));
  const bool isWrong = GetParam().find("/errors/") != std::string::npos;
  EXPECT_THAT(output, testing::EndsWith(isWrong ? "[exit 1]\n" : "[exit 0]\n"));
}

TEST_P(Example, HasTheSyntaxErrorsThatEmendReports) {
  const std::vector<std::string> fromToyc = linesOf(run("toyc --check"));
  for (const std::string& line : linesOf(run("emend check"))) {
    if (line.find(": error: ") != std::string::npos) {
      EXPECT_THAT(fromToyc, testing::Contains(line));
    }
  }
}

INSTANTIATE_TEST_SUITE_P(, Example,
                         testing::ValuesIn(sourcesIn("demo-compiler/examples", {".toy"})),
                         nameByPath);

class Toyc : public testing::Test {
protected:
  std::string run(const std::string& program, const std::string& script = "toyc a.toy") const {
    valueOf(writeFile(folder.file("a.toy"), program));
    return transcript(script, folder.file(""));
  }

  std::string runMain(const std::string& body, const std::string& script = "toyc a.toy") const {
    return run("function main() { " + body + " }\n", script);
  }

  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
};

std::string repeat(std::string_view text, std::size_t count) {
  std::string result;
  while (count-- > 0)
    result += text;
  return result;
}

TEST_F(Toyc, EvaluatesOperators) {
  EXPECT_EQ(runMain("print(1 + 2 * 3, 7 - 2 - 1, -7 / 2, -7 % 2, -(1 + 2), 2 <= 2, 2 >= 3);"),
            "7 4 -3 -1 -3 true false\n[exit 0]\n");
  EXPECT_EQ(runMain(R"(print("a" < "b", [[1]] == [[1]], [1] != [], "\"\t" + text([true]));)"),
            "true true true \"\t[true]\n[exit 0]\n");
  EXPECT_EQ(runMain("print(false && 1 / 0 == 1, true || 1 / 0 == 1, true || false && false);"),
            "false true true\n[exit 0]\n");
}

TEST_F(Toyc, ScopesVariablesAndSharesArrays) {
  EXPECT_EQ(runMain("var a = [1]; var b = a; if (true) { var a = a[0] + 1; b[0] = a; } print(a);"),
            "[2]\n[exit 0]\n");
}

TEST_F(Toyc, ReportsErrorsAtRunTime) {
  const std::string least = "var least = -9223372036854775807 - 1; ";
  for (const char* expression : {"least - 1", "least + least", "least * 2", "least / -1", "-least"})
    EXPECT_THAT(runMain(least + "print(" + expression + ");"), HasSubstr("does not fit"));
  EXPECT_EQ(runMain(least + "print(least % -1);"), "0\n[exit 0]\n");
  EXPECT_THAT(runMain("print(1 % 0);"), StartsWith("a.toy:1:25: error: division by zero"));
  EXPECT_THAT(runMain("var a = [1]; a[-1] = 2;"), HasSubstr("index -1 is outside"));
  EXPECT_THAT(runMain("main();"), HasSubstr("calls nest more than 1000000 deep"));
}

TEST_F(Toyc, RunsARepairedProgramOnlyWhenAskedAndNeverSucceeds) {
  EXPECT_EQ(runMain("print(6 * 7)", "toyc a.toy 2>/dev/null"), "[exit 1]\n");
  EXPECT_EQ(runMain("print(6 * 7)", "toyc --run-repaired a.toy 2>/dev/null"), "42\n[exit 1]\n");
  EXPECT_EQ(runMain("print(6 * 7);", "toyc --check - <a.toy"), "[exit 0]\n");
}

TEST_F(Toyc, ReadsFilesAsPeopleSaveThem) {
  EXPECT_EQ(run("\xEF\xBB\xBF// a\rfunction main() {\r\n\xC2\xA0print(\"é\");}"), "é\n[exit 0]\n");
  EXPECT_EQ(runMain("print(\"é\");", "iconv -f UTF-8 -t UTF-16 a.toy | toyc -"), "é\n[exit 0]\n");
}

TEST_F(Toyc, NamesWhatKeepsItFromWorking) {
  EXPECT_EQ(run("", "toyc -- $'-\\e'"),
            "toyc: error: -\\x1B: No such file or directory\n[exit 2]\n");
  EXPECT_EQ(run("", "toyc ."), "toyc: error: .: Is a directory\n[exit 2]\n");
  EXPECT_EQ(run("", "toyc /dev/zero"), "toyc: error: /dev/zero: larger than 128 MiB\n[exit 2]\n");
  EXPECT_EQ(run("", "toyc -x"), "toyc: error: unknown option '-x'; see toyc --help\n[exit 2]\n");
  EXPECT_THAT(run(""), HasSubstr("the program has no function 'main'"));
}

TEST_F(Toyc, FailsWhenItsOutputIsLost) {
  EXPECT_EQ(runMain("print(1);", "toyc a.toy >/dev/full"),
            "toyc: error: cannot write the output: No space left on device\n[exit 2]\n");
  EXPECT_EQ(runMain("while (true) { print(1); }", "set -o pipefail; toyc a.toy | true"),
            "toyc: error: cannot write the output: Broken pipe\n[exit 2]\n");
}

TEST_F(Toyc, TakesDeepNestingOnASmallStack) {
  constexpr std::size_t depth = 100'000;
  const std::string script = "ulimit -s 512; toyc a.toy";
  const auto nest = [&](const char* open, const char* middle, const char* close) {
    return repeat(open, depth) + middle + repeat(close, depth);
  };
  EXPECT_EQ(runMain("print(" + nest("(1 + ", "0", ")") + ");", script), "100000\n[exit 0]\n");
  EXPECT_EQ(runMain(nest("if (true) { var a = 1; ", "print(a);", "}"), script), "1\n[exit 0]\n");
  EXPECT_EQ(runMain(nest("if (false) {} else ", "{ print(2); }", ""), script), "2\n[exit 0]\n");
  EXPECT_THAT(runMain("print(" + nest("[", "1", "]") + ");", script),
              HasSubstr("arrays nest more than 100 deep"));
  EXPECT_THAT(runMain("var a: " + nest("[", "int", "]") + " = [];", script),
              HasSubstr("arrays nest more than 100 deep"));
}

TEST_F(Toyc, TakesALineOfTenMegabytes) {
  const std::string sum = "print(0" + repeat(" + 1000001", 1'000'000);
  EXPECT_EQ(runMain(sum + ");"), "1000001000000\n[exit 0]\n");
  const std::string report = runMain(sum + " + true);");
  EXPECT_THAT(report, StartsWith("a.toy:1:10000029: error: expected 'int', found 'bool'"));
  EXPECT_LT(report.size(), 1000U);
  EXPECT_THAT(
      runMain("print(\"" + repeat("word ", 2'000'000) + "\n);", "toyc a.toy 2>&1 | grep -c error:"),
      StartsWith("1\n"));
}

TEST_F(Toyc, ShowsOnlyTheFirstErrors) {
  EXPECT_THAT(runMain(repeat("print(!1);\n", 60)),
              testing::EndsWith("toyc: 60 errors in all\n[exit 1]\n"));
}

} // namespace
} // namespace emend
