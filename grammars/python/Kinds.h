#pragma once

#include "emend/grammar/Grammar.h"

/// The kinds of token that python.y declares.
namespace emend::python {
#include "python.kinds.h"

constexpr bool isOpener(TokenKind kind) {
  return kind == LeftParenthesis || kind == LeftBracket || kind == LeftBrace;
}
constexpr bool isCloser(TokenKind kind) {
  return kind == RightParenthesis || kind == RightBracket || kind == RightBrace;
}
constexpr bool isKeyword(TokenKind kind) {
  return kind >= And && kind <= Yield;
}

} // namespace emend::python
