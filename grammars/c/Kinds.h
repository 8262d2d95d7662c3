#pragma once

#include "emend/grammar/Grammar.h"

/// The kinds of token that c.y declares, and their groups. Groups are ranges of its %token lines.
namespace emend::c {

#include "c.kinds.h"

constexpr bool isSize(TokenKind kind) {
  return kind >= Short && kind <= Complex;
}
constexpr bool isBasicType(TokenKind kind) {
  return kind >= Void && kind <= ExtendedType;
}
constexpr bool takesTag(TokenKind kind) {
  return kind >= Struct && kind <= Enum;
}
constexpr bool isType(TokenKind kind) {
  return kind == TypeName || (kind >= Short && kind <= Typeof);
}
constexpr bool isQualifier(TokenKind kind) {
  return kind >= Const && kind <= Atomic;
}
constexpr bool isModifier(TokenKind kind) {
  return kind >= Const && kind <= Noreturn;
}
constexpr bool isSpecifier(TokenKind kind) {
  return isType(kind) || isModifier(kind);
}
constexpr bool isStatementKeyword(TokenKind kind) {
  return kind >= If && kind <= Return;
}
/// Brackets, `;` and `,`.
constexpr bool isPunctuation(TokenKind kind) {
  return kind >= LeftParenthesis && kind <= Comma;
}
constexpr bool isOperator(TokenKind kind) {
  return kind >= Plus && kind <= ShiftRightAssign;
}

template <typename... Kinds>
constexpr bool isAny(TokenKind kind, Kinds... kinds) {
  return ((kind == kinds) || ...);
}

constexpr bool takesCondition(TokenKind kind) {
  return isAny(kind, If, Switch, While, For);
}
constexpr bool isAtom(TokenKind kind) {
  return isAny(kind, Name, Number, Character, String);
}

constexpr bool endsOperand(TokenKind kind) {
  return isAtom(kind) || isAny(kind, RightParenthesis, RightBracket, Increment, Decrement);
}

/// True if the token starts an operand, and cannot go on from one.
constexpr bool onlyStartsOperand(TokenKind kind) {
  return isAtom(kind) || isAny(kind, Sizeof, Alignof, Not, Tilde);
}

constexpr bool startsOperand(TokenKind kind) {
  return onlyStartsOperand(kind) ||
         isAny(kind, LeftParenthesis, Plus, Minus, Star, Ampersand, Increment, Decrement);
}

/// 1 for an opening bracket of any shape, -1 for a closing one, otherwise 0.
constexpr int depthChange(TokenKind kind) {
  // Each opener is followed by its closer. A branch here would often be mispredicted.
  static_assert(LeftBracket == LeftParenthesis + 2 && RightBrace == LeftParenthesis + 5);
  const auto place = static_cast<unsigned>(kind - LeftParenthesis);
  return static_cast<int>(place < 6) * (1 - 2 * static_cast<int>(place % 2));
}

} // namespace emend::c
