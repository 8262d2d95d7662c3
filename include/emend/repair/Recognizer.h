#pragma once

#include "emend/grammar/Grammar.h"

#include <cstdint>
#include <vector>

namespace emend {

inline namespace repair_impl {
struct RecognizerAccess;
} // namespace repair_impl

/// Follows a parser token by token, without running its actions. It stands for the prefix that it
/// has taken; a copy goes on by itself. Its memory grows with nesting, as the parser's stack does.
class Recognizer {
public:
  explicit Recognizer(Grammar grammar);

  /// Takes the token if the parser would shift it; otherwise returns false and changes nothing.
  /// For endToken, returns whether the prefix is a sentence, and changes nothing.
  bool push(TokenKind kind);

  /// What push() would return.
  bool allows(TokenKind kind) const;

  /// The kinds that allows() holds for, ascending.
  std::vector<TokenKind> expected() const;

private:
  friend struct repair_impl::RecognizerAccess;
  Grammar grammar_;
  const Tables* tables_;
  std::vector<std::uint16_t> stack_;
};

} // namespace emend
