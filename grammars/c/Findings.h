#pragma once

#include "emend/diagnostics/Diagnostic.h"

#include <optional>
#include <vector>

namespace emend::c {

/// The errors that were met in a file, in the order of the text, and how certain each is.
struct Findings {
  std::vector<TextRange> certain;
  /// Each with the reason for the doubt.
  std::vector<Note> doubted;
  /// A doubt that holds to the end of the file. Nothing is added after it.
  std::optional<Note> rest;

  /// As Lexed::doubts, for a text of this size.
  std::vector<Note> doubts(std::uint32_t size) &&;
};

} // namespace emend::c
