#pragma once

// Ranges and edits as the Language Server Protocol counts them by default.

#include "emend/diagnostics/Diagnostic.h"
#include "emend/support/SourceText.h"

namespace emend {

/// Both count from 0, and `character` counts UTF-16 code units.
struct LspPosition {
  std::uint32_t line = 0;
  std::uint32_t character = 0;

  friend bool operator==(LspPosition, LspPosition) = default;
};

/// Half-open.
struct LspRange {
  LspPosition start;
  LspPosition end;

  friend bool operator==(LspRange, LspRange) = default;
};

struct LspTextEdit {
  LspRange range;
  /// In UTF-8.
  std::string newText;
};

LspRange toLsp(const SourceText& source, TextRange range);

/// The fixes of one repair, converted in order, are a valid list of edits to one document.
LspTextEdit toLsp(const SourceText& source, const TextEdit& edit);

} // namespace emend
