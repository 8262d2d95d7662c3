#include "automata/Text.h"

#include "support/Utf8.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace emend::inline automata_impl {
namespace {

template <typename Number>
std::optional<Number> parseNumber(std::string_view text) {
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size())
    return std::nullopt;
  return value;
}

bool isUtf8(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    const Utf8Character character = decodeUtf8(text, offset);
    if (!character.valid)
      return false;
    offset += character.length;
  }
  return true;
}

} // namespace

std::string_view takeLine(std::string_view& text) {
  const auto* end =
      std::find_if(text.begin(), text.end(), [](char c) { return c == '\n' || c == '\r'; });
  const std::string_view line = text.substr(0, end - text.begin());
  text.remove_prefix(line.size());
  text.remove_prefix(text.starts_with("\r\n") ? 2 : !text.empty());
  return line;
}

std::string_view trimmed(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view blank : {" ", "\t", "\xC2\xA0"}) {
      if (text.starts_with(blank))
        text.remove_prefix(blank.size());
      if (text.ends_with(blank))
        text.remove_suffix(blank.size());
    }
  }
  return text;
}

std::vector<std::string_view> splitFields(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> fields;
  for (std::size_t begin = text.find_first_not_of(separators); begin != text.npos;) {
    const std::size_t end = text.find_first_of(separators, begin);
    fields.push_back(text.substr(begin, end - begin));
    begin = text.find_first_not_of(separators, end);
  }
  return fields;
}

std::optional<double> parseReal(std::string_view text) {
  const std::optional<double> value = parseNumber<double>(text);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

std::string spellReal(double value) {
  std::array<char, 40> digits{};
  return {digits.begin(),
          std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed).ptr};
}

std::optional<std::uint32_t> parseWhole(std::string_view text) {
  return parseNumber<std::uint32_t>(text);
}

std::string quotedExcerpt(std::string_view text) {
  constexpr std::size_t longest = 40;
  if (text.size() <= longest)
    return std::string("'").append(text) + "'";
  return std::string("'").append(text.substr(0, startOfCharacter(text, longest))) + "...'";
}

Result<std::vector<NumberedLine>> filledLines(std::string_view text) {
  if (text.starts_with("\xEF\xBB\xBF"))
    text.remove_prefix(3);
  std::vector<NumberedLine> lines;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const NumberedLine line{number, takeLine(text)};
    if (!isUtf8(line.text))
      return line.error("the text is not valid UTF-8");
    if (!trimmed(line.text).empty())
      lines.push_back(line);
    if (lines.size() > Nfa::largestSize)
      return Error{"the file is too large: the limit is " + std::to_string(Nfa::largestSize) +
                   " lines"};
  }
  return lines;
}

} // namespace emend::inline automata_impl
