#pragma once

#include "c/Dialect.h"
#include "c/Kinds.h"
#include "emend/diagnostics/Diagnostic.h"
#include "lexing/Scan.h"

namespace emend::c {

/// An error for Lexed::errors, whose fix puts `text` in place of the half-open range.
Diagnostic lexerError(std::size_t begin, std::size_t end, std::string text, std::string message,
                      std::string code = "damaged-token");

/// Splits C into tokens. Every identifier but a keyword is a Name.
class Scanner {
public:
  explicit Scanner(Dialect dialect = {}) : dialect_(dialect) {}

  /// Reads from `offset` up to the next directive, and returns the offset of its `#`, or the size
  /// of the text if there is none.
  std::size_t scanCode(Scan& scan, std::size_t offset) { return run(scan, offset, false); }

  /// Reads the directive at `offset`, and returns the offset of its line end.
  std::size_t scanDirective(Scan& scan, std::size_t offset);

  /// What was read as if it were right, and is not: a non-breaking space, or a comment or number
  /// that the dialect lacks. The caller takes out those that no compiler would see.
  std::vector<Diagnostic> errors;
  /// The offsets at which a backslash and line end stood inside what may be one token.
  std::vector<std::uint32_t> splitTokens;

private:
  std::size_t run(Scan& scan, std::size_t offset, bool inDirective);
  /// The offset after the raw string whose quote is at `quote`, or 0 if it is none.
  std::size_t endOfRawString(std::string_view text, std::size_t quote);
  void replaceLineComment(std::string_view text, std::size_t begin, std::size_t end);
  void checkSeparators(std::string_view text, std::size_t begin, std::size_t end);
  void replaceNoBreakSpaces(std::string_view text, std::size_t begin, std::size_t end);

  Dialect dialect_;
  /// Once a comment runs to the end of the text, so does every later one.
  bool commentsClose_ = true;
  /// Each search for the end of a raw string that fails reads the whole rest of the text.
  int failuresLeft_ = 16;
};

} // namespace emend::c
