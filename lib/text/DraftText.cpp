#include "text/DraftText.h"

#include "support/Characters.h"

#include <cassert>
#include <cstring>

namespace emend::inline text_impl {

std::uint32_t DraftText::lineStart(std::uint32_t offset) const {
  constexpr std::uint32_t reach = 1000;
  const std::uint32_t least = std::max(forgotten_, offset - std::min(offset, reach));
  while (offset > least && !isLineEnd(from(offset - 1).front()))
    --offset;
  return offset;
}

TextEdit DraftText::apply(TextEdit edit) {
  assert(edit.range.begin >= floor_ && edit.range.begin >= forgotten_);
  const std::size_t removed = edit.range.end - edit.range.begin;
  if (start_ + removed < edit.text.size()) {
    const std::size_t room = edit.text.size() + buffer_.size() / 8 + 64;
    buffer_.insert(0, room, ' ');
    start_ += room;
  }
  const std::size_t kept = edit.range.begin - forgotten_;
  const std::size_t start = start_ + removed - edit.text.size();
  std::memmove(&buffer_[start], &buffer_[start_], kept);
  edit.text.copy(&buffer_[start + kept], edit.text.size());
  start_ = start;

  const TextRange original{edit.range.begin - floor_ + originalFloor_,
                           edit.range.end - floor_ + originalFloor_};
  floor_ = edit.range.begin + static_cast<std::uint32_t>(edit.text.size());
  originalFloor_ = original.end;
  edit.range = original;
  map_.add(edit);
  return edit;
}

void DraftText::forgetBefore(std::uint32_t offset) {
  assert(offset >= forgotten_ && offset <= floor_);
  start_ += offset - forgotten_;
  forgotten_ = offset;
}

} // namespace emend::inline text_impl
