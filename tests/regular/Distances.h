// Distances between two words, straight from their definitions.
#pragma once

#include "automata/Oracles.h"
#include "emend/regular/Correction.h"
#include "emend/regular/EditSystem.h"

#include <array>
#include <limits>

namespace emend::test {

inline constexpr double infinite = std::numeric_limits<double>::infinity();

/// `price(from, to)` is the cost of one edit, and `swap` that of exchanging two neighbours.
template <typename Price>
double weightedDistance(WordView a, WordView b, const Price& price, double swap = infinite) {
  std::vector<double> table((a.size() + 1) * (b.size() + 1), infinite);
  const auto at = [&](std::size_t i, std::size_t j) -> double& {
    return table[i * (b.size() + 1) + j];
  };
  at(0, 0) = 0;
  for (std::size_t i = 0; i <= a.size(); ++i)
    for (std::size_t j = 0; j <= b.size(); ++j) {
      double& cell = at(i, j);
      if (i > 0)
        cell = std::min(cell, at(i - 1, j) + price(a[i - 1], noSymbol));
      if (j > 0)
        cell = std::min(cell, at(i, j - 1) + price(noSymbol, b[j - 1]));
      if (i > 0 && j > 0)
        cell = std::min(cell,
                        at(i - 1, j - 1) + (a[i - 1] == b[j - 1] ? 0 : price(a[i - 1], b[j - 1])));
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        cell = std::min(cell, at(i - 2, j - 2) + swap);
    }
  return table.back();
}

inline double levenshtein(WordView a, WordView b) {
  return weightedDistance(a, b, [](Symbol, Symbol) { return 1.0; });
}

/// The restricted form, in which swapped symbols are not edited again.
inline double damerau(WordView a, WordView b) {
  return weightedDistance(
      a, b, [](Symbol, Symbol) { return 1.0; }, 1);
}

inline double hamming(WordView a, WordView b) {
  return weightedDistance(a, b, [](Symbol from, Symbol to) {
    return from == noSymbol || to == noSymbol ? infinite : 1.0;
  });
}

inline constexpr std::array metrics{Metric::Levenshtein, Metric::Damerau, Metric::Hamming};

inline double distance(Metric metric, WordView a, WordView b) {
  return (metric == Metric::Levenshtein ? levenshtein
          : metric == Metric::Damerau   ? damerau
                                        : hamming)(a, b);
}

/// Whether the edits fit `input` and turn it into the correction's word.
inline bool replays(WordView input, const Correction& correction) {
  Word word(input);
  for (std::size_t index = correction.edits.size(); index-- > 0;) {
    const SymbolEdit& edit = correction.edits[index];
    if (edit.from == edit.to || (edit.from != noSymbol && input.at(edit.position) != edit.from))
      return false;
    word.replace(edit.position, edit.from != noSymbol, edit.to != noSymbol, edit.to);
  }
  return word == correction.word;
}

} // namespace emend::test
