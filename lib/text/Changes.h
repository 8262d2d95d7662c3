#pragma once

// Edits to a text, taken together. They ascend and do not overlap.

#include "emend/diagnostics/Diagnostic.h"

#include <span>

namespace emend::inline text_impl {

constexpr TextRange rangeBetween(std::size_t begin, std::size_t end) {
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

/// Appends the part `range` of `text` as the changes, which lie in that range, leave it.
void appendChanged(std::string& result, std::string_view text, TextRange range,
                   std::span<const TextEdit> changes);

/// The fixes of the diagnostics, or nothing if one of them has none.
std::optional<std::vector<TextEdit>> fixesOf(std::span<const Diagnostic> diagnostics);

/// True if some edit deletes or replaces a token that has no text, which no person could do.
bool removesEmptyToken(std::span<const Diagnostic> diagnostics);

/// The whole text with the fixes that the diagnostics have.
std::string withFixes(std::string_view text, std::span<const Diagnostic> diagnostics);

/// Gives every range in a diagnostic its place in another text.
template <typename Move>
void moveRanges(Diagnostic& diagnostic, Move move) {
  diagnostic.range = move(diagnostic.range);
  if (diagnostic.fix)
    diagnostic.fix->range = move(diagnostic.fix->range);
  for (Note& note : diagnostic.notes)
    if (note.range)
      note.range = move(*note.range);
}

} // namespace emend::inline text_impl
