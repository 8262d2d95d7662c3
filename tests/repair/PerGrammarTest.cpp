#include "repair/PerGrammar.h"

#include "BuiltIn.h"

#include <gtest/gtest.h>

#include <array>
#include <thread>

namespace emend {
namespace {

std::string lastSpelling(const Grammar& grammar) {
  return GrammarAccess::tables(grammar).tokens.back().spelling;
}

TEST(PerGrammar, TellsApartGrammarsThatDifferOnlyInTheirTokens) {
  const Grammar& lua = luaLanguage().grammar();
  EXPECT_EQ(*perGrammar<lastSpelling>(lua), lastSpelling(lua));
  for (int number = 0; number < 40; ++number) {
    std::vector<TokenInfo> tokens = GrammarAccess::tables(lua).tokens;
    tokens.back().spelling = std::to_string(number);
    EXPECT_EQ(*perGrammar<lastSpelling>(GrammarAccess::withTokens(lua, tokens)),
              std::to_string(number));
  }
}

TEST(PerGrammar, GivesAllThreadsOneValue) {
  const Grammar& json = jsonLanguage().grammar();
  std::array<std::shared_ptr<const std::string>, 2> values;
  std::thread other([&] { values[0] = perGrammar<lastSpelling>(json); });
  values[1] = perGrammar<lastSpelling>(json);
  other.join();
  EXPECT_EQ(values[0], values[1]);
}

} // namespace
} // namespace emend
