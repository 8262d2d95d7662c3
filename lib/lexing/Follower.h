#pragma once

#include "emend/repair/Input.h"
#include "emend/repair/Recognizer.h"
#include "repair/Course.h"

#include <span>

namespace emend::inline lexing_impl {

/// Follows a parser through tokens that may have choices. It is a Recognizer for each reading of
/// them that is still legal.
class Follower {
public:
  explicit Follower(const Grammar& grammar) : readings_{Recognizer(grammar)} {}

  /// Takes the tokens from `begin` up to `end`, and returns the index of the first that it cannot
  /// take, or `end`. It then stands just before that token.
  std::size_t feed(const Input& input, std::size_t begin, std::size_t end,
                   const Course& course = Course::none());

  /// As Recognizer::allows, for any reading.
  bool allows(TokenKind kind) const;
  std::vector<TokenKind> expected() const;

  /// The reading that took the earliest choices.
  const Recognizer& first() const { return readings_.front(); }

  /// The height of that reading's stack.
  std::size_t depth() const;

  /// Followers with the same stacks have the same hash.
  std::uint64_t hash() const;

private:
  bool feedAll(const Input& input, const Token& token);

  std::vector<Recognizer> readings_;
};

/// True if the parser accepts the tokens under some reading.
bool isSentence(const Grammar& grammar, const Input& input, const Course& course = Course::none());

} // namespace emend::inline lexing_impl
