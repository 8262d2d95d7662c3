#pragma once

#include "c/Readings.h"

namespace emend::c {

/// Changes the tokens to some readings, which are in order and do not overlap. The ranges of those
/// that leave no token are added to `skipped`.
void applyReadings(std::vector<Token>& tokens, std::span<const Reading> readings,
                   std::vector<TextRange>& skipped);

/// A missing token is put right after its predecessor. So that the `;` of `int f(void) PURE` comes
/// last, the token before such a gap takes in the attributes that end its line. `gaps` are the
/// offsets of the tokens before which one is missing, and `skipped` the attributes, in any order.
void moveGapsPastAttributes(Scan& scan, std::span<const std::uint32_t> gaps,
                            std::vector<TextRange> skipped);

} // namespace emend::c
