#pragma once

#include "emend/regular/EditSystem.h"

#include <array>

namespace emend::inline regular_impl {

/// What slips cost, in hundredths. Letters count from 0 for `a`.
struct TypingWeights {
  static constexpr std::size_t letterCount = 26;
  /// In place of the letter before, at the start of a word.
  static constexpr std::size_t wordStart = letterCount;
  using Row = std::array<std::uint8_t, letterCount>;

  /// By the letter before in the word that was meant, then by the letter that was left out.
  std::array<Row, letterCount + 1> insertion;
  /// By the letter before in the word that was meant, then by the letter that was typed.
  std::array<Row, letterCount + 1> deletion;
  /// By the letter that was typed, then by the one that was meant.
  std::array<Row, letterCount> replacement;
  /// By the two letters, as typed.
  std::array<Row, letterCount> swap;
  /// What a replacement or a swap costs more at the start of a word.
  std::uint8_t firstReplacement;
  std::uint8_t firstSwap;

  /// These two are set, not learned: the misspellings have only the letters from a to z.
  static constexpr int wrongCase = 30;
  static constexpr int otherSlip = 120;
};

/// The weights of EditSystem::typing().
const TypingWeights& learnedTypingWeights();

/// The system whose state is the last letter written.
EditSystem typingSystem(const TypingWeights& weights);

} // namespace emend::inline regular_impl
