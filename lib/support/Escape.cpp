#include "support/Escape.h"

#include "support/Utf8.h"

#include <cstdio>

namespace emend::inline support_impl {
namespace {

/// Controls, and the characters that are invisible or that reorder or break a line.
bool isHidden(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code <= 0xA0) || code == 0xAD || code == 0x61C ||
         (code >= 0x200B && code <= 0x200F) || (code >= 0x2028 && code <= 0x202F) ||
         (code >= 0x2060 && code <= 0x2069) || code == 0xFEFF;
}

void appendNumber(std::string& text, const char* format, unsigned number) {
  char digits[16];
  text.append(digits, std::snprintf(digits, sizeof digits, format, number));
}

} // namespace

std::string quoteJson(std::string_view text) {
  std::string quoted = "\"";
  for (std::size_t offset = 0; offset < text.size();) {
    const Utf8Character character = decodeUtf8(text, offset);
    offset += character.length;
    if (character.code == '"' || character.code == '\\')
      quoted += '\\';
    if (character.code == '\n')
      quoted += "\\n";
    else if (character.code == '\r')
      quoted += "\\r";
    else if (character.code == '\t')
      quoted += "\\t";
    else if (isHidden(character.code))
      appendNumber(quoted, "\\u%04x", character.code);
    else
      appendUtf8(quoted, character.code);
  }
  quoted += '"';
  return quoted;
}

std::string escapeForTerminal(std::string_view text) {
  std::string escaped;
  for (std::size_t offset = 0; offset < text.size();) {
    const Utf8Character character = decodeUtf8(text, offset);
    if (!character.valid)
      appendNumber(escaped, "<%02X>", static_cast<unsigned char>(text[offset]));
    else if (isHidden(character.code))
      appendNumber(escaped, "<U+%04X>", character.code);
    else
      escaped += text.substr(offset, character.length);
    offset += character.length;
  }
  return escaped;
}

std::string quoteC(std::string_view text) {
  std::string quoted = "\"";
  for (const char byte : text) {
    if (byte == '"' || byte == '\\')
      quoted += '\\';
    if (byte == '\n')
      quoted += "\\n";
    else if (byte == '\t')
      quoted += "\\t";
    else if (byte >= ' ' && byte <= '~')
      quoted += byte;
    else
      appendNumber(quoted, "\\%03o", static_cast<unsigned char>(byte));
  }
  quoted += '"';
  return quoted;
}

} // namespace emend::inline support_impl
