#include "json/Spelling.h"

#include "emend/regular/Similarity.h"
#include "support/Utf8.h"
#include "json/Scanner.h"

#include <algorithm>
#include <charconv>

namespace emend::json {
namespace {

constexpr std::string_view hexDigits = "0123456789abcdefABCDEF";

bool hasHexDigits(std::string_view text, std::size_t count) {
  return text.size() >= count && text.substr(0, count).find_first_not_of(hexDigits) == text.npos;
}

/// The length of the legal escape that `text` starts with, or 0.
std::size_t escapeLength(std::string_view text, bool isPath) {
  if (text.size() < 2)
    return 0;
  if (text[1] == 'u')
    return hasHexDigits(text.substr(2), 4) ? 6 : 0;
  return isOneOf(text[1], isPath ? "\"\\" : "\"\\/bfnrt") ? 2 : 0;
}

std::string escaped(unsigned char byte) {
  constexpr std::string_view special = "\"\\\b\f\n\r\t";
  if (const std::size_t index = special.find(static_cast<char>(byte)); index != special.npos)
    return {'\\', "\"\\bfnrt"[index]};
  return {'\\', 'u', '0', '0', hexDigits[byte / 16], hexDigits[byte % 16]};
}

/// Removes the digits that `text` starts with, and returns them.
std::string_view takeDigits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool take(std::string_view& text, std::string_view any) {
  const bool found = !text.empty() && isOneOf(text[0], any);
  text.remove_prefix(found ? 1 : 0);
  return found;
}

} // namespace

std::optional<std::vector<TokenKind>> kindsOf(std::string_view text) {
  const std::string terminated(text);
  Scan scan(terminated);
  if (scanSound(scan, 0) < text.size())
    return std::nullopt;
  std::vector<TokenKind> kinds;
  kinds.reserve(scan.tokens.size());
  for (const Token& token : scan.tokens)
    kinds.push_back(token.kind);
  return kinds;
}

std::string quoted(std::string_view content) {
  // In C:\new\dir, the \n is no more an escape than the \d.
  const bool isPath = content.size() > 3 && content.substr(1, 2) == ":\\";
  std::string result = "\"";
  for (std::size_t offset = 0; offset < content.size();) {
    const std::string_view rest = content.substr(offset);
    const Utf8Character character = decodeUtf8(content, offset);
    std::size_t length = character.length;
    if (rest[0] == '\\' && escapeLength(rest, isPath) > 0) {
      length = escapeLength(rest, isPath);
      result += rest.substr(0, length);
    } else if (rest.starts_with("\\'")) {
      length = 2;
      result += '\'';
    } else if (!isPath && rest.starts_with("\\x") && hasHexDigits(rest.substr(2), 2)) {
      length = 4;
      result.append("\\u00").append(rest.substr(2, 2));
    } else if (!character.valid || character.code < ' ' || isOneOf(rest[0], "\"\\")) {
      result += escaped(static_cast<unsigned char>(rest[0]));
    } else {
      result += rest.substr(0, length);
    }
    offset += length;
  }
  return result + '"';
}

std::optional<std::string> literalFor(std::string_view word) {
  const std::string lower = lowered(word);
  for (const char* literal : {"true", "false", "null"})
    if (similarity(literal, lower) != Similarity::Different)
      return literal;
  for (const char* nothing : {"none", "nil", "undefined", "nan", "infinity", "-infinity"})
    if (lower == nothing)
      return "null";
  return std::nullopt;
}

std::optional<std::string> numberFor(std::string_view word) {
  std::string result = word.starts_with('-') ? "-" : "";
  take(word, "+-");
  if (word.starts_with("0x") || word.starts_with("0X")) {
    std::uint64_t value = 0;
    const char* const end = word.data() + word.size();
    const std::from_chars_result read = std::from_chars(word.data() + 2, end, value, 16);
    if (read.ec != std::errc() || read.ptr != end)
      return std::nullopt;
    return result + std::to_string(value);
  }
  std::string_view whole = takeDigits(word);
  const bool hasPoint = take(word, ".");
  const std::string_view fraction = takeDigits(word);
  if (whole.empty() && fraction.empty())
    return std::nullopt;
  whole.remove_prefix(std::min(whole.size(), whole.find_first_not_of('0')));
  result += whole.empty() ? "0" : whole;
  if (hasPoint)
    result.append(".").append(fraction.empty() ? "0" : fraction);
  const std::string_view exponent = word;
  if (take(word, "eE")) {
    take(word, "+-");
    if (!takeDigits(word).empty())
      result += exponent;
  }
  return word.empty() ? std::optional(result) : std::nullopt;
}

} // namespace emend::json
