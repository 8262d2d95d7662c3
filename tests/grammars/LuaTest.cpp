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
