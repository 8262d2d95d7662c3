#pragma once

#include "c/Kinds.h"
#include "lexing/Scan.h"

namespace emend::c {

/// Splits C into tokens. Every identifier but a keyword is a Name.
class Scanner {
public:
  /// Reads from `offset` up to the next directive, and returns the offset of its `#`, or the size
  /// of the text if there is none.
  std::size_t scanCode(Scan& scan, std::size_t offset) { return run(scan, offset, false); }

  /// Reads the directive at `offset`, and returns the offset of its line end.
  std::size_t scanDirective(Scan& scan, std::size_t offset);

  /// True if a backslash and line end stood inside what may be one token.
  bool sawSplitToken() const { return sawSplitToken_; }

private:
  std::size_t run(Scan& scan, std::size_t offset, bool inDirective);

  /// Once a comment runs to the end of the text, so does every later one.
  bool commentsClose_ = true;
  bool sawSplitToken_ = false;
};

} // namespace emend::c
