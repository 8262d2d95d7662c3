#include "cli/Program.h"

namespace emend {
namespace {

using testing::HasSubstr;
using testing::StartsWith;
using Fix = Program;

struct Fault {
  const char* name;
  const char* language;
  const char* broken;
  const char* meant;
};

void PrintTo(const Fault& fault, std::ostream* stream) {
  *stream << fault.name;
}

/// Faults that people make, each with the text that they meant.
constexpr Fault faults[] = {
    {"InnerBrace", "c",
     "void a(int n) {\n  while (n) {\n    n--;\n  b(n);\n}\nvoid c(void) { a(1); }\n",
     "void a(int n) {\n  while (n) {\n    n--;\n  }\n  b(n);\n}\nvoid c(void) { a(1); }\n"},
    {"BraceOfARow", "c", "char t[][3] = {\n  {7, 8, 9,\n  {4, 5, 6},\n  {1, 2, 3}\n};\n",
     "char t[][3] = {\n  {7, 8, 9},\n  {4, 5, 6},\n  {1, 2, 3}\n};\n"},
    {"SemicolonBeforeAGap", "c", "long x = 7\n\n// next\nchar y;\n",
     "long x = 7;\n\n// next\nchar y;\n"},
    {"CommaBetweenParameters", "c", "void put(char key long value) { set(key, value); }\n",
     "void put(char key, long value) { set(key, value); }\n"},
    {"WrongCloser", "c", "union u { char c; long n; ];\n", "union u { char c; long n; };\n"},
    {"MisspeltKeywords", "c",
     "int f(int n) {\n  swicth (n) {\n  case 1: break;\n  }\n  retun n;\n}\n",
     "int f(int n) {\n  switch (n) {\n  case 1: break;\n  }\n  return n;\n}\n"},
    {"OpenString", "c", "void f(char* s) {\n  printf(\"hello %s\\n, s);\n}\n",
     "void f(char* s) {\n  printf(\"hello %s\\n\", s);\n}\n"},
    {"ArgumentsWithoutCommas", "c", "void f(void) { move(4 5 6); }\n",
     "void f(void) { move(4, 5, 6); }\n"},
    {"EndOfAFunction", "lua", "function a()\n  print(1)\n\nfunction b()\n  print(2)\nend\n",
     "function a()\n  print(1)\nend\n\nfunction b()\n  print(2)\nend\n"},
    {"AssignmentAsCondition", "lua", "while done = false do\n  step()\nend\n",
     "while done == false do\n  step()\nend\n"},
    {"EndAfterAParameterList", "lua", "function f(x)\n  if x then\n    return 1\n  return 2\nend\n",
     "function f(x)\n  if x then\n    return 1\n  end\n  return 2\nend\n"},
    {"DefaultWithoutAColon", "c", "void f(int x) { switch (x) { default\n  g(); } }\n",
     "void f(int x) { switch (x) { default:\n  g(); } }\n"},
    {"TwoRecords", "json", "{\"id\": 1}\n{\"id\": 2}\n", "[{\"id\": 1},\n{\"id\": 2}]\n"},
    {"StrayCharacter", "lua", "y = a $* b\n", "y = a * b\n"},
    {"OpenTable", "lua", "if ready then\n  list = {\nend\n", "if ready then\n  list = {}\nend\n"},
    {"ForeignOperator", "lua", "while i != 9 do i = i + 1 end\n",
     "while i ~= 9 do i = i + 1 end\n"},
    {"ValuesWithoutCommas", "json", "[true 5 \"a\" null 7]\n", "[true, 5, \"a\", null, 7]\n"},
    {"MissingValue", "json", "{\"k\": , \"m\": 2}\n", "{\"k\": null, \"m\": 2}\n"},
    {"FaultsCloseTogether", "json", "{\"n\": [7 8,, 9}\n", "{\"n\": [7, 8, 9]}\n"},
    {"TrailingCommas", "json", "[{\"k\": 1,}, [2,],]\n", "[{\"k\": 1}, [2]]\n"},
    {"QuoteBeforeAComma", "json", "{\n \"city\": \"Oslo,\n \"rank\": 2\n}\n",
     "{\n \"city\": \"Oslo\",\n \"rank\": 2\n}\n"},
    {"TypographicQuotes", "json", "[“yes”, 2]\n", "[\"yes\", 2]\n"},
    {"CutOff", "json", "[{\"rows\": [[3, 4], [5\n", "[{\"rows\": [[3, 4], [5]]}]\n"},
};

class FixFault : public Program, public testing::WithParamInterface<Fault> {};

TEST_P(FixFault, GivesWhatWasMeant) {
  write("a", GetParam().broken);
  EXPECT_EQ(output(std::string("emend fix a --lang ") + GetParam().language, 1), GetParam().meant);
}

INSTANTIATE_TEST_SUITE_P(Each, FixFault, testing::ValuesIn(faults),
                         testing::PrintToStringParamName());

TEST_F(Fix, PrintsALegalFileAsItIs) {
  write("a.json", "\xEF\xBB\xBF[ 1 ]\r\n\t");
  EXPECT_EQ(output("emend fix a.json", 0), read("a.json"));
  EXPECT_EQ(output("emend fix --diff a.json", 0), "");
}

TEST_F(Fix, WarnsOfPlaceholders) {
  write("a.json", "{\n\"a\": 1, : 2}");
  EXPECT_EQ(output("emend fix --costs unit a.json > /dev/null", 1),
            "emend: warning: a.json: made up 1 placeholder on line 2\n");
}

TEST_F(Fix, MakesDiffsThatPatchAndGitApply) {
  for (const std::string tool : {"patch -s -p1", "git apply --whitespace=nowarn"}) {
    run("mkdir -p d; printf '[1 2]' | iconv -t UTF-16 > d/wide.json");
    write("d/a b.json", "[1\r\n2]");
    write("d/c.lua", "do\n  x()\n");
    output("emend fix . > expected; emend fix --diff . > diff; " + tool +
               " < diff && cat d/* | cmp - expected",
           0);
    EXPECT_EQ(read("d/a b.json"), "[1,\r\n2]");
  }
}

TEST_F(Fix, RewritesInPlaceKeepingModeAndLinks) {
  write("real", "[1 2]");
  write("legal.json", "[]");
  run("chmod 640 real; ln -s real link.json; touch -d 2001-01-01 legal.json");
  EXPECT_THAT(output("emend fix --in-place link.json link.json legal.json", 1),
              StartsWith("link.json:1:3: error: missing ','"));
  EXPECT_EQ(read("real"), "[1, 2]");
  EXPECT_EQ(output("stat -c %a real; readlink link.json; date -r legal.json +%Y; ls -A | wc -l", 0),
            "640\nreal\n2001\n3\n");
}

TEST_F(Fix, LeavesTheFileWholeWhenItCannotBeWritten) {
  const std::string text = "[1 2]" + std::string(9000, '\n');
  write("a.json", text);
  EXPECT_EQ(output("ulimit -f 4; emend fix --in-place a.json", 2),
            "emend: error: a.json: file too large\n");
  EXPECT_EQ(read("a.json"), text);
  EXPECT_EQ(output("ls -A", 0), "a.json\n");
}

TEST_F(Fix, LeavesAFileThatThePreprocessorMayMakeLegal) {
  const std::string text = "#include \"a.h\"\nvoid f(void) {\n  enter(1)\n  g();\n}\n";
  write("a.c", text);
  EXPECT_THAT(output("emend fix --in-place a.c", 2), HasSubstr("left unchanged"));
  EXPECT_THAT(output("yes | emend fix --in-place --interactive a.c", 2),
              HasSubstr("left unchanged"));
  EXPECT_EQ(read("a.c"), text);
  EXPECT_THAT(output("emend check a.c", 1),
              HasSubstr("note: this may be correct: 'enter' may be a macro"));

  // The header, once it is found, leaves no doubt.
  output("mkdir one two", 0);
  write("two/a.h", "void enter(int level);\n");
  output("emend fix --in-place -I one -Itwo -I three a.c", 1);
  EXPECT_THAT(read("a.c"), HasSubstr("enter(1);"));
}

TEST_F(Fix, AsksAboutEachEdit) {
  const auto answering = [&](const std::string& answers) {
    return output("printf '" + answers + "' | emend fix --interactive a.json 2> /dev/null", 1);
  };
  write("a.json", "[[1 2], [3 4]]");
  EXPECT_EQ(answering("y\\ny\\n"), "[[1, 2], [3, 4]]");
  EXPECT_EQ(answering("skip\\nwhat\\n\\nY\\n"), "[[1 2], [3, 4]]");
  EXPECT_EQ(answering("y\\nq\\ny\\n"), "[[1, 2], [3 4]]");
  EXPECT_EQ(answering("r\\n"), "[[1, 2], [3, 4]]");
  EXPECT_EQ(answering(""), "[[1 2], [3 4]]");

  write("other.json", answering("y\\nn\\nr\\n"));
  EXPECT_THAT(read("other.json"), StartsWith("[[1, 2], "));
  EXPECT_NE(read("other.json"), "[[1, 2], [3, 4]]");
  output("emend check other.json", 0);

  EXPECT_THAT(output("echo y | emend fix --interactive --in-place a.json", 1), HasSubstr("[s]kip"));
  EXPECT_EQ(read("a.json"), "[[1, 2], [3 4]]");
}

} // namespace
} // namespace emend
