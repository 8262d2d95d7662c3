#pragma once

#include "c/Classify.h"

namespace emend::c {

/// What came of reading a file's names again.
struct Verdict {
  /// As those of Lexed.
  std::optional<bool> isLegal = {};
  std::optional<Course> course = {};
  /// As Lexed::doubts, in the order of the text.
  std::vector<Note> doubts = {};
};

/// Runs the parser over a classified scan. Where it fails, and another reading of the names that
/// the file does not declare is likelier than a slip, the tokens are changed to that reading.
Verdict rereadNames(Scan& scan, const Grammar& grammar, const Directives& directives,
                    const OpenNames& open, const Setting& setting);

} // namespace emend::c
