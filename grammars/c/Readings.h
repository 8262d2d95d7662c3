#pragma once

#include "c/Classify.h"
#include "c/Headers.h"
#include "c/Usage.h"

#include <llvm/ADT/SmallVector.h>

namespace emend::c {

/// How unlikely a reading or a slip is. Both are on one scale, on which a semicolon that is missing
/// at the end of a line has 4.
using Oddness = unsigned;

/// A reading that is odder than this may keep an error from being certain, but never hides it.
inline constexpr Oddness oddestPlausible = 8;

/// Another way to read a name: the tokens from `first` up to `end` stand as `kinds`. There are at
/// least as many tokens as kinds.
struct Reading {
  std::size_t first = 0;
  std::size_t end = 0;
  llvm::SmallVector<TokenKind, 4> kinds;
  Oddness oddness = 0;
};

/// What the parser would take in place of a name.
struct Expectation {
  bool statement = false;
  /// A declaration outside a function, or a member.
  bool declaration = false;
  /// An operand or an operator, within an expression.
  bool expression = false;
};

/// Knows what a name could stand for if a header that was not read defines it, and how likely the
/// name's spelling, its other uses and the layout make each of those.
class Readings {
public:
  Readings(Survey& survey, const Directives& directives, const OpenNames& open,
           const Headers& headers, Dialect dialect)
      : survey_(survey), directives_(directives), open_(open), headers_(headers),
        dialect_(dialect) {}

  /// False if the token has no other reading.
  bool isOpen(std::size_t index) const;

  /// True for an open name that is spelt as a macro, or that a header defines as one.
  bool isMacroLike(std::size_t index) const;

  /// For an open token. The parser may take none of them.
  llvm::SmallVector<Reading, 8> of(std::size_t index, Expectation expected);

private:
  Survey& survey_;
  const Directives& directives_;
  const OpenNames& open_;
  const Headers& headers_;
  Dialect dialect_;
};

} // namespace emend::c
