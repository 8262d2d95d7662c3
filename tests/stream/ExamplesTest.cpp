// Runs the programs in examples/, whose parsers Bison made. The inputs have one cheapest repair
// wherever a test names it, so that ranking does not matter here.

#include "common/Shell.h"

#include <gtest/gtest.h>

#include <random>

namespace emend {
namespace {

std::string run(const std::string& script) {
  return runShell(script, EMEND_SOURCE_DIR "/tests/stream/examples").output;
}

TEST(Examples, VariantsLeaveLegalInputAlone) {
  EXPECT_EQ(run("echo 'print 1 + a * 2;' | example_variants; echo $?"), "1: (1 + (a * 2))\n0\n");
}

TEST(Examples, VariantsGetValuesAndPlacesFromLinesAndColumns) {
  EXPECT_EQ(run(R"(printf '# sums\nprint ();\n\tpritn a;' | example_variants; echo $?)"),
            "2: ?\n"
            "3: a\n"
            "<input>:2:8: error: missing name after '('\n"
            "    2 | print ();\n"
            "      |        ^\n"
            "      |        x\n"
            "<input>:2:8: note: 'x' is only a placeholder\n"
            "<input>:3:9: error: expected 'print' instead of 'pritn'\n"
            "    3 |         pritn a;\n"
            "      |         ^~~~~\n"
            "      |         print\n"
            "1\n");
}

TEST(Examples, ALexersExceptionReachesTheParserInOrder) {
  EXPECT_EQ(run(R"(printf 'print 1;\nprint 99999999999;\nprint 3;' | example_variants)"),
            "1: 1\n2.7-17: the number is too large\n");
}

TEST(Examples, TwoGrammarsFillInValuesThroughPointers) {
  EXPECT_EQ(run("example_pointers '[a, b] c' 'a = b c = d; e = ;'"),
            "word a\nword b\nunexpected 'c'\n"
            "5-5: missing ';' after 'b'\n"
            "pair a=b, its ';' at 5-5\n"
            "pair c=d, its ';' at 11-12\n"
            "16-16: missing WORD after '='\n"
            "pair e=, its ';' at 17-18\n"
            "0 words leaked\n");
}

TEST(Examples, AnImpureParserReportsLinesWithoutTheText) {
  EXPECT_EQ(run(R"(printf 'a = b\nc = d;\ne = ;\n' | example_impure)"),
            "a is b\nc is d\ne is ?\n"
            "stdin:1: error: missing ';' after 'b'\n"
            "stdin:3: error: missing NAME after '='\n"
            "0 texts leaked\n");
}

TEST(Examples, TokensLeftAfterYyacceptAreReleased) {
  EXPECT_EQ(run("echo 'a = b; stop. c = d; e = f;' | example_impure"), "a is b\n0 texts leaked\n");
}

TEST(Examples, APureParserHasTwoStartSymbols) {
  EXPECT_EQ(run(R"(example_pure argument 'f("a")' | tail -n 1)"), "call at 1.1\n");
  EXPECT_EQ(run(R"(example_pure script 'f("a")' | grep error)"),
            "<input>:1:7: error: missing ';' after ')'\n");
  EXPECT_EQ(run(R"(example_pure argument 'f("a");' | grep error)"),
            "<input>:1:7: error: unexpected ';'\n");
}

TEST(Examples, ALexerInCOffersAMend) {
  EXPECT_EQ(run(R"(example_pure script 'f( /* c */ "open);' | head -n 3)"),
            "string of 4 bytes\ncall at 1.1\n<input>:1:17: error: missing closing quote\n");
}

TEST(Examples, APushParserAnswersEachLineBeforeTheNextIsWritten) {
  EXPECT_EQ(run(R"(coproc example_push
                   for line in '1 + 2' '3 * 4)' '5'; do
                     echo "$line" >&"${COPROC[1]}"
                     while read -r -t 60 answer <&"${COPROC[0]}" && [[ $answer != =* ]]; do
                       echo repaired
                     done
                     echo "$answer"
                   done)"),
            "= 3\nrepaired\n= 12\n= 5\n");
}

TEST(Examples, NamesAreClassifiedWhenTheParserAsksForThem) {
  for (const std::string mode : {"classify", "after-error"}) {
    EXPECT_EQ(run("echo 'a * b ; typedef int a ; a * b ;' | example_typedefs " + mode),
              "multiply a and b\ndeclare b\ncost 0\n");
  }
  EXPECT_EQ(run("echo 'typedef int T T * a ;' | example_typedefs classify"),
            "error: missing ';' after 'T'\ndeclare a\ncost 1\n");
  EXPECT_EQ(run("echo 'typedef int T T * a ;' | example_typedefs after-error"),
            "error: missing ';' after 'T'\ndeclare a\ncost 1, from a partial view\n");
}

TEST(Examples, AToolLoadsTablesAndCountsInUtf16) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  const std::string grammar = EMEND_SOURCE_DIR "/tests/stream/examples/tools/tree.y";
  valueOf(writeFile(folder.file("tables"), valueOf(compileGrammar({grammar})).tables));
  EXPECT_EQ(run("example_tools " + shellWord(folder.file("tables")) + " '\n😀(x,x'"),
            "may follow: ')'\n1:6: missing ')' after 'x'\nnew text: )\n");
}

/// Runs `command` with each of some random strings of `words` as $text.
std::string runOnNoise(const std::string& command, const std::vector<std::string>& words) {
  std::mt19937 random(1);
  std::string script = "for text in";
  for (int round = 0; round < 25; ++round) {
    std::string text;
    for (auto count = random() % 14; count > 0; --count)
      text += words[random() % words.size()] + ' ';
    script += ' ' + shellWord(text);
  }
  return run(script + "; do " + command + "; echo status $?; done 2>&1 | " +
             "grep -aE 'syntax error|[1-9] [a-z]* leaked|Sanitizer|^status' | " +
             "sed 's/^status [01]$/ran/' | uniq -c | tr -s ' '");
}

TEST(Examples, EveryParserAcceptsWhatItGetsAndNothingLeaks) {
  const std::string allRan = " 25 ran\n";
  EXPECT_EQ(runOnNoise(R"(example_variants <<<"$text")",
                       {"print", "a", "1", "+", "(", ")", ";", "$", "\n"}),
            allRan);
  EXPECT_EQ(runOnNoise(R"(example_pointers "$text" "$text")", {"a", "[", "]", ",", "=", ";", "$"}),
            allRan);
  EXPECT_EQ(runOnNoise(R"(example_impure <<<"$text")",
                       {"a", "=", ";", "section", "{", "}", "stop", ".", "\n"}),
            allRan);
  EXPECT_EQ(runOnNoise(R"(example_pure script "$text")", {"f", "(", ")", ",", ";", "\"", "\"a\""}),
            allRan);
  EXPECT_EQ(runOnNoise(R"(example_push <<<"$text")", {"1", "+", "(", ")", "?", "\n"}), allRan);
  EXPECT_EQ(runOnNoise(R"(example_typedefs classify <<<"$text")",
                       {"typedef int a ;", "typedef", "int", "a", "b", "*", ";"}),
            allRan);
}

} // namespace
} // namespace emend
