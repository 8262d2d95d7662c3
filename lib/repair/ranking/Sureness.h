#pragma once

// When an edit counts as sure. Its rivals tell only part of that, since the author may have meant a
// larger change, which no search lists. That is likelier after some sorts of edit, and wherever the
// repaired text still looks odd. So such edits need a wider margin over their rivals.
//
// The numbers are those of a logistic regression, rounded. docs/ranking.md says on what data.

#include "repair/ranking/RankFeatures.h"

namespace emend::inline repair_impl::ranking {

/// The odds that an edit must have against all its rivals of the same cost together, beyond its
/// wariness.
inline constexpr Score sureMargin = 9 * oneBit / 2;
/// Better odds than these say nothing more.
inline constexpr Score widestMargin = 10 * oneBit;
/// The odds that it must have against each rival that costs 1 more.
inline constexpr Score sureMarginOverDearer = 3 * oneBit;

/// How much more of a margin the edits of a hunk need to be sure.
inline Score warinessOf(const Evidence& hunk) {
  Score slips = 0;
  for (auto slip = static_cast<std::size_t>(Feature::SlipMissingBrackets);
       slip <= static_cast<std::size_t>(Feature::SlipWrapping); ++slip)
    slips += hunk.features[slip];
  // The closers that a text lacks at its end count as one edit.
  const Score edits = hunk[Feature::Insert] + hunk[Feature::Delete] + hunk[Feature::Replace] +
                      hunk[Feature::Mend] + slips - hunk[Feature::InsertionsAtEnd];
  const auto ifAny = [](Score count, Score halfBits) {
    return count > 0 ? halfBits * oneBit / 2 : 0;
  };
  const bool endsText = hunk[Feature::InsertionsAtEnd] > 0;
  return ifAny(edits - oneBit, 8) + ifAny(slips, 7) + ifAny(hunk[Feature::Mend], 5) +
         ifAny(hunk[Feature::Delete], 3) + (hunk.oddWords + (endsText ? 0 : hunk.oddGaps)) / 2;
}

} // namespace emend::inline repair_impl::ranking
