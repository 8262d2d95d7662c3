#include "common/Repository.h"
#include "grammars/Trial.h"

#include <gtest/gtest.h>

namespace emend::test {
namespace {

const Language& language = luaLanguage();

/// Faults that no grammar can see, such as a goto with no label, do not count.
std::vector<bool> luacParses(const std::vector<std::string>& texts) {
  return verdictsOf("out=$(luac5.4 -p $f 2>&1) || "
                    "[[ $out =~ outside|visible\\ label|attribute|const\\ variable|already ]]",
                    texts);
}

void expectAsLuac(bool legal, const std::vector<std::string>& texts) {
  const std::vector<bool> verdicts = luacParses(texts);
  for (std::size_t index = 0; index < texts.size(); ++index) {
    EXPECT_EQ(verdicts[index], legal) << "luac: " << texts[index];
    EXPECT_EQ(isLegal(language, texts[index]), legal) << texts[index];
  }
}

TEST(Lua, AcceptsWhatLuacAccepts) {
  expectAsLuac(true, {
                         "",
                         readSource("tests/grammars/data/sample.lua"),
                         "#!/usr/bin/lua\nreturn",
                         ";;",
                         "x = 0x1e+5 + 0x.8P-1 + 3. + .5e+3 .. 1",
                         "x = f\n(g)()",
                         "--[=x not long\nx = 1",
                         "x = 'a\\\r\nb\\\n\rc\\u{7FFFFFFF}\\u{0000000041}\\0011'",
                         std::string("x = 'a\0b'", 9),
                         "x = [=[]]]=] --[==[\n]=]]==] y = a[ [[k]] ]",
                         "x = 1 -- lone CR\ry = 2",
                         "x = # t // 2",
                     });
}

TEST(Lua, RejectsWhatLuacRejects) {
  expectAsLuac(false, {
                          "x",
                          "(x) = 1",
                          "f() = 1",
                          "return 1 x = 2",
                          "x = 'a':upper()",
                          "x = 1..2",
                          "x = 3x = 1",
                          "x = 0x",
                          "x = 1e",
                          "x = 0x1p+4z = 1",
                          "x = '\\256'",
                          "x = '\\u{80000000}'",
                          "x = '\\xA'",
                          "x = '\\q'",
                          "x = 'a\nb'",
                          "x = [=[]]",
                          "--[[",
                          "x = a[=1]",
                          "local x <const>= 1",
                          "\n#!lua",
                          "caf\u00e9 = 1",
                          "function a:b.c() end",
                          "function f(..., a) end",
                      });
}

TEST(Lua, AgreesWithLuacOnMutantsAndRepairsThem) {
  std::vector<std::string> texts = mutantsOf(
      language, readSource("tests/grammars/data/sample.lua"),
      {"(", ")", "{", "]", ",", "=", ".", ":", "-", "end", "do", "local", "return", "x", "'s'"},
      200);
  const std::vector<bool> before = luacParses(texts);
  for (std::size_t index = 0; index < texts.size(); ++index) {
    // luac stops at a fault of meaning, and may so miss one of syntax after it.
    if (!before[index]) {
      EXPECT_FALSE(isLegal(language, texts[index])) << texts[index];
    }
  }
  const std::vector<bool> compiles = verdictsOf("luac5.4 -p $f 2>/dev/null", texts);
  for (std::size_t index = 0; index < texts.size(); ++index) {
    const std::string repaired = fixed(language, texts[index]);
    if (compiles[index]) {
      EXPECT_EQ(repaired, texts[index]);
    }
    texts[index] = repaired;
  }
  const std::vector<bool> after = luacParses(texts);
  for (std::size_t index = 0; index < texts.size(); ++index)
    EXPECT_TRUE(after[index]) << texts[index];
}

struct Tool {
  const char* dialect;
  /// Fails on the file "$f" if it does not compile.
  const char* command;
};

constexpr Tool tools[] = {{"5.1", "luac5.1 -p $f"},
                          {"5.2", "luac5.2 -p $f"},
                          {"5.3", "luac5.3 -p $f"},
                          {"5.4", "luac5.4 -p $f"},
                          {"luajit", "luajit -e \"assert(loadfile('$f'))\""}};

std::vector<bool> compilesWith(const Tool& tool, const std::vector<std::string>& texts) {
  return verdictsOf(std::string(tool.command) + " 2>/dev/null", texts);
}

/// Each is legal in some dialect and not in another.
const std::vector<std::string> constructs = {"goto on ::on::",
                                             "t.goto(1)",
                                             "local goto = 1",
                                             "goto = {goto = 1}",
                                             "x = 7 // 2",
                                             "x = ~1 << 2 | 3",
                                             "local a <const>, b <close> = 1",
                                             "local a, b <const> = 1",
                                             ";",
                                             "f();;",
                                             "function f(a, b) ; end",
                                             "while x do break f() end",
                                             "x = 0xFFULL + 1ll",
                                             "x = 0b101",
                                             "x = 2.5i",
                                             "x = 0x1.8p-1",
                                             "caf\u00e9 = end\u00e9",
                                             R"(x = '\.')",
                                             R"(x = '\xZ')",
                                             "x = '\\z\n'",
                                             R"(x = '\u{41}' // 1)",
                                             R"(goto a ::a:: x = '\u{41}')",
                                             R"(local x <const> = '\u{200000}')"};

TEST(Lua, AgreesWithTheToolOfEachDialect) {
  std::vector<std::string> texts = constructs;
  texts.insert(texts.end(), {"global = 1 local global, x", "while x do break; end", "f(); g();",
                             "x = 0b2", "x = 1.5LL", "x = 1L", R"(x = '\256')",
                             "local <const> x = 1", "global x", "function f(...t) end"});
  for (const Tool& tool : tools) {
    const Language held = luaEntry().choose({.dialect = tool.dialect});
    const std::vector<bool> verdicts = compilesWith(tool, texts);
    for (std::size_t index = 0; index < texts.size(); ++index)
      EXPECT_EQ(isLegal(held, texts[index]), verdicts[index])
          << tool.dialect << ": " << texts[index];
  }
}

// Debian has no tool for it yet, so these follow the syntax in its manual.
TEST(Lua, ReadsVersion55) {
  const Language held = luaEntry().choose({.dialect = "5.5"});
  for (const std::string text : {"global <const> * global a, b <const> global c = 1",
                                 "global * global function f() end", "local <const> a, b = 1, 2",
                                 "function f(a, ...rest) end", "global x; global = global < x"}) {
    EXPECT_TRUE(isLegal(held, text)) << text;
    EXPECT_TRUE(isLegal(luaEntry().choose({.text = text}), text)) << text;
    EXPECT_FALSE(isLegal(language, text)) << text;
  }
  for (const std::string text : {"global * = 1", "global function a.b() end", "f(...rest)"})
    EXPECT_FALSE(isLegal(held, text)) << text;
}

TEST(Lua, AcceptsByDefaultWhatAnyDialectDoes) {
  for (const std::string& text : constructs)
    EXPECT_TRUE(isLegal(luaEntry().choose({.text = text}), text)) << text;
  for (const std::string text : {"x = 1ULL // 2", R"(x = "C:\Users")", "print(“a”)"})
    EXPECT_FALSE(isLegal(luaEntry().choose({.text = text}), text)) << text;
}

TEST(Lua, RepairsWithoutTheConstructsOfOtherDialects) {
  const std::string sample = "local t, n = {1, k = 'v'}, 0\n"
                             "local function f(a, b) if a < b then return -a end n = n + 1; end\n"
                             "for i = 1, #t do f(t[i], n) end\n";
  static const Language common = luaEntry().choose({.text = sample});
  const std::vector<std::string> mutants =
      mutantsOf(language, sample, {"(", "]", ",", "=", "<", "@", "end", "x"}, 60);
  for (const Tool& tool : tools) {
    std::vector<std::string> repairs;
    for (const std::string& mutant : mutants) {
      // With no sign of a dialect in the file, the repair must suit them all.
      const Language chosen = luaEntry().choose({.text = mutant});
      if (&chosen.grammar() == &common.grammar())
        repairs.push_back(fixed(common, mutant));
    }
    EXPECT_GT(repairs.size(), 40U);
    const std::vector<bool> verdicts = compilesWith(tool, repairs);
    for (std::size_t index = 0; index < repairs.size(); ++index)
      EXPECT_TRUE(verdicts[index]) << tool.dialect << ": " << repairs[index];
  }
}

TEST(Lua, DoublesEveryBackslashOfAWindowsPath) {
  expectRepairs(language, {
                              {R"(p = "D:\new\Docs\a.txt")", R"(p = "D:\\new\\Docs\\a.txt")"},
                              {R"(p = 'D:\\Docs\More\tmp')", R"(p = 'D:\\Docs\\More\\tmp')"},
                              {R"(p = "\\host\share\new")", R"(p = "\\\\host\\share\\new")"},
                              {R"(f("D:\new\", 1))", R"(f("D:\\new\\", 1))"},
                              {R"(p = "a\n\d")", R"(p = "a\n\\d")"},
                          });
}

TEST(Lua, MendsDamagedTokens) {
  expectRepairs(language, {
                              {"if a != b&&!c then f() end", "if a ~= b and not c then f() end"},
                              {"t.n += 1", "t.n = t.n + 1"},
                              {"n++", "n = n + 1"},
                              {"print(\"one, two)", "print(\"one, two\")"},
                              {"print(('%d):format(n))", "print(('%d'):format(n))"},
                              {"print('it's')", "print('it\\'s')"},
                              {"print(“curly”)", "print(\"curly\")"},
                              {"p = '\\d+\\.'", "p = '\\\\d+\\\\.'"},
                              {"// a note here\nx = 1", "-- a note here\nx = 1"},
                              {"/* a note */ x = 1", "--[[ a note ]] x = 1"},
                              {"--[=[ a note\nx = 1", "--[=[ a note ]=]\nx = 1"},
                              {"x = 1..y", "x = 1 ..y"},
                              {"local\u2003x", "local x"},
                          });
}

TEST(Lua, KeepsTheUsersData) {
  const std::string repaired = fixed(language, "t = {10 20 30} f(first second third)");
  for (const char* value : {"10", "20", "30", "first", "second", "third"})
    EXPECT_NE(repaired.find(value), std::string::npos) << repaired;
}

} // namespace
} // namespace emend::test
