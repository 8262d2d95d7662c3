#pragma once

#include "emend/text/PositionMap.h"

#include <string>
#include <string_view>

namespace emend::inline text_impl {

/// A text that is being repaired from top to bottom. Offsets count the text as it now is.
///
/// The unread rest of the text never moves: an edit shifts the text before it instead, and of that
/// only what has not been forgotten. So the cost of an edit does not grow with the file.
class DraftText {
public:
  explicit DraftText(std::string_view text) : buffer_(text) {}

  /// The text from an offset that has not been forgotten to the end. A NUL follows it.
  std::string_view from(std::uint32_t offset) const {
    return std::string_view(buffer_).substr(start_ + (offset - forgotten_));
  }

  /// Where the line that holds `offset` starts, as far as that is near and not forgotten.
  std::uint32_t lineStart(std::uint32_t offset) const;

  /// The end of the last edit. No later one may start before it.
  std::uint32_t floor() const { return floor_; }

  /// Makes an edit, and returns it as an edit of the original text.
  TextEdit apply(TextEdit edit);

  void forgetBefore(std::uint32_t offset);

  const PositionMap& map() const { return map_; }

private:
  std::string buffer_;
  /// The offset of the first byte that is kept, and its index in the buffer.
  std::uint32_t forgotten_ = 0;
  std::size_t start_ = 0;
  std::uint32_t floor_ = 0;
  /// The offset in the original text that stands for `floor_`.
  std::uint32_t originalFloor_ = 0;
  PositionMap map_;
};

} // namespace emend::inline text_impl
