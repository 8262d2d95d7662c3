#pragma once

// Characters that word processors, web pages and input methods put in place of ASCII.

#include <cstddef>
#include <string>
#include <string_view>

namespace emend::inline lexing_impl {

/// A character and the ASCII that it passes for.
struct Lookalike {
  /// In bytes; 0 if the character is none.
  std::size_t length = 0;
  /// A space for every odd space, visible or not.
  std::string ascii;

  bool isSpace() const { return ascii == " "; }
  bool isQuote() const { return ascii == "\"" || ascii == "'"; }
  bool isMark() const { return length > 0 && !isSpace() && !isQuote(); }
};

/// For the character that `text` starts with.
Lookalike lookalikeAt(std::string_view text);

/// A string that opens with a typographic quote and closes on the same line.
struct TypographicString {
  /// In bytes, with both quotes; 0 if there is none.
  std::size_t length = 0;
  char quote = '"';
  std::string_view content;
};

/// For the string that `text` starts with.
TypographicString typographicStringAt(std::string_view text);

/// How much of `text`, which starts no token, is one piece of damage. At least 1.
std::size_t strayLength(std::string_view text);

/// `text` with ASCII in place of each lookalike.
std::string withAscii(std::string_view text);

/// The diagnostic for the run of odd spaces that `text` starts with.
std::string oddSpaceMessage(std::string_view text);

} // namespace emend::inline lexing_impl
