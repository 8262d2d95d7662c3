#pragma once

#include "emend/diagnostics/Lsp.h"

#include <vector>

namespace emend::lsp {

/// What the `character` of a position counts.
enum class PositionEncoding : std::uint8_t { Utf8, Utf16, Utf32 };

/// The text of an open file, with an index of its lines that follows the client's changes. All text
/// must be valid UTF-8. Lines end in LF, CRLF or CR.
class Buffer {
public:
  Buffer(std::string text, PositionEncoding encoding);

  /// Without a byte-order mark, and followed by a NUL. Offsets count its bytes.
  std::string_view text() const { return std::string_view(text_).substr(markSize()); }

  /// A position past the end of its line or of the text stands for that end, and one inside a
  /// character for the start of that.
  std::uint32_t offsetOf(LspPosition position) const;
  LspPosition positionOf(std::uint32_t offset) const;
  std::uint32_t lineOf(std::uint32_t offset) const;

  /// The ends of the range may come in either order.
  void replace(LspRange range, std::string_view text);

private:
  std::uint32_t markSize() const { return text_.starts_with("\xEF\xBB\xBF") ? 3 : 0; }
  // These count from the start of `text_`.
  std::uint32_t placeOf(LspPosition position) const;
  std::uint32_t unitsIn(std::uint32_t begin, std::uint32_t end) const;
  std::vector<std::uint32_t> findLineStarts(std::size_t begin, std::size_t end) const;

  std::string text_;
  PositionEncoding encoding_;
  std::vector<std::uint32_t> lineStarts_;
  /// The last position that was asked for, so that many on one long line take linear time.
  mutable std::uint32_t lastPlace_ = 0;
  mutable LspPosition lastPosition_;
};

} // namespace emend::lsp
