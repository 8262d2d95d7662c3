// Places are found from milestones: the counts at every 256th byte, which one pass records.
// Measuring from the start of the line instead would be quadratic on a file of one long line.
#include "emend/support/SourceText.h"

#include "support/Encodings.h"
#include "support/Utf8.h"
#include "support/Width.h"

#include <algorithm>
#include <cstring>
#include <mutex>
#include <vector>

namespace emend {
namespace {

constexpr std::size_t milestoneSpacing = 256;
constexpr std::uint32_t tabWidth = 8;

/// An amount of text, in each unit.
struct Extent {
  std::uint32_t bytes = 0;
  std::uint32_t characters = 0;
  std::uint32_t utf16Units = 0;
};

/// True if the eight bytes at `offset` are there, and all are ASCII from the space on.
bool isPlainWord(std::string_view text, std::size_t offset) {
  std::uint64_t word = 0;
  if (offset + sizeof word > text.size())
    return false;
  std::memcpy(&word, text.data() + offset, sizeof word);
  return ((word | (word - 0x2020202020202020)) & 0x8080808080808080) == 0;
}

/// A place between two characters.
struct Place {
  Extent here;
  Extent lineStart;
  std::uint32_t line = 1;
  /// Cells since the start of the line.
  std::uint32_t cells = 0;

  /// Moves past every character that ends at or before `target`.
  void advance(std::string_view text, std::size_t target) {
    while (here.bytes < target) {
      if (isPlainWord(text.substr(0, target), here.bytes)) {
        here = {here.bytes + 8, here.characters + 8, here.utf16Units + 8};
        cells += 8;
        continue;
      }
      const auto [code, length, valid] = decodeUtf8(text, here.bytes);
      if (here.bytes + length > target)
        return;
      here = {here.bytes + length, here.characters + 1, here.utf16Units + (length == 4 ? 2 : 1)};
      cells += code == '\t' ? tabWidth - cells % tabWidth : length == 1 ? 1 : displayWidth(code);
      if (code == '\n' || (code == '\r' && !text.substr(here.bytes).starts_with('\n'))) {
        ++line;
        lineStart = here;
        cells = 0;
      }
    }
  }
};

} // namespace

struct SourceText::State {
  std::string ownedSaved;
  std::string ownedText;
  std::string_view saved;
  std::string_view text;
  DetectedEncoding form;
  mutable std::once_flag indexed;
  mutable std::vector<Place> milestones;

  Place placeOf(std::size_t offset) const {
    std::call_once(indexed, [this] {
      milestones.reserve(text.size() / milestoneSpacing + 1);
      Place place;
      for (std::size_t target = 0; target <= text.size(); target += milestoneSpacing) {
        place.advance(text, target);
        milestones.push_back(place);
      }
    });
    offset = std::min(offset, text.size());
    Place place = milestones[offset / milestoneSpacing];
    place.advance(text, offset);
    return place;
  }

  std::uint32_t savedLength(Extent extent) const {
    if (form.encoding == Encoding::Utf8)
      return extent.bytes;
    return form.encoding == Encoding::Windows1252 ? extent.characters : 2 * extent.utf16Units;
  }
};

SourceText::SourceText(std::shared_ptr<const State> state) : state_(std::move(state)) {}

Result<SourceText> SourceText::decode(std::string saved) {
  const Result<DetectedEncoding> form = detectEncoding(saved);
  if (!form)
    return form.error();
  auto state = std::make_shared<State>();
  state->form = *form;
  state->saved = state->ownedSaved = std::move(saved);
  state->text = state->saved.substr(form->markLength);
  if (form->encoding != Encoding::Utf8)
    state->text = state->ownedText = convertToUtf8(state->text, form->encoding);
  if (std::max(state->text.size(), state->saved.size()) >= UINT32_MAX)
    return Error{"text is larger than the limit of 4 GiB"};
  return SourceText(std::move(state));
}

SourceText SourceText::view(std::string_view text) {
  auto state = std::make_shared<State>();
  state->saved = state->text = text;
  return SourceText(std::move(state));
}

std::string_view SourceText::text() const {
  return state_->text;
}

std::string_view SourceText::saved() const {
  return state_->saved;
}

Encoding SourceText::encoding() const {
  return state_->form.encoding;
}

std::size_t SourceText::savedOffset(std::size_t offset) const {
  if (encoding() == Encoding::Utf8)
    return state_->form.markLength + std::min(offset, text().size());
  return state_->form.markLength + state_->savedLength(state_->placeOf(offset).here);
}

Position SourceText::position(std::size_t offset, ColumnUnit unit) const {
  const auto [here, lineStart, line, cells] = state_->placeOf(offset);
  switch (unit) {
  case ColumnUnit::Byte: {
    const auto mark = static_cast<std::uint32_t>(line == 1 ? state_->form.markLength : 0);
    return {line, 1 + mark + state_->savedLength(here) - state_->savedLength(lineStart)};
  }
  case ColumnUnit::Character:
    return {line, 1 + here.characters - lineStart.characters};
  case ColumnUnit::Utf16:
    return {line, 1 + here.utf16Units - lineStart.utf16Units};
  case ColumnUnit::Display:
    break;
  }
  return {line, 1 + cells};
}

std::size_t SourceText::lineStart(std::size_t offset) const {
  return state_->placeOf(offset).lineStart.bytes;
}

std::string SourceText::encode(std::string_view text) const {
  return convertFromUtf8(text, encoding());
}

} // namespace emend
