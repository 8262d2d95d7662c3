#include "cli/Program.h"

#include <nlohmann/json.hpp>

#include <random>

namespace emend {
namespace {

using namespace std::string_literals;
using nlohmann::json;
using testing::EndsWith;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;
using Check = Program;

TEST_F(Check, SaysNothingOfALegalFile) {
  write("a.c", "int a;");
  EXPECT_EQ(output("emend check a.c", 0), "");
  EXPECT_EQ(output("emend check --format json --lang c - < a.c", 0),
            "{\"file\":\"-\",\"cost\":0,\"lower_bound\":0,\"edits\":[]}\n");
}

TEST_F(Check, ReplacesNonBreakingSpaces) {
  write("a.c", "int\u00a0a\u00a0=\u00a01;");
  EXPECT_THAT(output("emend check a.c", 1), HasSubstr("a.c:1:4: error: non-breaking space"));
  EXPECT_EQ(output("emend fix a.c", 1), "int a = 1;");
  write("a.lua", "local\u00a0x = f(1\n");
  EXPECT_EQ(output("emend fix a.lua 2> /dev/null", 1), "local x = f(1)\n");
}

TEST_F(Check, ExplainsTheBound) {
  write("a.json", "[1, 2 3, 4,\n 5,\n, 6]\n");
  EXPECT_THAT(output("emend check --costs unit --explain a.json", 1), EndsWith(R"(
a.json:1:5: note: every repair spends at least 1 here: whatever comes before, the parser cannot get through for less
    1 | [1, 2 3, 4,
      |     ^~~
a.json:2:3: note: every repair spends at least 1 from here to line 3: whatever comes before, the parser cannot get through for less
    2 |  5,
      |   ^
a.json: note: no edit counts for two of these 2, so no repair costs less than 2; this one costs 2 and is minimal
found 2 errors
)"));
  EXPECT_THAT(output("emend check a.json", 1), Not(HasSubstr("every repair")));
  EXPECT_THAT(output("emend check --explain --max-errors 1 a.json", 1),
              HasSubstr("1 more window not shown"));
  EXPECT_THAT(output("emend check --explain --format sarif a.json", 2), HasSubstr("--explain"));
}

TEST_F(Check, GivesEvidenceThatAddsUpToTheBound) {
  const auto methodsIn = [&](const std::string& name, const std::string& text,
                             const char* options) {
    write(name, text);
    const json report =
        json::parse(run("emend check --format json --explain " + name + options).output);
    std::string methods;
    int sum = 0;
    std::size_t free = 0;
    for (const json& window : report.at("evidence")) {
      EXPECT_LE(std::exchange(free, window["end"].get<std::size_t>()), window["begin"]) << name;
      methods += window["method"].get<std::string>() + ' ';
      sum += window["cost"].get<int>();
    }
    EXPECT_LE(free, text.size()) << name;
    EXPECT_EQ(sum, report["lower_bound"]) << name;
    return methods;
  };
  EXPECT_EQ(methodsIn("legal.json", "[1]", ""), "");
  EXPECT_EQ(methodsIn("open.json", "[1", " --costs unit"), "from-start ");
  EXPECT_EQ(methodsIn("deep.json", std::string(200, ']'), " --costs unit --force"), "nesting ");
  EXPECT_EQ(methodsIn("near.json", "[1 2]", " --method wagner"), "approximation ");
  EXPECT_EQ(methodsIn("log.jsonl", "[1, 2, 3 4]\n[]\n[1, 2, 3,, 4]\n", " --costs unit"),
            "any-stack any-stack ");
  EXPECT_THAT(output("emend check --format json open.json", 1), Not(HasSubstr("evidence")));
}

TEST_F(Check, RefusesLongGarbageWithoutRepairingIt) {
  const std::vector<std::string> words{"x", "1", "int", "if", "else", "(", ")",
                                       "[", "]", "{",   "}",  ";",    ",", "="};
  std::mt19937 random(1);
  std::string text;
  while (text.size() < 20'000)
    text += words[random() % words.size()] + (random() % 8 == 0 ? '\n' : ' ');
  write("a.c", text);
  EXPECT_THAT(output("emend check a.c", 2), HasSubstr("another language: it needs at least "));
  EXPECT_THAT(output("emend check --force --budget 0 a.c", 1), HasSubstr("more errors not shown"));
}

TEST_F(Check, ShowsTheErrorAndItsFix) {
  write("A.JSON", "[10 20]\n");
  EXPECT_EQ(output("emend check --fix-its A.JSON", 1), R"(A.JSON:1:4: error: missing ',' after '10'
    1 | [10 20]
      |    ^
      |    ,
fix-it:"A.JSON":{1:4-1:4}:","
found 1 error
)");
}

TEST_F(Check, GoesOnPastFilesThatItCannotRead) {
  write("binary.c", "\177ELF\2\1\1\0\0\0"s);
  write("a.txt", "");
  write("b.lua", "");
  EXPECT_EQ(
      output("emend check binary.c gone.c a.txt b.lua", 2),
      "emend: error: binary.c: file is binary, not text\n"
      "emend: error: gone.c: no such file or directory\n"
      "emend: error: a.txt: the name does not tell the language; give it with --lang, or with "
      "--grammar and --lexer\n"
      "found no errors in 1 file; 3 files could not be processed\n");
  EXPECT_EQ(output("emend check binary.c gone.c 2>&1 | tail -1", 0),
            "2 files could not be processed\n");
  EXPECT_EQ(output("emend check --format json gone.c", 2),
            "{\"file\":\"gone.c\",\"error\":\"no such file or directory\"}\n");
}

TEST_F(Check, WalksFoldersInOrder) {
  run("mkdir -p d/b d/.git; touch d/{c.c,a.lua,b/x.h,.git/y.c,notes.txt}; mkfifo d/pipe.c;"
      "ln -s .. d/b/up");
  const std::string names = " --format json d | cut -d'\"' -f4";
  EXPECT_EQ(output("emend check" + names, 0), "d/a.lua\nd/b/x.h\nd/c.c\n");
  EXPECT_EQ(output("emend check --lang lua" + names, 0), "d/a.lua\n");
}

TEST_F(Check, GivesTheSameOutputOnAnyNumberOfThreads) {
  for (int index = 0; index < 150; ++index)
    write(std::to_string(index) + ".lua", "x = " + std::string(index % 7, '(') + "1\n");
  const std::string alone = output("emend check --jobs 1 .", 1);
  EXPECT_THAT(alone, EndsWith(" in 128 of 150 files\n"));
  EXPECT_EQ(output("emend check --jobs 4 .", 1), alone);
}

TEST_F(Check, ReadsFilesHoweverTheyAreSaved) {
  write("clean", "-- café\nif x then\n\ty = \"€\" .. f(1\nend\n");
  const std::string expected = output("emend check --lang lua - < clean", 1);
  EXPECT_THAT(expected, StartsWith("-:3:23: error: missing ')'"));
  for (const std::string filter :
       {"(printf '\\xEF\\xBB\\xBF'; cat)", "iconv -t UTF-16", "iconv -t UTF-16BE",
        "iconv -t WINDOWS-1252", "sed 's/$/\\r/'", "tr '\\n' '\\r'", "head -c -1"}) {
    SCOPED_TRACE(filter);
    write("save", filter);
    EXPECT_EQ(output("bash save < clean | emend check --lang lua -", 1), expected);
    output("cmp <(emend fix --lang lua clean | bash save) <(bash save < clean | emend fix --lang "
           "lua -)",
           0);
  }
}

TEST_F(Check, ReportsPreprocessedCodeAtItsOrigin) {
  write("a.c", "# 40 \"real.h\" 1\nint a;\n#line 90\n\nint b\n");
  EXPECT_THAT(output("emend check a.c", 1), StartsWith("real.h:91:6: error: missing ';'"));
}

TEST_F(Check, CapsTextButNotJson) {
  run("echo [$(seq 151)] > a.json");
  EXPECT_EQ(output("emend check a.json |& grep -c error:", 0), "100\n");
  EXPECT_THAT(output("emend check --max-errors 1 a.json", 1), HasSubstr("149 more errors not"));
  EXPECT_EQ(output("emend check --max-errors 0 a.json |& grep -c error:", 0), "150\n");
  EXPECT_EQ(json::parse(output("emend check --format json a.json", 1))["edits"].size(), 150U);
}

TEST_F(Check, ListsAlternativesNearToFar) {
  write("a.lua", "x = f(1 2)");
  const json report = json::parse(output("emend check --format json --alternatives 4 a.lua", 1));
  const json& listed = report["alternatives"];
  ASSERT_EQ(listed.size(), 4U);
  EXPECT_EQ(listed[0]["edits"], report["edits"]);
  for (std::size_t index = 1; index < listed.size(); ++index) {
    EXPECT_LE(listed[index - 1]["cost"], listed[index]["cost"]);
    EXPECT_NE(listed[index - 1]["edits"], listed[index]["edits"]);
  }
  EXPECT_THAT(output("emend check --alternatives 2 a.lua", 1), HasSubstr("note: alternative 2,"));
}

TEST_F(Check, TakesCostsABudgetAndAMethod) {
  const auto report = [&](const std::string& options) {
    return json::parse(run("emend check --format json a.json " + options).output);
  };
  write("a.json", "[1 2]");
  write("dear", "emend-costs 1\ninsert * 9\nreplace * * 9\ndelete * 7\n");
  EXPECT_EQ(report("--costs unit --model none")["cost"], 1);
  EXPECT_EQ(report("--costs dear")["cost"], 7);
  EXPECT_THAT(output("emend check --costs a.json a.json", 2), StartsWith("emend: error: a.json: "));
  EXPECT_THAT(output("emend check --model dear a.json", 2), StartsWith("emend: error: dear: "));

  write("a.json", "[[[[1]");
  EXPECT_LT(report("--method wagner")["cost"], report("")["cost"]);
  write("a.json", "[[{[{[[1 } : ] { [[ , 2 }} [[ {");
  const json hasty = report("--budget 0");
  EXPECT_LT(hasty["lower_bound"], hasty["cost"]);
  EXPECT_THAT(hasty.dump(), HasSubstr("not proven minimal"));
  EXPECT_THAT(output("emend fix --force --budget 0 a.json", 1), HasSubstr("not proven minimal"));
  EXPECT_THAT(output("emend fix --force a.json", 1), testing::Not(HasSubstr("not proven minimal")));
}

TEST_F(Check, ColorsOnlyATerminal) {
  write("a.json", "[");
  EXPECT_THAT(output("emend check a.json", 1), Not(HasSubstr("\x1B")));
  EXPECT_THAT(output("emend check --color always a.json", 1), HasSubstr("\x1B[1;31merror:"));
  const std::string onTerminal = "TERM=xterm script -qec 'emend check a.json' /dev/null";
  EXPECT_THAT(output("NO_COLOR= " + onTerminal, 1), HasSubstr("\x1B"));
  EXPECT_THAT(output("NO_COLOR=1 " + onTerminal, 1), Not(HasSubstr("\x1B")));
}

TEST_F(Check, KeepsHostileNamesAsText) {
  for (const std::string name : {"-x\"\n\x1B[2J*.json", "[a,b]", "++"}) {
    write(name, "[");
    const std::string operand = " --lang json -- " + shellWord(name);
    EXPECT_THAT(output("emend check" + operand, 1), Not(HasSubstr("\x1B")));
    EXPECT_EQ(json::parse(output("emend check --format json" + operand, 1))["file"], name);
    EXPECT_EQ(json::parse(output("emend check --format sarif" + operand, 1))["version"], "2.1.0");
  }
  EXPECT_THAT(output("emend check --lang json '[a,b]' ++", 1), EndsWith("in 2 of 2 files\n"));
}

TEST_F(Check, FailsWhenItsOutputIsLost) {
  run("echo [$(seq 9000)] > a.json");
  EXPECT_EQ(output("emend check --format json a.json > /dev/full", 2),
            "emend: error: cannot write the output: no space left on device\n");
  EXPECT_EQ(output("set -o pipefail; emend check --format json a.json | true", 2),
            "emend: error: cannot write the output: broken pipe\n");
}

TEST_F(Check, HandlesDeepNestingOnOneLine) {
  write("a.json", std::string(100'000, '['));
  EXPECT_THAT(output("emend check a.json", 1), HasSubstr("ends before its brackets are closed"));
  output("emend fix a.json 2> /dev/null | emend check --lang json -", 0);
}

TEST_F(Check, ExplainsItsCommandLine) {
  EXPECT_THAT(output("emend --help", 0), HasSubstr("\n  check "));
  EXPECT_THAT(output("emend", 2), HasSubstr("Usage: emend COMMAND"));
  EXPECT_THAT(output("emend --version", 0), StartsWith("emend 1."));
  EXPECT_THAT(output("emend help fix", 0), HasSubstr("--in-place"));
  for (const auto& [words, cause] : std::vector<std::pair<std::string, std::string>>{
           {"chekc", "unknown command 'chekc'; did you mean 'check'?"},
           {"frobnicate", "unknown command 'frobnicate'; see 'emend --help'"},
           {"check --format=sairf a.c",
            "--format takes text|json|sarif, not 'sairf'; did you mean 'sarif'?"},
           {"check --lang JSNO a.c", "unknown language 'JSNO'; did you mean 'json'?"},
           {"check", "no input"},
           {"check --formt json a.c", "unknown option '--formt'; did you mean '--format'?"},
           {"check --format xml a.c", "--format takes text|json|sarif, not 'xml'"},
           {"check --jobs -1 a.c", "--jobs takes a whole number, not '-1'"},
           {"check a.c --lang", "--lang"},
           {"check --lang ada a.c", "unknown language 'ada'"},
           {"check --lang c - -", "standard input can be read only once"},
           {"fix --in-place --lang c -", "--in-place and --interactive need files"}})
    EXPECT_THAT(output("emend " + words, 2), StartsWith("emend: error: " + cause));
}

} // namespace
} // namespace emend
