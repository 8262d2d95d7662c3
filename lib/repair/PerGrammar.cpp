#include "repair/PerGrammar.h"

#include <algorithm>

namespace emend::inline repair_impl {

bool GrammarKey::fits(const Tables& tables, std::span<const TokenInfo> tokens) const {
  const auto isSame = [](const TokenInfo& one, const TokenInfo& other) {
    return one.spelling == other.spelling && one.hasValue == other.hasValue &&
           one.insertable == other.insertable && one.name == other.name;
  };
  return automaton_.lock() == tables.shortcuts &&
         std::equal(tokens_.begin(), tokens_.end(), tokens.begin(), tokens.end(), isSame);
}

} // namespace emend::inline repair_impl
