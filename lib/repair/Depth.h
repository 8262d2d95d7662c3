#pragma once

#include "grammar/Tables.h"

#include <array>

namespace emend {

/// Openers less closers, for each family of brackets.
struct Depth {
  std::array<std::int32_t, Bracket::mostFamilies> of{};

  Depth() = default;
  explicit Depth(Bracket bracket) { of[bracket.family] = std::int32_t{bracket.depth}; }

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

} // namespace emend
