#include "support/Encodings.h"

#include "support/Utf8.h"

#include <llvm/ADT/StringExtras.h>

#include <algorithm>
#include <array>
#include <optional>

namespace emend::inline support_impl {
namespace {

using namespace std::string_view_literals;

/// Whether a file is binary, or UTF-16 without a mark, is judged by its start.
constexpr std::size_t sampleLength = 1024;

/// The bytes from 0x80 to 0x9F in Windows-1252. All others stand for their own value.
constexpr std::array<char16_t, 32> windows1252{
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};

char32_t fromWindows1252(char byte) {
  const auto value = static_cast<unsigned char>(byte);
  return value >= 0x80 && value < 0xA0 ? windows1252[value - 0x80] : value;
}

char toWindows1252(char32_t code) {
  if (code < 0x80 || (code >= 0xA0 && code <= 0xFF))
    return static_cast<char>(code);
  const auto* found = std::find(windows1252.begin(), windows1252.end(), code);
  return found == windows1252.end() ? '?' : static_cast<char>(0x80 + (found - windows1252.begin()));
}

char32_t unitAt(std::string_view bytes, std::size_t offset, Encoding order) {
  const std::size_t high = order == Encoding::Utf16LittleEndian ? 1 : 0;
  return static_cast<unsigned char>(bytes[offset + high]) << 8 |
         static_cast<unsigned char>(bytes[offset + 1 - high]);
}

void appendUnit(std::string& bytes, char32_t unit, Encoding order) {
  const bool lowFirst = order == Encoding::Utf16LittleEndian;
  bytes += static_cast<char>(lowFirst ? unit : unit >> 8);
  bytes += static_cast<char>(lowFirst ? unit >> 8 : unit);
}

/// True for the controls that text files do not hold: all but white space, escape and Ctrl-Z.
bool isAlien(char32_t code) {
  return code < ' ' && (code < '\t' || code > '\r') && code != 0x1A && code != 0x1B;
}

/// Source text is largely ASCII, so in UTF-16 the high byte of many units is zero.
bool looksLikeUtf16(std::string_view sample, Encoding order) {
  std::size_t ascii = 0;
  for (std::size_t offset = 0; offset + 1 < sample.size(); offset += 2) {
    const char32_t unit = unitAt(sample, offset, order);
    if (isAlien(unit))
      return false;
    ascii += unit < 0x80 ? 1 : 0;
  }
  return ascii >= 2 && ascii > sample.size() / 6;
}

/// A stray control character is a fault to repair. Only a good share of them makes a file binary.
bool looksBinary(std::string_view sample) {
  const auto aliens = static_cast<std::size_t>(std::count_if(
      sample.begin(), sample.end(), [](unsigned char byte) { return isAlien(byte); }));
  const std::size_t least = sample.find('\0') == std::string_view::npos ? 8 : 2;
  return aliens >= least && aliens > sample.size() / 32;
}

/// False where reading a byte as Windows-1252 gives nothing that people type: a byte that it leaves
/// unassigned, part of a backslash escape, or a superscript or accent that follows no word.
bool readsAsWindows1252(std::string_view bytes, std::size_t offset) {
  const char32_t code = fromWindows1252(bytes[offset]);
  const std::string_view before = bytes.substr(0, offset);
  if ((code >= 0x80 && code < 0xA0) || before.ends_with('\\') || before.ends_with("\\u"))
    return false;
  return std::u32string_view(U"¹²³¨¯¸ˆ˜").find(code) == std::u32string_view::npos ||
         (offset > 0 && llvm::isAlnum(before.back()));
}

/// Windows-1252 seldom forms a valid UTF-8 sequence by chance, so each counts against it.
bool looksLikeWindows1252(std::string_view bytes) {
  std::ptrdiff_t evidence = 0;
  for (std::size_t offset = skipAscii(bytes, 0); offset < bytes.size();) {
    const Utf8Character character = decodeLongUtf8(bytes, offset);
    if (character.valid)
      evidence -= character.length;
    else if (readsAsWindows1252(bytes, offset))
      ++evidence;
    offset = skipAscii(bytes, offset + character.length);
  }
  return evidence > 0;
}

std::optional<DetectedEncoding> detectUtf16(std::string_view sample) {
  if (sample.starts_with("\xFF\xFE"))
    return DetectedEncoding{Encoding::Utf16LittleEndian, 2};
  if (sample.starts_with("\xFE\xFF"))
    return DetectedEncoding{Encoding::Utf16BigEndian, 2};
  if (sample.find('\0') != std::string_view::npos)
    for (const Encoding order : {Encoding::Utf16LittleEndian, Encoding::Utf16BigEndian})
      if (looksLikeUtf16(sample, order))
        return DetectedEncoding{order, 0};
  return std::nullopt;
}

} // namespace

Result<DetectedEncoding> detectEncoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
    return Error{"file is in UTF-32; save it as UTF-8"};
  const std::string_view sample = bytes.substr(0, sampleLength);
  if (const std::optional<DetectedEncoding> utf16 = detectUtf16(sample)) {
    if (bytes.size() % 2 != 0)
      return Error{"UTF-16 file ends in the middle of a character"};
    return *utf16;
  }
  if (looksBinary(sample))
    return Error{"file is binary, not text"};
  if (bytes.starts_with("\xEF\xBB\xBF"))
    return DetectedEncoding{Encoding::Utf8, 3};
  return DetectedEncoding{looksLikeWindows1252(bytes) ? Encoding::Windows1252 : Encoding::Utf8, 0};
}

std::string_view titleOf(Encoding encoding) {
  switch (encoding) {
  case Encoding::Utf16LittleEndian:
    return "UTF-16LE";
  case Encoding::Utf16BigEndian:
    return "UTF-16BE";
  case Encoding::Windows1252:
    return "Windows-1252";
  case Encoding::Utf8:
    break;
  }
  return "UTF-8";
}

std::string convertToUtf8(std::string_view bytes, Encoding from) {
  std::string text;
  if (from == Encoding::Windows1252) {
    for (const char byte : bytes)
      appendUtf8(text, fromWindows1252(byte));
    return text;
  }
  for (std::size_t offset = 0; offset + 1 < bytes.size(); offset += 2) {
    char32_t code = unitAt(bytes, offset, from);
    const char32_t next = offset + 3 < bytes.size() ? unitAt(bytes, offset + 2, from) : 0;
    if ((code & 0xFC00) == 0xD800 && (next & 0xFC00) == 0xDC00) {
      code = 0x10000 + ((code & 0x3FF) << 10 | (next & 0x3FF));
      offset += 2;
    } else if ((code & 0xF800) == 0xD800) {
      code = replacementCharacter;
    }
    appendUtf8(text, code);
  }
  return text;
}

std::string convertFromUtf8(std::string_view text, Encoding to) {
  if (to == Encoding::Utf8)
    return std::string(text);
  std::string bytes;
  for (std::size_t offset = 0; offset < text.size();) {
    const Utf8Character character = decodeUtf8(text, offset);
    offset += character.length;
    if (to == Encoding::Windows1252) {
      bytes += toWindows1252(character.code);
    } else if (character.code < 0x10000) {
      appendUnit(bytes, character.code, to);
    } else {
      appendUnit(bytes, 0xD800 | (character.code - 0x10000) >> 10, to);
      appendUnit(bytes, 0xDC00 | (character.code & 0x3FF), to);
    }
  }
  return bytes;
}

} // namespace emend::inline support_impl
