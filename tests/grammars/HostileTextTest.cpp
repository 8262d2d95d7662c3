#include "Language.h"

#include <gtest/gtest.h>

namespace emend::test {
namespace {

// A lexer that took quadratic time or space would not finish these.
TEST(Lexers, OfferFewMendsForEachTokenOfRepeatedDamage) {
  constexpr std::size_t size = 50'000;
  for (const Language* language : {&cLanguage(), &jsonLanguage(), &luaLanguage()}) {
    for (const std::string piece : {"\"", "\\\"", "\"a,\n", "'a,", "\"a\"b", "/*\n", "[=[\n", "“",
                                    "a,", "AB(", "__attribute__(", "{(", "#if A\n", "// ", "*"}) {
      std::string text = "#include \"unseen.h\"\n";
      while (text.size() < size)
        text += piece;
      const Input input = language->lex(text).input;
      EXPECT_LE(input.mends.size(), 8 * input.tokens.size()) << language->name << ": " << piece;
    }
  }
}

} // namespace
} // namespace emend::test
