#include "grammars/LexerContract.h"

#include <gtest/gtest.h>

#include <random>

namespace emend::test {
namespace {

TEST(Lexers, KeepTheirContractOnRandomText) {
  const std::vector<std::string> pieces = {"\"",
                                           "\"",
                                           "'",
                                           "\\",
                                           "\\n",
                                           " ",
                                           " ",
                                           "\n",
                                           "\r",
                                           "a",
                                           "int",
                                           "1",
                                           "e",
                                           ".",
                                           ",",
                                           ";",
                                           ":",
                                           "(",
                                           ")",
                                           "[",
                                           "]",
                                           "{",
                                           "}",
                                           "/",
                                           "*",
                                           "-",
                                           "+",
                                           "=",
                                           "<",
                                           "!",
                                           "&",
                                           "#",
                                           "“",
                                           "”",
                                           "‘",
                                           "−",
                                           "\u00a0",
                                           "\xff",
                                           "or",
                                           "else if",
                                           "true",
                                           "include",
                                           "\n#if AB\n",
                                           "\n#else\n",
                                           "\n#define AB",
                                           "\n#include \"",
                                           "AB",
                                           "__attribute__"};
  std::mt19937 random(1);
  for (const Language* language : {&cLanguage(), &jsonLanguage(), &luaLanguage()}) {
    int faults = 0;
    for (int trial = 0; trial < 20'000 && faults < 12; ++trial) {
      std::string text;
      for (auto count = random() % 9; count > 0; --count)
        text += pieces[random() % pieces.size()];
      if (const char* fault = faultOfLexer(*language, text)) {
        ADD_FAILURE() << nameOf(*language) << ": " << fault << ": " << testing::PrintToString(text);
        ++faults;
      }
    }
  }
}

// A lexer that took quadratic time or space would not finish these.
TEST(Lexers, OfferFewMendsForEachTokenOfRepeatedDamage) {
  constexpr std::size_t size = 50'000;
  for (const Language* language : {&cLanguage(), &jsonLanguage(), &luaLanguage()}) {
    for (const std::string piece : {"\"", "\\\"", "\"a,\n", "'a,", "\"a\"b", "/*\n", "[=[\n", "“",
                                    "a,", "AB(", "__attribute__(", "{(", "#if A\n", "// ", "*"}) {
      std::string text = "#include \"unseen.h\"\n";
      while (text.size() < size)
        text += piece;
      const Input input = lexText(*language, text).input;
      EXPECT_LE(input.mends.size(), 8 * input.tokens.size()) << nameOf(*language) << ": " << piece;
    }
  }
}

} // namespace
} // namespace emend::test
