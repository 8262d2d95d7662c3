#include "json/Spelling.h"

#include "emend/regular/Similarity.h"
#include "emend/repair/Recognizer.h"
#include "json.emend.h"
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
  if (scanPlainly(scan, Comments::Forbidden) == Soundness::Unreadable)
    return std::nullopt;
  std::vector<TokenKind> kinds;
  kinds.reserve(scan.tokens.size());
  for (const Token& token : scan.tokens)
    kinds.push_back(token.kind);
  return kinds;
}

bool isDocument(const std::vector<TokenKind>& kinds) {
  Recognizer recognizer(jsonGrammar());
  return std::all_of(kinds.begin(), kinds.end(),
                     [&](TokenKind kind) { return recognizer.push(kind); }) &&
         recognizer.push(endToken);
}

std::string enquoted(std::string_view content) {
  // In C:\new\dir, the \n is no more an escape than the \d.
  const bool isPath = content.size() > 3 && isLetter(content[0]) && content.substr(1, 2) == ":\\";
  std::string result = "\"";
  for (std::size_t offset = 0; offset < content.size();) {
    const std::string_view rest = content.substr(offset);
    const Utf8Character character = decodeUtf8(content, offset);
    std::size_t length = character.length;
    if (rest[0] == '\\' && escapeLength(rest, isPath) > 0) {
      length = escapeLength(rest, isPath);
      result += rest.substr(0, length);
    } else if (!isPath && rest.size() > 1 && rest[0] == '\\' && isLineEnd(rest[1])) {
      length = 1;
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

std::string quotedLiterally(std::string_view text) {
  std::string content;
  for (const char byte : text)
    content.append(byte == '\\' ? 2 : 1, byte);
  return enquoted(content);
}

std::string unescaped(std::string_view text, bool withLineEnds) {
  std::string result;
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    const char next = text[offset] == '\\' && offset + 1 < text.size() ? text[offset + 1] : '\0';
    if (isOneOf(next, "\"\\"))
      result += text[++offset];
    else if (withLineEnds && isOneOf(next, "nrt"))
      result += text[++offset] == 'n' ? '\n' : next == 'r' ? '\r' : '\t';
    else
      result += text[offset];
  }
  return result;
}

std::string_view withoutCutEscape(std::string_view content) {
  std::size_t whole = 0;
  for (std::size_t offset = 0; offset < content.size();) {
    const std::string_view rest = content.substr(offset);
    const std::size_t length = rest[0] == '\\' ? escapeLength(rest, false) : 1;
    if (length == 0 && rest.size() < 6 &&
        (rest.size() == 1 || (rest[1] == 'u' && hasHexDigits(rest.substr(2), rest.size() - 2))))
      break;
    offset += std::max<std::size_t>(length, 1);
    // The first half of a surrogate pair counts only with the second.
    if (length != 6 || !isOneOf(rest[2], "dD") || !isOneOf(rest[3], "89abAB"))
      whole = offset;
  }
  return content.substr(0, whole);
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

std::optional<std::string> numberFor(std::string_view written) {
  std::string plain;
  for (std::size_t offset = 0; offset < written.size(); ++offset)
    if (written[offset] != '_' || offset == 0 || offset + 1 == written.size() ||
        !isDigit(written[offset - 1]) || !isDigit(written[offset + 1]))
      plain += written[offset];
  std::string_view word = plain;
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
  // The zeros that start a postcode or an account number are data.
  if ((whole.empty() && fraction.empty()) || (whole.size() > 1 && whole[0] == '0'))
    return std::nullopt;
  result += whole.empty() ? "0" : whole;
  if (hasPoint)
    result.append(".").append(fraction.empty() ? "0" : fraction);
  const std::string_view exponent = word;
  if (take(word, "eE")) {
    take(word, "+-");
    const bool isCutOff = takeDigits(word).empty();
    result.append(exponent).append(isCutOff ? "0" : "");
  }
  return word.empty() ? std::optional(result) : std::nullopt;
}

} // namespace emend::json
