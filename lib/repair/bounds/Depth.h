#pragma once

#include "grammar/Tables.h"

#include <array>
#include <numeric>

namespace emend::inline repair_impl {

/// Openers less closers, for each family of brackets.
struct Depth {
  std::array<std::int32_t, Bracket::mostFamilies> of{};

  Depth() = default;
  explicit Depth(Bracket bracket) { of[bracket.family] = std::int32_t{bracket.depth}; }

  std::int64_t total() const { return std::accumulate(of.begin(), of.end(), std::int64_t{0}); }

  friend Depth operator+(Depth a, const Depth& b) {
    for (std::size_t family = 0; family < a.of.size(); ++family)
      a.of[family] += b.of[family];
    return a;
  }
  friend Depth operator-(Depth a, const Depth& b) {
    for (std::size_t family = 0; family < a.of.size(); ++family)
      a.of[family] -= b.of[family];
    return a;
  }
  friend bool operator==(const Depth&, const Depth&) = default;
};

} // namespace emend::inline repair_impl
