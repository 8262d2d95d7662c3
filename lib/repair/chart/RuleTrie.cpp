#include "repair/chart/RuleTrie.h"

#include "support/HashMap.h"

#include <algorithm>

namespace emend::inline repair_impl {

RuleTrie::RuleTrie(const Tables& tables) {
  HashMap<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> numbers;
  for (const Tables::Rule& rule : tables.rules) {
    if (rule.nonterminal == 0)
      continue;
    std::uint32_t prefix = 0;
    for (const std::uint32_t symbol : rule.right) {
      const auto [known, isNew] =
          numbers.tryEmplace({prefix, symbol}, static_cast<std::uint32_t>(prefixes.size()));
      if (isNew) {
        prefixes.push_back({prefix, symbol});
        if (prefix != 0 && symbol >= tables.classCount)
          joins.push_back(known->second);
        if (symbol < tables.classCount)
          endingInToken.push_back(known->second);
      }
      prefix = known->second;
    }
    rules.push_back({rule.nonterminal, prefix});
  }
  std::stable_sort(joins.begin(), joins.end(), [&](std::uint32_t a, std::uint32_t b) {
    return prefixes[a].symbol < prefixes[b].symbol;
  });
}

} // namespace emend::inline repair_impl
