#pragma once

// Where a value ends when its quotes cannot be trusted. Quotes and bare text are judged by what
// follows them, and by what the open brackets say must come next.

#include <cstddef>
#include <string_view>

namespace emend::json {

/// What the text before a value makes of it.
enum class Place { Top, Element, Key, Member };

/// A mark that may open or close a string: ", ', `, a typographic quote, or \".
struct Quote {
  /// In bytes; 0 if there is none.
  std::size_t length = 0;
  bool isDouble = false;
};

/// For the start of `text`.
Quote quoteAt(std::string_view text);

/// Whether `text` starts as a comment does in JavaScript or in a shell.
bool startsComment(std::string_view text);

struct StringExtent {
  std::size_t contentEnd = 0;
  /// The same as `contentEnd` if nothing closes the string.
  std::size_t end = 0;

  bool isClosed() const { return end > contentEnd; }
};

/// Finds the ends of the values in one text, in time that is linear in all.
class Extents {
public:
  explicit Extents(std::string_view text) : text_(text), budget_(16 * text.size() + 65'536) {}

  /// For the string that a quote at `begin` opens.
  StringExtent ofString(std::size_t begin, Place place);

  /// The end of text that starts with no quote. It takes in a closing quote that ends it.
  std::size_t ofBareText(std::size_t begin, Place place);

  /// The end of a comment that starts at `begin`, closed or not.
  std::size_t ofComment(std::size_t begin);

  /// The first offset from `offset` on that is neither white space nor in a comment.
  std::size_t skipTrivia(std::size_t offset);

private:
  /// The next unescaped quote from `offset` on that may close `opener`, or the end of the line.
  std::size_t findQuote(std::size_t offset, std::string_view opener);
  StringExtent acrossLines(std::size_t begin, std::size_t lineEnd, std::string_view opener);
  bool endsValue(std::size_t after, Place place, bool isFirstQuote);
  bool startsNext(std::size_t offset, Place place);
  bool startsKey(std::size_t offset);
  bool opensNextString(std::size_t quote, std::size_t begin, Place place);
  bool startsSoundValue(std::size_t offset) const;
  std::size_t endOfWord(std::size_t begin) const;
  std::size_t endOfBrackets(std::size_t opener);
  bool followsPunctuation(std::size_t offset) const;

  char at(std::size_t offset) const { return offset < text_.size() ? text_[offset] : '\0'; }
  /// Counts work that may be done again for the next value. False once there has been too much.
  bool spend(std::size_t bytes);

  std::string_view text_;
  std::size_t budget_;
  bool commentsClose_ = true;
};

} // namespace emend::json
