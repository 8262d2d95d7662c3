#include "lexing/Lookalikes.h"

#include "lexing/Scan.h"
#include "support/Utf8.h"

namespace emend::inline lexing_impl {
namespace {

std::string asciiFor(char32_t code) {
  constexpr char32_t fullWidthShift = 0xFF01 - '!';
  if (code >= 0xFF01 && code <= 0xFF5E)
    return std::string(1, static_cast<char>(code - fullWidthShift));
  if (code >= 0x2000 && code <= 0x200F)
    return " ";
  if (code >= 0x2010 && code <= 0x2015)
    return "-";
  // clang-format off
  switch (code) {
  case 0x0085: case 0x00A0: case 0x1680: case 0x2028: case 0x2029: case 0x202F: case 0x205F:
  case 0x2060: case 0x3000: case 0xFEFF:
    return " ";
  case 0x00AB: case 0x00BB: case 0x201C: case 0x201D: case 0x201E: case 0x201F: case 0x2033:
    return "\"";
  case 0x00B4: case 0x2018: case 0x2019: case 0x201A: case 0x201B: case 0x2032:
    return "'";
  case 0x00D7: case 0x2217: return "*";
  case 0x00F7: case 0x2215: return "/";
  case 0x037E: return ";";
  case 0x2026: return "...";
  case 0x2212: return "-";
  case 0x2264: return "<=";
  case 0x2265: return ">=";
  case 0x3001: return ",";
  case 0x3002: return ".";
  case 0x3010: return "[";
  case 0x3011: return "]";
  default: return "";
  }
  // clang-format on
}

bool isUnreadable(char byte) {
  const auto code = static_cast<unsigned char>(byte);
  return code >= 0x7F || (code < ' ' && (code < '\t' || code > '\r'));
}

} // namespace

Lookalike lookalikeAt(std::string_view text) {
  if (text.empty() || static_cast<unsigned char>(text[0]) < 0x80)
    return {};
  const Utf8Character character = decodeUtf8(text, 0);
  std::string ascii = asciiFor(character.code);
  return {ascii.empty() ? std::size_t{0} : character.length, std::move(ascii)};
}

TypographicString typographicStringAt(std::string_view text) {
  const Lookalike opener = lookalikeAt(text);
  if (!opener.isQuote())
    return {};
  const char quote = opener.ascii[0];
  for (std::size_t end = opener.length; end < text.size() && !isLineEnd(text[end]); ++end) {
    const Lookalike closer =
        text[end] == quote ? Lookalike{1, {quote}} : lookalikeAt(text.substr(end));
    if (closer.ascii == opener.ascii)
      return {end + closer.length, quote, text.substr(opener.length, end - opener.length)};
    if (text[end] == '\\' && text.substr(end + 1).starts_with(quote))
      ++end;
  }
  return {};
}

std::size_t strayLength(std::string_view text) {
  if (const std::size_t length = typographicStringAt(text).length)
    return length;
  const Lookalike first = lookalikeAt(text);
  std::size_t end = std::max<std::size_t>(first.length, 1);
  if (first.isSpace()) {
    for (;;) {
      const std::size_t next = skipBlanks(text, end);
      const Lookalike more = lookalikeAt(text.substr(next));
      if (!more.isSpace())
        break;
      end = next + more.length;
    }
  } else if (first.isMark()) {
    for (Lookalike more; (more = lookalikeAt(text.substr(end))).isMark();)
      end += more.length;
  } else if (first.length == 0 && isUnreadable(text[0])) {
    while (end < text.size() && isUnreadable(text[end]) && !lookalikeAt(text.substr(end)).length)
      ++end;
  }
  return end;
}

std::string withAscii(std::string_view text) {
  std::string result;
  for (std::size_t offset = 0; offset < text.size();) {
    const Lookalike character = lookalikeAt(text.substr(offset));
    result += character.length ? character.ascii : std::string(1, text[offset]);
    offset += std::max<std::size_t>(character.length, 1);
  }
  return result;
}

std::string oddSpaceMessage(std::string_view text) {
  const char32_t code = decodeUtf8(text, 0).code;
  if (code == 0x00A0 || code == 0x2007 || code == 0x202F)
    return "non-breaking space in place of a space";
  if ((code >= 0x200B && code <= 0x200F) || code == 0x2060 || code == 0xFEFF)
    return "invisible character outside a string";
  return "Unicode space in place of a plain one";
}

} // namespace emend::inline lexing_impl
