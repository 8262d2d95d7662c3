#include "common/Shell.h"

#include <gtest/gtest.h>

namespace emend {
namespace {

class Train : public testing::Test {
protected:
  /// The output of a script, and then its exit status.
  std::string run(const std::string& script) const {
    const ShellResult result = runShell(script, folder_.file("."));
    return result.output + std::to_string(result.status);
  }
  void write(const std::string& name, std::string_view text) const {
    valueOf(writeFile(folder_.file(name), text));
  }
  void writeGrammar() const { write("list.y", "%token N\n%%\ns: N | s ',' N | s '+' N;"); }

private:
  TemporaryFolder folder_ = valueOf(TemporaryFolder::create());
};

TEST_F(Train, MakesAModelThatFixUses) {
  EXPECT_EQ(run(R"(mkdir src
for n in $(seq 40); do echo 'f(a % b) g(c % d)' >src/$n.lua; done
emend train --output ours.model src
echo 'f(x y)' | emend fix --lang lua --model ours.model - 2>/dev/null | tr -d ' ')"),
            "learned from 480 tokens in 40 inputs\nf(x%y)\n0");
}

TEST_F(Train, MakesAModelForAnyGrammarAndReplacesAStaleOne) {
  writeGrammar();
  write("list.model", "stale");
  for (const std::string mark : {"','", "'+'"}) {
    std::string legal;
    for (const char* before : {"N ", " N ", " N\r\n\r\n# a comment\r\nN "})
      legal.append(before).append(mark);
    write("legal", legal + " N");
    EXPECT_EQ(run("emend train --grammar list.y --output list.model $(yes legal | head -9)\n"
                  "echo N N | emend tokens --grammar list.y | cut -c1-7"),
              "learned from 72 tokens in 18 inputs\nN " + mark + " N\n0");
  }
}

TEST_F(Train, LearnsFromFixes) {
  writeGrammar();
  write("legal", "N ',' N ',' N\n");
  EXPECT_EQ(run(R"(yes '{"broken": "N N", "fixed": "N"}' | head -20 >fixes
emend train --grammar list.y --fixes fixes --output list.model legal
echo N N | emend tokens --grammar list.y | cut -c1-4)"),
            "learned from 5 tokens in 1 input, and from 20 fixed errors\nN  #\n0");
}

TEST_F(Train, LearnsCostsFromFixes) {
  write("list.y", "%token N \"n\" AND \"and\" OR \"or\"\n%%\ns: N | s AND N | s OR N;");
  write("legal", "\"n\" \"and\" \"n\"\n");
  EXPECT_EQ(run(R"(yes '{"broken": "\"n\" \"and\"", "fixed": "\"n\""}' | head -5 >fixes
emend train --grammar list.y --fixes fixes --output m --output-costs ours.costs legal 2>/dev/null
grep '^delete "' ours.costs
echo '"n" "and"' | emend tokens --grammar list.y --costs ours.costs --model m | cut -c1-13)"),
            "delete \"n\" 2\ndelete \"or\" 2\n\"n\"  # cost 1\n0");
}

TEST_F(Train, ReadsTextWithTheUsersOwnLexer) {
  writeGrammar();
  write("list.l", "%%\n[0-9]+ return N;\n[ \\n] ;\n. return yytext[0];\n");
  for (const std::string mark : {",", "+"}) {
    write("legal", ("1 " + mark + " 2 ").append(mark) + "\n3\n");
    EXPECT_EQ(run("emend train --grammar list.y --lexer list.l --output m $(yes legal | head -9)\n"
                  "echo 1 2 | emend fix --grammar list.y --lexer list.l --model m - 2>/dev/null |"
                  " tr -d ' '"),
              "learned from 45 tokens in 9 inputs\n1" + mark + "2\n0");
  }
}

TEST_F(Train, IsNotNeededForSlipsInAPlainGrammar) {
  write("a.c", "void f(int c) {\n  puts(\"say \"hi\" now\");\n  g(c);\n  c = c == \\n;\n"
               "  g(c);\n  puts(\"done\"\\n);\n  g(c);\n  for (c = 0, c < 9, c++) g(c);\n}\n");
  const std::string plain = EMEND_SOURCE_DIR "/tests/ranking/plain/c";
  EXPECT_EQ(run("emend fix --grammar '" + plain + ".y' --lexer '" + plain + ".l' a.c 2>/dev/null"),
            "void f(int c) {\n  puts(\"say \\\"hi\\\" now\");\n  g(c);\n  c = c == '\\n';\n"
            "  g(c);\n  puts(\"done\\n\");\n  g(c);\n  for (c = 0; c < 9; c++) g(c);\n}\n1");
}

TEST_F(Train, SkipsIllegalFilesAndSaysSo) {
  write("good.json", "\xEF\xBB\xBF[1]");
  write("bad.json", "[1");
  EXPECT_EQ(run("emend train --output m ."),
            "emend: ./bad.json: skipped, as it has a syntax error\n"
            "learned from 3 tokens in 1 input\n1");
  EXPECT_EQ(run("emend check --model m good.json >/dev/null 2>&1"), "0");
}

TEST_F(Train, NamesTheCauseOfAFailureAndWritesNothing) {
  writeGrammar();
  write("a.json", "[1]");
  write("a.lua", "f()");
  write("legal", "N\nN ',' M\n");
  write("fixes", "\n{\"broken\": 1}\n");
  const auto refusal = [&](const std::string& arguments) {
    const std::string output =
        run("emend train " + arguments + " 2>&1; s=$?; test ! -e m && exit $s");
    EXPECT_TRUE(output.starts_with("emend: error: ") && output.ends_with("\n2")) << output;
    return output.substr(14, output.size() - 16);
  };
  EXPECT_EQ(refusal("a.json"),
            "train needs --output and some legal files; see 'emend train --help'");
  EXPECT_EQ(refusal("--output m ."), "the files are in several languages; choose one with --lang");
  EXPECT_EQ(refusal("--output m --lang c ."), "no legal input to learn from");
  EXPECT_EQ(refusal("--output m --lang c --grammar list.y legal"),
            "give either --lang or --grammar");
  EXPECT_EQ(refusal("--output m --start s a.json"), "--start needs --grammar");
  EXPECT_EQ(refusal("--output m --output-costs c a.json"), "--output-costs needs --fixes");
  EXPECT_TRUE(refusal("--output m --costs fixes a.json").starts_with("fixes: "));
  EXPECT_EQ(refusal("--output a.json a.json"),
            "a.json: a model would replace source text; name it NAME.model");
  EXPECT_EQ(refusal("--output m --fixes fixes a.json"),
            R"(fixes: line 2: expected a JSON object with the strings "broken" and "fixed")");
  EXPECT_TRUE(refusal("--output m --grammar list.y legal").starts_with("legal:2: "));
  EXPECT_TRUE(refusal("--output m absent.json").starts_with("absent.json: "));
  EXPECT_TRUE(refusal("--output absent/m a.json").starts_with("absent/m: "));
}

} // namespace
} // namespace emend
