#pragma once

#include "c/Kinds.h"

#include <span>

namespace emend::c {

/// What the use of a macro amounts to. Macros are never expanded, since a repair must edit the
/// text that the user wrote; instead each use stands as the one token that parses like it, or none.
struct Role {
  enum class Shape : std::uint8_t {
    /// An expression, so that it parses as the name or call that it looks like.
    Value,
    /// Like one token of `kind`.
    Token,
    /// As if it were not there: an attribute, the head of a loop, part of a list.
    Nothing,
    /// Whole statements or declarations.
    Statement,
    /// Whatever another macro is that this file does not define.
    Unseen,
  };

  Shape shape = Shape::Value;
  TokenKind kind = Name;
  bool takesArguments = false;
  /// True if the use may parse otherwise than its expansion does.
  bool bendsSyntax = false;
  /// For a Token that is a bracket: how many more of them the body leaves open, or closes.
  std::uint8_t moreBrackets = 0;
  /// True for a value that starts with a sign or a star, and so may also go on from another value,
  /// as the `KB` of `64 KB` does.
  bool mayBeSuffix = false;
};

/// The role of a macro whose body is these kinds, once the macros in it have taken their roles.
Role roleOfBody(std::span<const TokenKind> body);

} // namespace emend::c
