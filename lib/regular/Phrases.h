#pragma once

#include "emend/regular/Rearrangement.h"

namespace emend::inline regular_impl {

inline constexpr std::uint8_t unpaired = UINT8_MAX;

/// `sources` has, for each symbol of the second word, its partner in the first, or `unpaired`.
std::vector<Phrase> phrasesOf(std::span<const std::uint8_t> sources);

Error tooLongToRearrange(std::size_t length);

} // namespace emend::inline regular_impl
