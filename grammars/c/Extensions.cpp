#include "c/Extensions.h"

#include "c/Scanner.h"

namespace emend::c {
namespace {

/// How many tokens the end of a construct is sought in, which keeps hostile input linear.
constexpr std::size_t reach = 256;

} // namespace

void Extensions::keepAs(TokenKind kind, std::size_t end) {
  tokens_.merge(end, kind);
  nesting_.follow(kind);
  tokens_.keep();
}

bool Extensions::skipAttribute() {
  const std::size_t first = tokens_.position();
  if (tokens_.kindAt(first + 1) != LeftBracket)
    return false;
  // What follows an operand is a subscript whose brackets were doubled.
  const Frame& frame = nesting_.top();
  if (frame.phase == Phase::Value && tokens_.previous() != RightParenthesis)
    return false;
  std::size_t index = first + 2;
  for (; index < first + reach && tokens_.kindAt(index) != RightBracket;) {
    const TokenKind kind = tokens_.kindAt(index);
    if (isAny(kind, Comma, Colon)) {
      ++index;
      continue;
    }
    const bool isWord =
        kind >= Name && kind < LeftParenthesis && !isAny(kind, Number, Character, String);
    if (!isWord ||
        (frame.phase >= Phase::Declared && names_.wasDeclared(tokens_.spellingAt(index))))
      return false;
    index = tokens_.afterCall(index);
  }
  if (tokens_.kindAt(index) != RightBracket || tokens_.kindAt(index + 1) != RightBracket)
    return false;
  if (!dialect_.since(2023))
    directives_.errors.push_back(lexerError(tokens_.current().begin, tokens_.at(index + 1).end, "",
                                            "an attribute in '[[ ]]' needs C23",
                                            "unexpected-token"));
  tokens_.skipTo(index + 2);
  return true;
}

bool Extensions::skipEnumType() {
  if (tokens_.previous() != Enum && (tokens_.previous() != Name || tokens_.previous(2) != Enum))
    return false;
  const std::size_t first = tokens_.position();
  std::size_t index = first + 1;
  while (index < first + reach &&
         (isSpecifier(tokens_.kindAt(index)) || tokens_.kindAt(index) == Name))
    index = tokens_.afterCall(index);
  // Among members, `enum level : BITS;` is a bit-field.
  const bool ends = tokens_.kindAt(index) == LeftBrace ||
                    (tokens_.kindAt(index) == Semicolon && nesting_.top().place != Place::Members);
  if (index == first + 1 || !ends)
    return false;
  if (!dialect_.since(2023))
    directives_.errors.push_back(lexerError(tokens_.current().begin, tokens_.at(index - 1).end, "",
                                            "the type of an enum needs C23", "unexpected-token"));
  tokens_.skipTo(index);
  return true;
}

bool Extensions::takeNestedFunction() {
  const Frame& frame = nesting_.top();
  if (frame.place != Place::Block || !frame.isDeclaration || frame.isTypedef ||
      tokens_.previous() != Name || takesTag(tokens_.previous(2)) || !dialect_.isGnu)
    return false;
  const std::size_t open = tokens_.position();
  std::size_t end = tokens_.afterCall(open - 1);
  const TokenKind first = tokens_.kindAt(open + 1);
  const TokenKind second = tokens_.kindAt(open + 2);
  bool hasParameters = isSpecifier(first) || first == RightParenthesis ||
                       (first == Name && isAny(second, Name, Star));
  if (first == Name && isAny(second, Comma, RightParenthesis) &&
      (isSpecifier(tokens_.kindAt(end)) || tokens_.kindAt(end) == Name)) {
    // In the old style, the declarations of the parameters come next.
    while (end < open + reach &&
           !isAny(tokens_.kindAt(end), LeftBrace, LeftParenthesis, Assign, endToken))
      ++end;
    hasParameters = tokens_.kindAt(end - 1) == Semicolon;
  }
  if (!hasParameters || tokens_.kindAt(end) != LeftBrace || !tokens_.bracesBalance())
    return false;
  keepAs(Semicolon, end);
  return true;
}

bool Extensions::takeAssembly() {
  const std::size_t first = tokens_.position();
  const TokenKind next = tokens_.kindAt(first + 1);
  if (tokens_.spellingAt(first) != "__asm" || nesting_.top().phase != Phase::Start ||
      !isAny(next, LeftBrace, Name, Int) || tokens_.kindAt(first + 2) == LeftParenthesis)
    return false;
  std::size_t end = first + 2;
  while (!isAny(tokens_.kindAt(end), RightBrace, endToken) &&
         (next == LeftBrace || !tokens_.startsLine(end)))
    ++end;
  keepAs(Semicolon, next == LeftBrace && tokens_.kindAt(end) == RightBrace ? end + 1 : end);
  return true;
}

TokenKind Extensions::kindFor(TokenKind kind) {
  if (tokens_.previous() != LeftParenthesis)
    return kind;
  const std::size_t index = tokens_.position();
  const Place place = nesting_.top().place;
  if (kind == Ellipsis && place == Place::Parameters && dialect_.since(2023))
    return Void;
  if (kind == Caret && directives_.hasUnseenNames)
    return Star;
  if (isAny(kind, Static, Register, ThreadLocal) && place == Place::Group && dialect_.since(2023))
    for (std::size_t next = index; next < index + reach && tokens_.kindAt(next) != endToken; ++next)
      if (tokens_.kindAt(next) == RightParenthesis)
        return tokens_.kindAt(next + 1) == LeftBrace ? TokenKind{Const} : kind;
  // GCC lets C89 have most of C99, but not this.
  if (isSpecifier(kind) && place == Place::ForHead && dialect_.year == 1989)
    return unknownToken;
  return kind;
}

} // namespace emend::c
