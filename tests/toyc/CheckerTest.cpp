// What the checker says about a program, above all about a repaired one.
#include "Checker.h"
#include "Lexer.h"
#include "Parse.h"
#include "common/Repository.h"

#include <gmock/gmock.h>

namespace toy {
namespace {

using Messages = std::vector<std::string>;

struct Verdict {
  std::size_t syntaxErrors;
  Messages problems;
};

Verdict judge(const std::string& source) {
  Parsed parsed = emend::valueOf(parse(source));
  Verdict verdict{parsed.syntaxErrors.size()};
  for (const Problem& problem : check(parsed.ast, parsed.guesses))
    verdict.problems.push_back(problem.message);
  return verdict;
}

Messages problemsOfMain(const std::string& body) {
  return judge("function main() {\n" + body + "\n}\n").problems;
}

TEST(Checker, ReportsEachErrorOnce) {
  for (const auto& [body, message] : std::initializer_list<std::pair<const char*, const char*>>{
           {"var a = b + 1; print(a, b, -a, a[0]);", "unknown variable 'b'"},
           {"var a = 1; a = true;", "expected 'int', found 'bool'"},
           {"var a = [1]; a[0] = [];", "expected 'int', found an array"},
           {"var a = [[1]]; push(a, [true]);", "expected '[int]', found '[bool]'"},
           {"var a = 1; print(a[0]);", "expected an array, found 'int'"},
           {"var a = 1; a();", "'a' is a variable, not a function"},
           {"print(true < false);", "expected 'int' or 'string', found 'bool'"},
           {"print(length(1));", "expected an array, found 'int'"},
           {"print(text());", "'text' takes 1 argument, not 0"},
           {"return 1;", "expected no value, found 'int'"},
           {"while (true) {} continue;", "'continue' is outside any loop"},
           {"} function f(a: int, a: int) {", "'a' is declared twice"},
           {"} function f(): int { return;", "expected 'int' after 'return'"},
           {"} function print() {", "'print' is already a function"}})
    EXPECT_EQ(problemsOfMain(body), Messages{message}) << body;
}

TEST(Checker, FollowsControlToTheEndOfAFunction) {
  const auto mayEnd = [](const std::string& body) {
    return !problemsOfMain("} function f(a: bool): int { " + body).empty();
  };
  EXPECT_FALSE(mayEnd("if (a) { return 1; } else if (a) { return 2; } else { return 3; }"));
  EXPECT_FALSE(mayEnd("return 1; if (a) {}"));
  EXPECT_TRUE(mayEnd("if (a) { return 1; } else if (a) { return 2; }"));
  EXPECT_TRUE(mayEnd("if (a) {} else { return 1; }"));
  EXPECT_TRUE(mayEnd("while (a) { return 1; }"));
}

TEST(Checker, ReportsTrueErrorsBesideARepair) {
  EXPECT_EQ(problemsOfMain("print(1);\nprint(!1)\nprint(1);"),
            Messages{"expected 'bool', found 'int'"});
  EXPECT_EQ(problemsOfMain("print((1);\nprint(!1);"), Messages{"expected 'bool', found 'int'"});
  EXPECT_EQ(problemsOfMain("print(b + 1, 2;"), Messages{"unknown variable 'b'"});
}

/// So that it does not fuse with its neighbours.
std::string padded(const std::string& text) {
  return " " + text + " ";
}

/// Each token of each correct example is in turn deleted, replaced, and given a stray neighbour.
TEST(Checker, SaysNothingThatFollowsFromARepair) {
  const Messages strays{"(", ")", "{", "}",   "[",   "]", ";", ",",
                        "=", "+", "1", "var", "int", "@", "\""};
  std::size_t repaired = 0;
  std::size_t turn = 0;
  for (const std::string name : {"distance", "primes", "sort"}) {
    const std::string source = emend::readSource("demo-compiler/examples/" + name + ".toy");
    for (Lexer lexer(source);;) {
      const Range token = lexer.next().location;
      if (token.begin == token.end)
        break;
      const std::string spelling = source.substr(token.begin, token.end - token.begin);
      const std::string& stray = strays[turn++ % strays.size()];
      for (const std::string& change : {std::string(), stray, padded(stray) + spelling}) {
        const std::string damaged =
            std::string(source).replace(token.begin, spelling.size(), padded(change));
        const Verdict verdict = judge(damaged);
        if (verdict.syntaxErrors == 0)
          continue;
        ++repaired;
        EXPECT_EQ(verdict.problems, Messages{})
            << name << ": '" << spelling << "' at " << token.begin << " became '" << change << "'";
      }
    }
  }
  EXPECT_GT(repaired, 1500U);
}

} // namespace
} // namespace toy
