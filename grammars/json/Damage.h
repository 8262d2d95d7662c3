#pragma once

#include "json/Scanner.h"

#include <string>

namespace emend::json {

/// What a stretch of whole tokens may have been meant as.
struct Reading {
  std::size_t begin = 0;
  std::size_t end = 0;
  /// JSON's own tokens, or nothing.
  std::string meant;
  std::string message;
  /// See Mend.
  std::uint8_t extraCost = 0;
  float penalty = 0;
  /// If true, `meant` is no tokens but the same comment in JSON's own form.
  bool isComment = false;
};

/// Splits a text that is not all sound into tokens. Each piece of damage becomes one unknown token,
/// chosen so that the strings after it pair their quotes rightly, even on the same line.
std::vector<Reading> readDamaged(Scan& scan, Comments comments);

} // namespace emend::json
