#pragma once

#include "emend/support/Result.h"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace emend {

enum class Encoding : std::uint8_t { Utf8, Utf16LittleEndian, Utf16BigEndian, Windows1252 };

/// What a column counts. A byte that is not valid UTF-8 counts as one of each.
enum class ColumnUnit : std::uint8_t {
  /// Bytes of the file as saved, as in Clang's fix-its.
  Byte,
  /// Unicode code points.
  Character,
  /// UTF-16 code units, as in the Language Server Protocol.
  Utf16,
  /// Cells of a terminal with tab stops of 8, as in GNU diagnostics.
  Display,
};

/// Both count from 1. Lines end in LF, CRLF or CR.
struct Position {
  std::uint32_t line = 1;
  std::uint32_t column = 1;

  friend bool operator==(Position, Position) = default;
};

/// A file as UTF-8 text, with the way back to the bytes that were saved. Offsets count bytes of
/// text(); one past its end stands for the end. Lines are indexed when a place is first asked for,
/// and each answer then takes constant time, however long the line.
/// Immutable, cheap to copy, and safe to share between threads.
class SourceText {
public:
  /// Takes a file in UTF-8 or UTF-16, with or without a byte-order mark, or in Windows-1252.
  /// A binary file is an error. Text that is mostly UTF-8 keeps its invalid bytes.
  static Result<SourceText> decode(std::string saved);

  /// Refers to UTF-8 text, which must outlive the result and be shorter than 4 GiB.
  static SourceText view(std::string_view text);

  /// Without a byte-order mark. If this came from decode(), a NUL follows it.
  std::string_view text() const;
  /// The bytes that this was made from.
  std::string_view saved() const;
  Encoding encoding() const;

  /// The offset in saved() of an offset in text().
  std::size_t savedOffset(std::size_t offset) const;
  Position position(std::size_t offset, ColumnUnit unit) const;
  /// The offset at which the line that holds `offset` starts.
  std::size_t lineStart(std::size_t offset) const;

  /// UTF-8 `text` in the file's encoding, with '?' for a character that the encoding lacks.
  std::string encode(std::string_view text) const;

private:
  struct State;
  explicit SourceText(std::shared_ptr<const State> state);

  std::shared_ptr<const State> state_;
};

} // namespace emend
