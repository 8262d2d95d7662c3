#pragma once

// In Shift-JIS, GBK and Big5 the second byte of a character may be that of `\`, `]` or `}`, and
// in those and EUC-KR any byte may pass for a typographic mark. Which of them a file is in cannot
// be told for sure, but all agree on where its characters start and end, and syntax needs no more.

#include "emend/support/SourceText.h"

#include <optional>
#include <utility>
#include <vector>

namespace emend::inline support_impl {

struct MaskedText {
  /// SourceText::text(), with a '?' for each byte of a character that is not ASCII.
  std::string text;
  /// The half-open ranges that are masked, ascending. There is at least one.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> ranges;
  /// The encodings that the bytes allow, as a phrase: "Shift-JIS or GBK".
  std::string encodings;

  /// Whether a masked byte lies in the half-open range or, if that is empty, on both its sides.
  bool hides(std::uint32_t begin, std::uint32_t end) const;
};

/// Nothing unless the file is well formed in one of those encodings and unlike Western text.
std::optional<MaskedText> maskDoubleBytes(const SourceText& source);

} // namespace emend::inline support_impl
