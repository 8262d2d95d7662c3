#pragma once

#include "emend/repair/Input.h"

#include <cstddef>
#include <functional>
#include <string_view>

namespace emend {

inline namespace lexing_impl {
struct LexerRun;
} // namespace lexing_impl

/// Tells a lexer what to read, and takes the tokens that it finds. Offsets count bytes of text().
class TokenWriter {
public:
  TokenWriter(const TokenWriter&) = delete;
  TokenWriter& operator=(const TokenWriter&) = delete;

  /// The text to read. A NUL follows it. It is often a variant of the user's text, or a part of it.
  std::string_view text() const { return text_; }

  /// Adds the next token, by the code that yylex returns for it. Tokens must come in order, and may
  /// be empty. If the result is false, no more tokens are wanted and the lexer may return. That is
  /// so after the end of the input, whose code is 0.
  bool add(int code, std::size_t begin, std::size_t end);

  /// Says that the token that was just added may turn out to have this code instead, as a name in C
  /// may be a type's. Text counts as legal if it is so under any such reading.
  void mayAlsoBe(int code);

  /// True if the parser would take a token with this code next. No action runs here, so a lexer
  /// that reads a flag which an action sets can ask this instead. Past an error, the answer is a
  /// guess from the last few tokens.
  bool expects(int code);

  /// Offers to go on later from `offset`, which lies after the tokens that were added and before
  /// the next. `state` is all that the lexer needs for that, in any form. This is optional, and
  /// lets Emend try an edit without reading the text from its top.
  void saveState(std::size_t offset, std::string_view state);

  /// False if saveState() does nothing in this run, so that the state need not be built.
  bool wantsState() const { return wantsState_; }

  /// True if text() starts at a place that saveState() named, and not at the top.
  bool isResumed() const { return isResumed_; }

  /// What saveState() was given for that place. It is empty at the top.
  std::string_view state() const { return state_; }

private:
  friend struct lexing_impl::LexerRun;
  TokenWriter() = default;

  std::string_view text_;
  std::string_view state_;
  bool wantsState_ = false;
  bool isResumed_ = false;
};

/// Reads TokenWriter::text() and adds its tokens. It is called many times for one text, so it must
/// start afresh each time, give the same tokens for the same text, and print nothing. Text that it
/// cannot read becomes a token with a code that the grammar lacks, such as YYUNDEF.
using Lexer = std::function<void(TokenWriter&)>;

} // namespace emend
