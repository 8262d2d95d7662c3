#pragma once

#include "emend/repair/Input.h"
#include "support/Characters.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace emend::inline lexing_impl {

class TextMemory;

/// What a re2c scanner reads and what it writes.
class Scan {
public:
  /// `source` must be followed by a NUL.
  explicit Scan(std::string_view source, TextMemory* earlier = nullptr);
  Scan(Scan&&) = default;
  Scan& operator=(Scan&&) = default;
  ~Scan();

  const unsigned char* at(std::size_t offset) const {
    return reinterpret_cast<const unsigned char*>(text.data()) + offset;
  }
  std::uint32_t offsetOf(const unsigned char* place) const {
    return static_cast<std::uint32_t>(place - at(0));
  }
  std::string_view spelling(const Token& token) const {
    return {text.data() + token.begin, token.end - token.begin};
  }

  [[gnu::always_inline]] void add(TokenKind kind, const unsigned char* begin,
                                  const unsigned char* end) {
    makeRoom(1, offsetOf(end));
    Token& token = tokens.emplace_back();
    token.kind = kind;
    token.begin = offsetOf(begin);
    token.end = offsetOf(end);
  }

  /// Makes the next token one of the notables.
  void markNext() { notables.push_back(static_cast<std::uint32_t>(tokens.size())); }

  /// Makes room for `count` more tokens, the last of which ends at `offset`.
  void makeRoom(std::size_t count, std::size_t offset) {
    if (tokens.size() + count > tokens.capacity()) [[unlikely]]
      grow(count, offset);
  }

  // Each of the following adds an unknown token that starts at `begin`, and returns its end.

  /// For text that starts no token: one character, a run of odd spaces or of unreadable bytes, or
  /// a string in typographic quotes.
  const unsigned char* addStray(const unsigned char* begin);

  /// For a quote that nothing closes. The token is the quote alone, unless the line goes on with
  /// one of `commentStarts` where a comment is unlikely, as in a URL: then it takes the whole rest.
  const unsigned char* addLoneQuote(const unsigned char* begin,
                                    std::initializer_list<std::string_view> commentStarts);

  /// For a comment or long string that nothing closes. The token takes the rest of the line, and
  /// any lines after it that start with `*`.
  const unsigned char* addUnclosed(const unsigned char* begin);

  std::string_view text;
  /// For KnownLines. It may be null.
  TextMemory* memory;
  std::vector<Token> tokens;
  /// Where each token starts that mends should be sought for: every unknown one, and legal
  /// ones that often come from a slip, such as a string that runs straight into a word.
  std::vector<std::uint32_t> suspects;
  /// The indices of the few tokens that the language wants to look at again, if it has any such.
  std::vector<std::uint32_t> notables;

private:
  void grow(std::size_t count, std::size_t offset);
  const unsigned char* addUnknown(std::size_t begin, std::size_t end);
};

/// Writes tokens that are moved by `distance`, which may wrap around.
inline void copyMoved(std::span<const Token> tokens, std::uint32_t distance, Token* to) {
  for (const Token& token : tokens)
    *to++ = {token.kind, token.choice, token.begin + distance, token.end + distance};
}

/// As copyMoved(), to the end of a list.
inline void appendMoved(std::vector<Token>& list, std::span<const Token> tokens,
                        std::uint32_t distance) {
  list.insert(list.end(), tokens.begin(), tokens.end());
  for (Token& token : std::span(list).last(tokens.size())) {
    token.begin += distance;
    token.end += distance;
  }
}

} // namespace emend::inline lexing_impl
