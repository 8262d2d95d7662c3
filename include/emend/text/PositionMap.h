#pragma once

#include "emend/diagnostics/Diagnostic.h"

#include <cstdint>
#include <vector>

namespace emend {

/// Leads from offsets in a repaired text back to those in the text that the user wrote.
class PositionMap {
public:
  /// Records the next edit. Its range is in the original text, and not before the last one's end.
  void add(const TextEdit& edit);

  /// An offset in text that an edit wrote leads to the start of what that edit replaced.
  std::uint32_t toOriginal(std::uint32_t offset) const;

  /// A range that ends in text that an edit wrote is taken to the end of what that edit replaced.
  /// A token that was inserted therefore gets an empty range, and one that was replaced the range
  /// of the old one.
  TextRange toOriginal(TextRange range) const;

private:
  struct Step {
    TextRange original;
    TextRange repaired;
  };

  std::vector<Step> steps_;
};

} // namespace emend
