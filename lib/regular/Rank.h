#pragma once

#include "emend/automata/Lexicon.h"
#include "emend/regular/Correction.h"

#include <algorithm>

namespace emend::inline regular_impl {

/// Sorts by cost, then by falling frequency if there is a lexicon, then by word.
inline void rank(std::vector<Correction>& corrections, const Lexicon* lexicon) {
  std::sort(corrections.begin(), corrections.end(), [&](const Correction& a, const Correction& b) {
    if (a.cost != b.cost)
      return a.cost < b.cost;
    if (lexicon && lexicon->hasFrequencies())
      if (const auto x = lexicon->frequency(a.word), y = lexicon->frequency(b.word); x != y)
        return x > y;
    return a.word < b.word;
  });
}

} // namespace emend::inline regular_impl
