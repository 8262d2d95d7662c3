#pragma once

#include "emend/diagnostics/Diagnostic.h"
#include "emend/support/SourceText.h"

namespace emend::inline diagnostics_impl {

/// The line on which a range starts, fit for a terminal: escaped, without tabs, and clipped around
/// the range. Making one takes constant time, however long the line.
struct Excerpt {
  Excerpt(const SourceText& source, TextRange range);

  std::string line;
  /// The cells of `line` that come before the range, and that the range takes.
  std::size_t cellsBefore = 0;
  std::size_t cellsInside = 0;
};

} // namespace emend::inline diagnostics_impl
