#pragma once

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstdint>

namespace emend::inline repair_impl::ranking {

/// A negated logarithm of odds, in 256ths of a bit: lower is likelier. All of ranking works in
/// integers, so that every machine ranks alike.
using Score = std::int32_t;
/// The sum of the scores along a path.
using TotalScore = std::int64_t;
inline constexpr Score oneBit = 256;

/// A probability, as a share of `certain`.
using Chance = std::uint64_t;
inline constexpr unsigned chanceBits = 24;
inline constexpr Chance certain = Chance{1} << chanceBits;

/// How far x lies below log2(1 + x), for a fraction x of oneBit; a parabola is close enough.
constexpr Score logarithmBulge(Score fraction) {
  return fraction * (oneBit - fraction) * 88 >> 16;
}

/// The binary logarithm, taking 0 for 1.
constexpr Score logarithm(std::uint64_t value) {
  const int zeros = std::countl_zero(std::max<std::uint64_t>(value, 1));
  const auto fraction = static_cast<Score>(value << zeros >> 55 & 0xFF);
  return (63 - zeros) * oneBit + fraction + logarithmBulge(fraction);
}

constexpr Score scoreOfChance(Chance chance) {
  return Score{chanceBits} * oneBit - logarithm(chance);
}

/// The chance of something that was seen `count` times in `context` occasions. The prior counts for
/// as much as `strength` occasions more.
constexpr Chance estimateChance(std::uint32_t count, std::uint32_t context, std::uint32_t strength,
                                Chance prior) {
  const Chance mass = (Chance{std::min(count, context)} << chanceBits) + strength * prior;
  return std::max<Chance>(mass / (context + strength), 1);
}

/// Requires score >= 0.
constexpr Chance chanceOfScore(TotalScore score) {
  assert(score >= 0);
  if (score >= TotalScore{chanceBits} * oneBit)
    return 0;
  const Score exponent = Score{chanceBits} * oneBit - static_cast<Score>(score);
  const Score fraction = exponent % oneBit;
  return static_cast<Chance>(oneBit + fraction - logarithmBulge(fraction)) << exponent / oneBit >>
         8;
}

/// The score of either of two things that exclude each other.
constexpr TotalScore scoreOfEither(TotalScore one, TotalScore other) {
  const TotalScore best = std::min(one, other);
  return best + scoreOfChance(certain + chanceOfScore(std::max(one, other) - best));
}

} // namespace emend::inline repair_impl::ranking
