#include "c/Role.h"

#include <algorithm>
#include <cstdlib>

namespace emend::c {
namespace {

using Body = std::span<const TokenKind>;
using Shape = Role::Shape;

Role bending(Shape shape, TokenKind kind = Name) {
  return {shape, kind, false, true};
}

bool holds(Body body, TokenKind kind) {
  return std::find(body.begin(), body.end(), kind) != body.end();
}

/// The index of the bracket that the last token closes; 0 if there is none.
std::size_t lastOpener(Body body) {
  std::size_t index = body.size() - 1;
  for (int depth = depthChange(body[index]); depth < 0 && index > 0;)
    depth += depthChange(body[--index]);
  return index;
}

/// True for specifiers that declare nothing, with any stars after them.
bool isTypeAlone(Body body) {
  if (!isSpecifier(body[0]))
    return false;
  int depth = 0;
  for (std::size_t index = 1; index < body.size(); ++index) {
    const TokenKind kind = body[index];
    const TokenKind before = body[index - 1];
    const bool opensPart = kind == LeftBrace
                               ? takesTag(before) || before == Name
                               : kind == LeftParenthesis && isAny(before, Typeof, Atomic, Alignas);
    if (depth == 0 && !isSpecifier(kind) && kind != Star && !opensPart &&
        !(kind == Name && takesTag(before)))
      return false;
    depth += depthChange(kind);
  }
  return true;
}

TokenKind kindOfType(Body body) {
  if (std::all_of(body.begin(), body.end(), isModifier))
    return holds(body, Typedef) ? TokenKind{Typedef} : body[0];
  if (!std::all_of(body.begin(), body.end(), [](TokenKind kind) {
        return isSize(kind) || isBasicType(kind) || isModifier(kind);
      }))
    return TypeName;
  return std::any_of(body.begin(), body.end(), isBasicType) ? Int : Long;
}

/// True for `for (...)` and the like, which a statement must follow.
bool isHead(Body body) {
  const std::size_t opener = lastOpener(body);
  return body.back() == Else || (body.back() == RightParenthesis && body[0] != Do && opener > 0 &&
                                 takesCondition(body[opener - 1]));
}

} // namespace

Role roleOfBody(Body body) {
  if (body.empty())
    return {Shape::Nothing};
  const TokenKind first = body.front();
  const TokenKind last = body.back();
  if (body.size() == 1 && !isAny(first, Name, Number, Character, Break, Continue, Return))
    return {Shape::Token, first, false, first != String && !isSpecifier(first)};
  // Names in a row make sense only if some are macros or types from elsewhere.
  if (first == Name && std::all_of(body.begin(), body.end(), [](TokenKind kind) {
        return kind == Name || isSpecifier(kind);
      }))
    return {Shape::Unseen};
  if (holds(body, String) && std::all_of(body.begin(), body.end(),
                                         [](TokenKind kind) { return isAny(kind, String, Name); }))
    return {Shape::Token, String};

  int depth = 0;
  for (const TokenKind kind : body)
    depth += depthChange(kind);
  if (depth != 0) {
    const TokenKind brace = depth > 0 ? LeftBrace : RightBrace;
    const TokenKind parenthesis = depth > 0 ? LeftParenthesis : RightParenthesis;
    Role role = bending(Shape::Token, holds(body, brace) ? brace : parenthesis);
    role.moreBrackets = static_cast<std::uint8_t>(std::min(std::abs(depth) - 1, 8));
    return role;
  }
  if (isTypeAlone(body))
    return {Shape::Token, kindOfType(body)};
  if (isHead(body))
    return first == Else ? bending(Shape::Token, Else) : bending(Shape::Nothing);
  if (isStatementKeyword(first) || isSpecifier(first) ||
      isAny(first, LeftBrace, Asm, StaticAssert) || isAny(last, Semicolon, Colon) ||
      (last == RightBrace && first != LeftParenthesis))
    return last == Colon ? bending(Shape::Nothing) : bending(Shape::Statement);
  const bool isCast = first == LeftParenthesis && isSpecifier(body[1]) && lastOpener(body) == 0;
  if (isCast || (!endsOperand(last) && last != RightBrace) ||
      (!startsOperand(first) && first != Generic))
    return isAny(first, Dot, LeftBracket) && last != Comma ? bending(Shape::Statement)
                                                           : bending(Shape::Nothing);
  return {};
}

} // namespace emend::c
