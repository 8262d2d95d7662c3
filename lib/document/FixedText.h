#pragma once

#include "emend/text/PositionMap.h"

#include <functional>
#include <span>

namespace emend::inline document_impl {

/// A text with some fixes made in it, and the way back to the original.
class FixedText {
public:
  struct Change {
    TextRange before;
    TextRange after;
    /// True if the fix mends damaged text, and false if it inserts, deletes or replaces a token.
    bool isMend = false;
  };

  /// Makes the fixes of those `diagnostics` that `isWanted` holds for, as applyFixes() would.
  FixedText(std::string_view original, std::span<const Diagnostic> diagnostics,
            const std::function<bool(const Diagnostic&)>& isWanted);

  const std::string& text() const { return text_; }
  /// In the order of the text.
  std::span<const Change> changes() const { return changes_; }

  /// The first change that a range of text() overlaps, or lies strictly around or inside.
  const Change* changeIn(TextRange range) const;

  /// The least range of the original that gave a range of text().
  TextRange toOriginal(TextRange range) const { return map_.toOriginal(range); }

private:
  std::string text_;
  std::vector<Change> changes_;
  PositionMap map_;
};

} // namespace emend::inline document_impl
