#include "lsp/Buffer.h"

#include "support/Characters.h"
#include "support/Utf8.h"

#include <algorithm>

namespace emend::lsp {

Buffer::Buffer(std::string text, PositionEncoding encoding)
    : text_(std::move(text)), encoding_(encoding), lineStarts_(findLineStarts(0, text_.size())) {
  lineStarts_.insert(lineStarts_.begin(), 0);
}

/// The starts of the lines that follow a line end in the half-open range.
std::vector<std::uint32_t> Buffer::findLineStarts(std::size_t begin, std::size_t end) const {
  std::vector<std::uint32_t> starts;
  for (std::size_t at = begin; at < end; ++at)
    if (text_[at] == '\n' || (text_[at] == '\r' && text_[at + 1] != '\n'))
      starts.push_back(static_cast<std::uint32_t>(at + 1));
  return starts;
}

std::uint32_t Buffer::unitsIn(std::uint32_t begin, std::uint32_t end) const {
  if (encoding_ == PositionEncoding::Utf8)
    return end - begin;
  std::uint32_t units = 0;
  for (const unsigned char byte : std::string_view(text_).substr(begin, end - begin)) {
    const bool startsCharacter = (byte & 0xC0) != 0x80;
    const bool needsSurrogates = byte >= 0xF0 && encoding_ == PositionEncoding::Utf16;
    units += (startsCharacter ? 1 : 0) + (needsSurrogates ? 1 : 0);
  }
  return units;
}

std::uint32_t Buffer::placeOf(LspPosition position) const {
  if (position.line >= lineStarts_.size())
    return static_cast<std::uint32_t>(text_.size());
  std::uint32_t place = lineStarts_[position.line];
  for (std::uint32_t left = position.character; place < text_.size() && !isLineEnd(text_[place]);) {
    const std::uint32_t next = place + decodeUtf8(text_, place).length;
    const std::uint32_t units = unitsIn(place, next);
    if (units > left)
      break;
    left -= units;
    place = next;
  }
  return place;
}

std::uint32_t Buffer::offsetOf(LspPosition position) const {
  return std::max(placeOf(position), markSize()) - markSize();
}

std::uint32_t Buffer::lineOf(std::uint32_t offset) const {
  const auto next =
      std::upper_bound(lineStarts_.begin(), lineStarts_.end(), std::uint64_t{offset} + markSize());
  return static_cast<std::uint32_t>(next - lineStarts_.begin() - 1);
}

LspPosition Buffer::positionOf(std::uint32_t offset) const {
  const auto place = static_cast<std::uint32_t>(
      std::min<std::uint64_t>(std::uint64_t{offset} + markSize(), text_.size()));
  if (const std::uint32_t line = lineOf(offset); line != lastPosition_.line) {
    lastPlace_ = lineStarts_[line];
    lastPosition_ = {line, 0};
  }
  if (place >= lastPlace_)
    lastPosition_.character += unitsIn(lastPlace_, place);
  else
    lastPosition_.character -= unitsIn(place, lastPlace_);
  lastPlace_ = place;
  return lastPosition_;
}

void Buffer::replace(LspRange range, std::string_view text) {
  const auto [begin, end] = std::minmax({placeOf(range.start), placeOf(range.end)});
  text_.replace(begin, end - begin, text);
  // The byte before the change may be a CR that has gained or lost its LF.
  const std::uint32_t from = begin == 0 ? 0 : begin - 1;
  const auto first = std::upper_bound(lineStarts_.begin(), lineStarts_.end(), from);
  const auto last = std::upper_bound(first, lineStarts_.end(), end);
  const auto growth = static_cast<std::uint32_t>(text.size() - (end - begin));
  std::for_each(last, lineStarts_.end(), [growth](std::uint32_t& start) { start += growth; });
  const std::vector<std::uint32_t> added = findLineStarts(from, begin + text.size());
  lineStarts_.insert(lineStarts_.erase(first, last), added.begin(), added.end());
  lastPlace_ = 0;
  lastPosition_ = {};
}

} // namespace emend::lsp
