#pragma once

#include "emend/regular/Correction.h"
#include "regular/WordIndex.h"

#include <functional>

namespace emend::inline regular_impl {

/// True if nearestByTyping can serve: the input has only the letters from a to z, and neither it
/// nor any word is longer than WordIndex::reach.
bool suitsTypingWalk(const WordIndex& index, WordView input);

/// The words that cost at most `margin` more than the nearest under EditSystem::typing(), in no
/// order and without their edits. `likely` holds at least one word of the lexicon; the nearer they
/// are, the faster the search. `exactCost` is asked about words with other symbols than a to z.
std::vector<Correction> nearestByTyping(const WordIndex& index, WordView input,
                                        std::span<const Word> likely, double margin,
                                        const std::function<double(WordView)>& exactCost);

} // namespace emend::inline regular_impl
