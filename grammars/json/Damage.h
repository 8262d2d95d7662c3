#pragma once

#include "lexing/Scan.h"

namespace emend::json {

/// Decides how far damaged text reaches. Each piece becomes one unknown token, chosen so that the
/// strings after it pair their quotes rightly, even on the same line.
class DamageReader {
public:
  explicit DamageReader(Scan& scan) : scan_(scan), text_(scan.text) {}

  /// Adds the token at `offset`, where scanSound() stopped, and returns its end.
  std::size_t read(std::size_t offset);

private:
  std::size_t endOfString(std::size_t begin);
  std::size_t endOfOpenString(std::size_t lineEnd) const;
  std::size_t endOfComment(std::size_t begin);
  std::size_t endOfBareText(std::size_t begin);
  std::size_t endOfWord(std::size_t begin) const;

  /// The first unescaped `quote` or line end at or after `offset`.
  std::size_t findQuote(std::size_t offset, char quote) const;
  bool isQuote(std::size_t offset) const { return offset < text_.size() && text_[offset] == '"'; }
  bool followsPunctuation(std::size_t quote) const;
  bool precedesPunctuation(std::size_t quote) const;
  bool seemsToClose(std::size_t quote) const;

  Scan& scan_;
  std::string_view text_;
  // What earlier searches found, so that no text is searched over and over.
  std::size_t nextQuote_ = 0;
  std::size_t searchedForCloser_ = 0;
  bool commentsClose_ = true;
};

} // namespace emend::json
