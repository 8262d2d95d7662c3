#include "support/DoubleByte.h"

#include "support/Characters.h"
#include "support/Utf8.h"

#include <algorithm>

namespace emend::inline support_impl {
namespace {

constexpr bool isIn(unsigned char byte, int lowest, int highest) {
  return byte >= lowest && byte <= highest;
}

/// The length of the character that starts with these two bytes, or 0 if none does.
using LengthOf = std::size_t (*)(unsigned char lead, unsigned char trail);

struct Scheme {
  std::string_view name;
  LengthOf lengthOf;
};

/// Shift-JIS is last, as it takes many lead bytes of the others for characters of one byte.
constexpr Scheme schemes[] = {
    {"GBK",
     [](unsigned char lead, unsigned char trail) -> std::size_t {
       return isIn(lead, 0x81, 0xFE) && isIn(trail, 0x40, 0xFE) && trail != 0x7F ? 2 : 0;
     }},
    {"Big5",
     [](unsigned char lead, unsigned char trail) -> std::size_t {
       const bool isTrail = isIn(trail, 0x40, 0x7E) || isIn(trail, 0xA1, 0xFE);
       return isIn(lead, 0xA1, 0xF9) && isTrail ? 2 : 0;
     }},
    {"EUC-KR",
     [](unsigned char lead, unsigned char trail) -> std::size_t {
       return isIn(lead, 0xA1, 0xFE) && isIn(trail, 0xA1, 0xFE) ? 2 : 0;
     }},
    {"Shift-JIS", [](unsigned char lead, unsigned char trail) -> std::size_t {
       if (isIn(lead, 0xA1, 0xDF))
         return 1;
       const bool isLead = isIn(lead, 0x81, 0x9F) || isIn(lead, 0xE0, 0xFC);
       return isLead && isIn(trail, 0x40, 0xFC) && trail != 0x7F ? 2 : 0;
     }}};

bool isUtf8(std::string_view bytes) {
  for (std::size_t offset = skipAscii(bytes, 0); offset < bytes.size();) {
    const Utf8Character character = decodeLongUtf8(bytes, offset);
    if (!character.valid)
      return false;
    offset = skipAscii(bytes, offset + character.length);
  }
  return true;
}

using Ranges = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

/// The runs of characters beyond ASCII. There are none if the bytes do not fit the scheme, or if
/// they could as well be Western letters, which stand singly and mostly within words.
Ranges runsOf(std::string_view bytes, const Scheme& scheme) {
  constexpr char noBreakSpace = '\xA0';
  Ranges runs;
  bool isTelling = false;
  for (std::size_t offset = skipAscii(bytes, 0); offset < bytes.size();) {
    const char trail = offset + 1 < bytes.size() ? bytes[offset + 1] : '\0';
    const std::size_t length = scheme.lengthOf(bytes[offset], trail);
    if (length == 0)
      return {};
    const bool continuesRun = !runs.empty() && runs.back().second == offset;
    const bool followsLetter = offset > 0 && isLetter(bytes[offset - 1]);
    if (length == 2 && bytes[offset] != noBreakSpace)
      isTelling |= continuesRun || trail == '\\' || ((trail & 0x80) != 0 && !followsLetter);
    if (!continuesRun)
      runs.emplace_back(static_cast<std::uint32_t>(offset), 0);
    runs.back().second = static_cast<std::uint32_t>(offset + length);
    offset = skipAscii(bytes, offset + length);
  }
  return isTelling ? runs : Ranges{};
}

/// Turns ranges of a file into ranges of the UTF-8 text that has one character for each byte.
void moveToText(Ranges& ranges, std::string_view text) {
  std::uint32_t saved = 0;
  std::uint32_t offset = 0;
  const auto move = [&](std::uint32_t& place) {
    for (; saved < place; ++saved)
      offset += decodeUtf8(text, offset).length;
    place = offset;
  };
  for (auto& [begin, end] : ranges) {
    move(begin);
    move(end);
  }
}

} // namespace

bool MaskedText::hides(std::uint32_t begin, std::uint32_t end) const {
  const auto next = std::partition_point(ranges.begin(), ranges.end(),
                                         [&](const auto& range) { return range.second <= begin; });
  return next != ranges.end() && next->first < end;
}

std::optional<MaskedText> maskDoubleBytes(const SourceText& source) {
  const std::string_view saved = source.saved();
  const bool isConverted = source.encoding() == Encoding::Windows1252;
  // Even a damaged byte-order mark leaves no doubt.
  if (saved.starts_with("\xEF\xBB") ||
      (!isConverted && (source.encoding() != Encoding::Utf8 || isUtf8(saved))))
    return std::nullopt;
  MaskedText masked;
  std::vector<std::string_view> names;
  for (const Scheme& scheme : schemes) {
    Ranges runs = runsOf(saved, scheme);
    if (runs.empty())
      continue;
    names.push_back(scheme.name);
    if (masked.ranges.empty())
      masked.ranges = std::move(runs);
  }
  if (names.empty())
    return std::nullopt;
  for (std::size_t index = 0; index < names.size(); ++index)
    masked.encodings.append(index == 0                  ? ""
                            : index + 1 == names.size() ? " or "
                                                        : ", ")
        .append(names[index]);
  if (isConverted)
    moveToText(masked.ranges, source.text());
  masked.text = source.text();
  for (const auto& [begin, end] : masked.ranges)
    std::fill(masked.text.begin() + begin, masked.text.begin() + end, '?');
  return masked;
}

} // namespace emend::inline support_impl
