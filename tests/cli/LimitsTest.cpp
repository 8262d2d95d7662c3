// The program with little memory, and with input that nests deeply.
#include "Program.h"
#include "support/OutOfMemory.h"

#include <llvm/ADT/StringMap.h>

#include <map>

namespace emend {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

constexpr const char* ownLanguage = " --grammar a.y --lexer a.l ";

class Limits : public Program {
protected:
  Limits() {
    write("a.y", "%% s: 'x' | '(' s ')';");
    write("a.l", "%%\n[ \\n] ;\n. return yytext[0];\n");
  }

  static std::string nested(char opener, const std::string& core, char closer, std::size_t depth) {
    return std::string(depth, opener) + core + std::string(depth, closer);
  }

  /// A session of an editor that opens the file and asks for its tree.
  void writeSession(const std::string& name) const {
    const std::string file = R"({"textDocument":{"uri":"file:///)" + name + '"';
    std::string session;
    for (const std::string& fields :
         {std::string(R"("id":1,"method":"initialize","params":{})"),
          R"("method":"textDocument/didOpen","params":)" + file + R"(,"text":")" + read(name) +
              "\"}}",
          R"("id":2,"method":"textDocument/foldingRange","params":)" + file + "}}",
          std::string(R"("id":3,"method":"shutdown")")})
      session +=
          "Content-Length: " + std::to_string(fields.size() + 2) + "\r\n\r\n{" + fields + '}';
    write("session", session);
  }
};

TEST_F(Limits, DeepNestingNeedsNoStack) {
  constexpr std::size_t depth = 20'000;
  write("a.py", "x = " + nested('(', "1 2", ')', depth));
  write("a.own", nested('(', "x x", ')', depth));
  output("emend generate a.y --lexer a.l --tables a.tables", 0);
  for (const auto& [name, options] : {std::pair{"a.py", ""}, {"a.own", "--tables a.tables"}}) {
    const auto command = [arguments = options](const char* verb) {
      return std::string("ulimit -s 512; emend ") + verb + " --budget 1000 " + arguments + ' ';
    };
    EXPECT_THAT(output(command("tree --skip-chains") + name, 1), HasSubstr("[20000] "));
    writeSession(name);
    EXPECT_THAT(output(command("lsp") + "< session", 0), HasSubstr("\"result\":[]"));
  }
}

TEST_F(Limits, AnActionThatNestsTooDeeplyIsNamed) {
  write("a.l",
        "%%\n[()] return yytext[0];\nx " + nested('{', "\nreturn 'x';\n", '}', 20'000) + '\n');
  EXPECT_THAT(output("emend generate a.y --lexer a.l --tables a.tables", 0),
              HasSubstr("warning: a.l: no rule was seen to give 'x'"));
}

TEST(Containers, ThrowWhereLlvmWouldAbort) {
  makeContainersThrowWithoutMemory();
  EXPECT_THROW(llvm::report_bad_alloc_error("as when a SmallVector cannot grow"), std::bad_alloc);
}

TEST_F(Limits, WithoutMemoryTheStatusIs2AndNoFileIsLost) {
  const ShellResult least = run("for ((size = 4000; size < 200000; size += size / 8)); do\n"
                                "  (ulimit -v $size; emend --version) && echo $size >&3 && exit\n"
                                "done 3>&1 &> /dev/null; exit 1");
  if (least.status != 0)
    GTEST_SKIP() << "a sanitizer needs more addresses than any limit leaves";
  constexpr std::size_t depth = 1'000'000;
  const std::map<std::string, std::string> files{{"a.json", nested('[', "1 2", ']', depth)},
                                                 {"a.py", "x = " + nested('(', "1 2", ')', depth)},
                                                 {"a.own", nested('(', "x x", ')', depth)}};
  write("small.json", "[]");
  for (const auto& [name, text] : files)
    write(name, text);
  writeSession("a.json");
  for (const int room : {1'000, 4'000, 8'000, 14'000, 24'000}) {
    const std::string limit = "ulimit -v " + std::to_string(std::stoi(least.output) + room) + "; ";
    for (const auto& [name, text] : files) {
      std::string command = limit + "emend fix --in-place ";
      command.append(name == "a.own" ? ownLanguage : "").append(name);
      // With the least room, it may be Bison or flex that fails.
      EXPECT_THAT(output(command, 2), ContainsRegex("out of memory|bison|flex"));
      EXPECT_TRUE(read(name) == text) << command;
    }
    EXPECT_THAT(output(limit + "emend tree a.json small.json", 2),
                ContainsRegex("a.json: out of memory\nsmall.json:\nvalue"));
    const ShellResult server = run(limit + "emend lsp < session");
    EXPECT_LE(server.status, 2) << limit;
    EXPECT_THAT(server.output, HasSubstr("out of memory"));
  }
}

} // namespace
} // namespace emend
