// emend generate, grammar and tokens, as a user runs them.
#include "1st-of.two.emend.h"
#include "common/Repository.h"
#include "common/Shell.h"
#include "emend/grammar/CostTable.h"
#include "emend/support/Version.h"
#include "grammar/TableFormat.h"
#include "options.emend.h"

#include <gmock/gmock.h>

namespace emend {
namespace {

using testing::HasSubstr;
using testing::Not;

class Commands : public testing::Test {
protected:
  Commands() {
    write("sum.y", "%token NUM\n%% sum: term | sum '+' term; term: NUM | '(' sum ')';");
    write("hostile.y", readSource("tests/generate/data/hostile.y"));
  }

  void write(const std::string& name, std::string_view text) {
    valueOf(writeFile(folder_.file(name), text));
  }
  std::string read(const std::string& name) { return valueOf(readFile(folder_.file(name))); }

  /// The output, and then the exit status in brackets.
  std::string run(const std::string& script) {
    const ShellResult result = runShell(script, folder_.file(""));
    return result.output + '[' + std::to_string(result.status) + ']';
  }

  std::string tokens(std::string_view input, const std::string& options = {}) {
    write("input", input);
    return run("emend tokens --grammar sum.y " + options + " < input");
  }

private:
  TemporaryFolder folder_ = valueOf(TemporaryFolder::create());
};

TEST_F(Commands, GenerateLeavesUnchangedFilesAlone) {
  EXPECT_EQ(run("emend generate sum.y --output out && touch -d 2001-01-01 out/* &&"
                "echo '/* a comment */' >> sum.y && emend generate sum.y --output out &&"
                "find out -type f -newermt 2002-01-01"),
            "[0]");
  EXPECT_EQ(run("echo 'term: NUM NUM;' >> sum.y && emend generate sum.y --output out &&"
                "find out -type f -newermt 2002-01-01"),
            "out/sum.emend.cpp\n[0]");
}

TEST_F(Commands, GenerateWritesTablesThatLoad) {
  ASSERT_EQ(run("emend generate sum.y --tables sum.tables && ls"),
            "hostile.y\nsum.tables\nsum.y\n[0]");
  EXPECT_EQ(valueOf(Grammar::load(read("sum.tables"))).token(3).name, "NUM");
}

TEST_F(Commands, GrammarAndReportGiveTheSameTables) {
  EXPECT_EQ(run("bison --xml=sum.xml -o /dev/null sum.y && emend generate sum.y --tables a &&"
                "emend generate sum.xml --tables b && cmp a b"),
            "[0]");
}

TEST(AddGrammar, EveryArgumentCounts) {
  const Grammar& grammar = optionsGrammar();
  EXPECT_EQ(grammar.token(3).spelling, "chosen");
  EXPECT_EQ(CostTable::ofGrammar(grammar).insertion(3), 7U);
  EXPECT_EQ(GrammarAccess::tables(grammar).model, readSource("tests/generate/data/chosen.model"));
  EXPECT_EQ(grammar.token(3).code, 3);
}

TEST_F(Commands, OldNamesOfDefinitionsCount) {
  write("old.y", "%language \"c++\"\n%define variant\n%define namespace {space}\n"
                 "%define parser_class_name {Reader}\n%token <int> A\n%% s: A;");
  ASSERT_EQ(run("emend generate old.y"), "[0]");
  EXPECT_THAT(read("old.symbols.h"), HasSubstr("ValueTypes<::space::Reader::symbol_type>"));
}

TEST_F(Commands, GeneratedCodeRefusesAnOlderReleaseByNumber) {
  ASSERT_EQ(run("emend generate sum.y && mkdir -p emend/support"), "[0]");
  write("emend/support/Version.h", "#define EMEND_TABLES_VERSION 1\n");
  EXPECT_THAT(
      run(EMEND_CXX_COMPILER " -std=c++20 -E -o out sum.emend.cpp -I" +
          shellWord(sourcePath("include"))),
      HasSubstr("these tables have format version " + std::to_string(EMEND_TABLES_VERSION)));
}

TEST_F(Commands, VersionsAgree) {
  EXPECT_EQ(tableFormat.version, EMEND_TABLES_VERSION);
  EXPECT_EQ(emend_version(), std::to_string(EMEND_VERSION_MAJOR) + '.' +
                                 std::to_string(EMEND_VERSION_MINOR) + '.' +
                                 std::to_string(EMEND_VERSION_PATCH));
  EXPECT_EQ(run("emend --version"), "emend " EMEND_VERSION "\n[0]");
}

TEST_F(Commands, GrammarListsTokensWithValuesAndWarnsOfErrorRules) {
  write("typed.y", "%union { char* name; }\n%token <name> ID UNUSED\n%token IF\n"
                   "%% s: IF ID | s error ';';");
  EXPECT_THAT(run("emend grammar typed.y"), HasSubstr("makes them up:\n  ID <name>\n\n"));
  EXPECT_THAT(run("emend grammar sum.y"), HasSubstr("makes them up:\n  NUM\n\n"));
  EXPECT_THAT(run("emend grammar typed.y > /dev/null"),
              testing::AllOf(HasSubstr("warning: typed.y has 1 rule with the error token"),
                             HasSubstr("\n  s: s error ';'\n[0]")));
  EXPECT_EQ(run("emend grammar sum.y > /dev/null"), "[0]");
}

TEST_F(Commands, DefinitionsReachBison) {
  write("raw.y", "%token A %% s: A;");
  ASSERT_EQ(run("emend generate raw.y --define api.token.raw --tables raw.tables"), "[0]");
  EXPECT_EQ(valueOf(Grammar::load(read("raw.tables"))).token(3).code, 3);
  EXPECT_THAT(run("emend generate raw.y --define lr.type=nonsense"), HasSubstr("nonsense"));
}

TEST_F(Commands, BisonWritesNoFilesOfTheGrammarsChoosing) {
  write("busy.y", "%language \"c++\"\n%output \"parser.cc\"\n%header \"parser.hh\"\n%locations\n"
                  "%verbose\n%% s: 'a';");
  EXPECT_EQ(
      run("mkdir scratch; TMPDIR=$PWD/scratch emend grammar busy.y > /dev/null; ls . scratch"),
      ".:\nbusy.y\nhostile.y\nscratch\nsum.y\n\nscratch:\n[0]");
}

TEST_F(Commands, GrammarsOwnSkeletonIsNotRun) {
  write("own.m4", "m4_syscmd([touch ran])");
  write("own.y", "%skeleton \"./own.m4\"\n%% s: 'a';");
  EXPECT_EQ(run("emend grammar own.y > /dev/null && test ! -e ran"), "[0]");
}

TEST_F(Commands, FileNamesStayText) {
  for (const std::string name : {"-o.y", "a b;$(touch ran).y", "new\nline\"*.y", "caf\xE9]]&<.y",
                                 "a]m4_syscmd([touch ran])[.y"}) {
    write(name, "%% s: 'a';");
    EXPECT_EQ(run("emend generate --name a -- " + shellWord(name) + " && test ! -e ran"), "[0]")
        << name;
  }
  EXPECT_EQ(run("emend generate sum.y --name '../a\"'"),
            "emend: error: '../a\"' cannot name generated code: choose a name of ASCII letters, "
            "digits and _-.+ with --name\n[2]");
}

TEST_F(Commands, AliasesStayTextInGeneratedCode) {
  const Grammar& grammar = _1st_of_twoGrammar();
  EXPECT_EQ(grammar.token(3).displayName, "*/ \" \\ ?\?/ ?\?= \n\033[31m");
  EXPECT_EQ(grammar.token(5).displayName, "]]> <a> é \0011");
  EXPECT_EQ(run("emend generate hostile.y && " EMEND_CXX_COMPILER " -std=c++20 -trigraphs -Wall "
                "-Wpedantic -fsyntax-only hostile.emend.cpp -I" +
                shellWord(sourcePath("include"))),
            "[0]");
}

TEST_F(Commands, AliasesStayTextInDotAndOnTheTerminal) {
  EXPECT_THAT(run("emend grammar hostile.y --format dot"),
              HasSubstr(R"([label="\"\\\"]; evil [label=\\\"&amp;lt;\\\\N\""];)"));
  write("sum.y", "%token A \"\x1B[31m\" %% s: A;");
  EXPECT_THAT(run("emend grammar sum.y") + tokens("\n\x1B[0m\n"), Not(HasSubstr("\x1B")));
}

TEST_F(Commands, FailuresNameTheirCause) {
  EXPECT_EQ(run("emend grammar none.y"), "emend: error: none.y: no such file or directory\n[2]");
  EXPECT_EQ(run("BISON=./none emend grammar sum.y"),
            "emend: error: sum.y: cannot run ./none: no such file or directory\n[2]");
  EXPECT_EQ(run("emend generate sum.y --settings none"),
            "emend: error: none: no such file or directory\n[2]");
  EXPECT_EQ(run("emend generate sum.y --output sum.y/out"),
            "emend: error: sum.y/out: not a directory\n[2]");
  write("bad.model", "nonsense");
  EXPECT_THAT(run("emend generate sum.y --model bad.model"), HasSubstr("error: bad.model: "));
}

TEST_F(Commands, GrammarDescribesAndDraws) {
  write("list.y", "%% list: item | list ',' item; item: 'x' | 'y';");
  EXPECT_EQ(run("emend grammar list.y | sed -E 's/parser: [0-9]+/parser: N/'"), R"(start: list
parser: N states, 6 tokens in 4 classes
approximation: 2 states, 2 arcs

token classes:
  $end
  error $unknown  (in no sentence)
  ','
  'x' 'y'

state 0, start:
  to 1 on 'x'...
state 1, accepting:
  to 0 on ','
[0])");
  EXPECT_EQ(run("emend grammar list.y --format dot"), R"(digraph approximation {
  rankdir=LR;
  node [shape=circle];
  start [shape=point];
  start -> 0;
  0 -> 1 [label="'x'..."];
  1 [shape=doublecircle];
  1 -> 0 [label="','"];
}
[0])");
}

TEST_F(Commands, TokensPrintsALineForEachLine) {
  EXPECT_EQ(tokens("NUM  '+' NUM # fine\r\n"), "NUM '+' NUM\n[0]");
  EXPECT_EQ(tokens("\nwhat\n$end\n'(' '(' NUM ')' '+' NUM NUM"),
            "NUM  # cost 1: insert NUM at the end\n"
            "NUM  # cost 1: replace what at 1 with NUM\n"
            "NUM  # cost 1: replace $end at 1 with NUM\n"
            "'(' '(' NUM ')' '+' NUM ')'  # cost 1: replace NUM at 7 with ')'\n[1]");
}

TEST_F(Commands, TokensAsJson) {
  write("costs", "emend-costs 1\ndelete * never\n");
  EXPECT_EQ(tokens("NUM\nNUM NUM\n'\n", "--format json --costs costs 2> /dev/null"),
            R"({"cost":0,"lower_bound":0,"tokens":["NUM"],"edits":[]}
{"cost":1,"lower_bound":1,"tokens":["NUM","'+'","NUM"],"edits":[{"op":"insert","index":1,"begin":3,"end":3,"text":" '+'","message":"insert '+' at 2"}]}
{"error":"missing closing quote"}
[2])");
}

TEST_F(Commands, TokensTakesTheCostsBesideTheGrammarUnlessToldNotTo) {
  write("sum.costs", "emend-costs 1\ninsert * 7\n");
  EXPECT_THAT(tokens("\n"), HasSubstr("# cost 7:"));
  EXPECT_THAT(tokens("\n", "--costs unit"), HasSubstr("# cost 1:"));
}

TEST_F(Commands, TokensSaysWhenTheCostsLeaveNoRepair) {
  write("costs", "emend-costs 1\ninsert NUM never\nreplace * NUM never\n");
  EXPECT_THAT(tokens("'+'\nNUM\n", "--costs costs"),
              testing::AllOf(HasSubstr("error: line 1: "), HasSubstr("cost"), HasSubstr("\nNUM\n"),
                             HasSubstr("[2]")));
}

TEST_F(Commands, WagnerCannotCountBrackets) {
  EXPECT_EQ(tokens("'(' '(' NUM ')'", "--method wagner"), "'(' '(' NUM ')'\n[0]");
  EXPECT_THAT(tokens("'(' '(' NUM ')'"), HasSubstr("# cost 1:"));
  EXPECT_THAT(tokens("NUM '+' '+' NUM", "--method wagner"), HasSubstr("# cost 1:"));
}

TEST_F(Commands, TokensSaysWhenTheBudgetRanOut) {
  write("sum.y", "%% s: 'a' s 'a' | 'b' s 'b' | 'c';");
  std::string line;
  for (const char letter : std::string("abbabaaababbbaabacaabbbabababbaaabba"))
    line += {'\'', letter, '\'', ' '};
  EXPECT_THAT(tokens(line, "--budget 0"), HasSubstr("not proven minimal"));
  EXPECT_THAT(tokens(line), Not(HasSubstr("not proven minimal")));
}

TEST_F(Commands, TokensWithSpacesAndAnotherStartSymbol) {
  write("sum.y", "%start s t %token A \"an a\" %% s: 'b'; t: A ' ' '#';");
  EXPECT_EQ(tokens("\"an a\" ' ' '#'", "--start t"), "\"an a\" ' ' '#'\n[0]");
}

} // namespace
} // namespace emend
