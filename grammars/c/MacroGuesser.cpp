#include "c/MacroGuesser.h"

#include "c/TypeGuesser.h"

namespace emend::c {
namespace {

using Shape = Role::Shape;

constexpr Role ordinary{};
constexpr Role outOfPlace{Shape::Value, Name, false, true};
constexpr Role statement{Shape::Statement, Name, true, true};
constexpr Role nothing{Shape::Nothing, Name, true, true};
constexpr Role nothingBeforeParenthesis{Shape::Nothing, Name, false, true};

bool startsStatement(TokenKind kind) {
  return kind == Name || isStatementKeyword(kind) || isSpecifier(kind) ||
         isAny(kind, LeftBrace, Asm);
}

bool soundsLikeLoop(std::string_view name) {
  return name.find("each") != name.npos || name.find("iterate") != name.npos ||
         name.starts_with("for_") || name.ends_with("_for") || name.ends_with("_loop");
}

} // namespace

Role MacroGuesser::guess(const Frame& frame) {
  const std::size_t index = tokens_.position();
  const std::size_t after = tokens_.afterCall(index);
  const TokenKind next = tokens_.kindAt(after);
  if (takesTag(tokens_.previous())) {
    // As in `struct PACKED point {`.
    const bool precedesBody = next == LeftBrace
                                  ? after > index + 1
                                  : next == Name && tokens_.kindAt(after + 1) == LeftBrace;
    return precedesBody ? nothing : ordinary;
  }
  if (frame.place == Place::Enumerators && frame.phase == Phase::Start)
    return after == index + 1 ? ordinary : isAny(next, Comma, Assign) ? statement : nothing;
  if (frame.place == Place::Enumerators && frame.phase == Phase::Declared)
    return after > index + 1 || next == Assign ? nothing : outOfPlace;
  if (frame.phase == Phase::Declared)
    return nothing;
  if (frame.phase == Phase::Typed)
    return guessBeforeDeclarator(frame, after);
  if (frame.phase != Phase::Value && frame.takesDeclarations())
    return guessAtStart(frame, after);
  return guessInExpression(frame, after);
}

Role MacroGuesser::guessAtStart(const Frame& frame, std::size_t after) {
  const bool hasArguments = after > tokens_.position() + 1;
  const TokenKind next = tokens_.kindAt(after);
  const bool endsLine = tokens_.startsLine(after);
  if (precedesType(after))
    return nothing;
  if (frame.place == Place::Block && frame.phase == Phase::Start) {
    if (next == LeftBrace || (governs(after) && (endsLine || next != Name)))
      return nothing;
    if (isAny(next, RightBrace, Else) ||
        (endsLine && (startsStatement(next) || next == LeftParenthesis)))
      return statement;
  } else if (frame.place == Place::File || frame.place == Place::Members) {
    const bool standsAlone = endsLine && (next != Name || isMacroAt(after) ||
                                          tokens_.kindAt(after + 1) != LeftParenthesis);
    if (frame.phase == Phase::Start &&
        (next == Semicolon || (hasArguments && isAny(next, LeftBrace, Assign))))
      return statement;
    if (isAny(next, endToken, RightBrace) || (standsAlone && (next == Name || isModifier(next))))
      return nothing;
  }
  const bool isUnnamed = frame.place == Place::Parameters && isAny(next, Comma, RightParenthesis);
  if (hasArguments && (next == Name || isUnnamed || (next == Star && !frame.takesStatements()))) {
    // As in `STACK_OF(int) stack;`.
    const bool declares = !frame.takesStatements() ||
                          isAny(tokens_.kindAt(after + 1), Semicolon, Comma, LeftBracket, Assign);
    return declares ? Role{Shape::Token, TypeName, true, true} : nothing;
  }
  if (frame.isTypedef && hasArguments && next == Semicolon)
    return statement;
  return frame.phase == Phase::Modified && hasArguments ? guessBeforeDeclarator(frame, after)
                                                        : ordinary;
}

Role MacroGuesser::guessBeforeDeclarator(const Frame& frame, std::size_t after) {
  const std::size_t index = tokens_.position();
  const TokenKind next = tokens_.kindAt(after);
  const bool hasArguments = after > index + 1;
  if (next == Star || (!hasArguments && startsSpecifiers(after)))
    return nothing;
  if (!hasArguments) {
    // In `int X API;` and `int X API((1));`, the second name is the macro.
    const TokenKind beyond = tokens_.kindAt(after + 1);
    const bool nextIsMacro =
        isMacroAt(after) &&
        (beyond == LeftParenthesis ? isAny(tokens_.kindAt(after + 2), LeftParenthesis, Number)
                                   : !isAny(beyond, Name, Star));
    const bool nameFollows = next == Name && tokens_.kindAt(tokens_.afterCall(after)) == Name &&
                             !isMacroAt(tokens_.afterCall(after));
    return next == Name && (!nextIsMacro || nameFollows) ? nothing : ordinary;
  }
  const TokenKind first = tokens_.kindAt(index + 2);
  const TokenKind second = tokens_.kindAt(index + 3);
  if (first == Star && tokens_.kindAt(after) == LeftParenthesis)
    return nothingBeforeParenthesis;
  if (frame.typeIsDoubtful && next == Name && tokens_.kindAt(after + 1) == LeftParenthesis &&
      !isMacroAt(after))
    return nothing;
  if (isAny(first, Number, String, LeftParenthesis))
    return next == Name || startsSpecifiers(after) ? nothing : statement;
  // As in `int RENAME(open, (int), open64);`, where the macro makes the declarator.
  const bool wrapsDeclarator = first == Name && !startsSpecifiers(index + 2) &&
                               ((second == LeftParenthesis && tokens_.kindAt(index + 4) != Star) ||
                                (second == Comma && !startsSpecifiers(after)) ||
                                (second == RightParenthesis && frame.place == Place::Members));
  return wrapsDeclarator ? statement : ordinary;
}

Role MacroGuesser::guessInExpression(const Frame& frame, std::size_t after) {
  const TokenKind previous = tokens_.previous();
  const TokenKind next = tokens_.kindAt(after);
  if (previous == String || next == String)
    return {Shape::Token, String, true, true};
  const bool followsOperand =
      endsOperand(previous) && frame.phase == Phase::Value && previous != RightParenthesis;
  if (followsOperand && frame.place == Place::Members)
    return nothing;
  if (after > tokens_.position() + 1 && frame.place == Place::Initializer &&
      frame.phase == Phase::Start && (isAtom(next) || isAny(next, LeftBrace, Dot)) &&
      tokens_.startsLine(after))
    return nothing;
  const bool precedesPointerType = next == Name && tokens_.kindAt(after + 1) == Star &&
                                   tokens_.kindAt(after + 2) == RightParenthesis;
  if (frame.phase != Phase::Value && (startsSpecifiers(after) || precedesPointerType))
    return nothing;
  return followsOperand || takesCondition(previous) || onlyStartsOperand(next) || next == LeftBrace
             ? outOfPlace
             : ordinary;
}

Role MacroGuesser::guessForPlainName(const Frame& frame) {
  const std::size_t index = tokens_.position();
  const std::string_view name = tokens_.spellingAt(index);
  const TokenKind next = tokens_.kindAt(index + 1);
  Role role = ordinary;
  if (frame.phase == Phase::Typed) {
    if (isAttributeBeforeName() || (frame.typeIsDoubtful && isSecondTypeWord(frame)))
      role = next == LeftParenthesis ? nothing : nothingBeforeParenthesis;
  } else if (next == Semicolon) {
    // As in `struct table { CommonHeader; };`.
    if (frame.place == Place::Members && frame.phase == Phase::Start &&
        (isUpper(name[0]) || name.find('_') != name.npos))
      role = statement;
  } else if (next != LeftParenthesis) {
    // As in `local int f()`.
    if (frame.takesDeclarations() && precedesType(index + 1) && !tokens_.startsLine(index + 1))
      role = nothing;
  } else if (frame.phase == Phase::Start && frame.place == Place::Block) {
    const std::size_t after = tokens_.afterCall(index);
    if (after > index + 1 && governs(after))
      role = soundsLikeLoop(name) ? nothing : outOfPlace;
  } else if (frame.phase == Phase::Start && frame.place == Place::File) {
    // As in `module_init(start);`.
    if (tokens_.kindAt(tokens_.afterCall(index)) == Semicolon)
      role = statement;
  }
  return role.bendsSyntax && isMisspeltKeyword(name) ? ordinary : role;
}

/// As `printflike` in `void printflike(1, 2) log(...)`.
bool MacroGuesser::isAttributeBeforeName() {
  const std::size_t index = tokens_.position();
  return tokens_.kindAt(index + 1) == LeftParenthesis && tokens_.kindAt(index + 2) == Number &&
         tokens_.kindAt(tokens_.afterCall(index)) == Name;
}

/// As `Widget` in `API Widget *make();`, where API was taken for the type.
bool MacroGuesser::isSecondTypeWord(const Frame& frame) {
  const std::size_t next = tokens_.position() + 1;
  const TokenKind kind = tokens_.kindAt(next);
  if (kind != Name)
    return kind == Star || isQualifier(kind);
  const TokenKind beyond = tokens_.kindAt(next + 1);
  if (isMacroAt(next))
    return isAny(beyond, Name, Star);
  // Otherwise a comma may be missing, as in `Widget a b;`.
  return beyond == LeftParenthesis || (frame.place == Place::File && beyond == LeftBracket) ||
         (tokens_.previous() == TypeName &&
          looksLikeMacro(tokens_.spellingOf(tokens_.kept(tokens_.keptCount() - 1))));
}

bool MacroGuesser::hasOddArguments() {
  const std::size_t index = tokens_.position();
  const std::size_t end = tokens_.afterCall(index);
  if (end <= index + 3)
    return false;
  TokenKind before = Comma;
  for (std::size_t next = index + 2; next < end; ++next) {
    const TokenKind kind = tokens_.kindAt(next);
    const bool isCast = kind == LeftParenthesis && startsSpecifiers(next + 1);
    if (kind == LeftParenthesis)
      next = tokens_.afterCall(next - 1) - 1;
    const bool endsArgument = isAny(tokens_.kindAt(next + 1), Comma, RightParenthesis);
    const bool isLoneMark =
        isAny(kind, Comma, RightParenthesis) || ((isOperator(kind) || isCast) && endsArgument);
    if (isAny(kind, Semicolon, LeftBrace) || isStatementKeyword(kind) ||
        (before == Comma && (isLoneMark || kind == Dot)) ||
        (isType(before) && kind == Name && !takesTag(before)))
      return true;
    before = kind;
  }
  return false;
}

bool MacroGuesser::startsSpecifiers(std::size_t index) {
  const TokenKind kind = tokens_.kindAt(index);
  return kind == Name ? names_.isSpecifierName(tokens_.spellingAt(index)) : isSpecifier(kind);
}

/// True if a known type comes next, after any words such as `static`.
bool MacroGuesser::precedesType(std::size_t index) {
  for (; isModifier(tokens_.kindAt(index)); ++index)
    if (isAny(tokens_.kindAt(index), Typedef, Extern, Static))
      return true;
  return startsSpecifiers(index);
}

bool MacroGuesser::isMacroAt(std::size_t index) {
  return tokens_.kindAt(index) == Name && looksLikeMacro(tokens_.spellingAt(index));
}

/// True if the layout says that the statement at `index` is the body of the current one.
bool MacroGuesser::governs(std::size_t index) const {
  const TokenKind kind = tokens_.kindAt(index);
  return kind == LeftBrace || (startsStatement(kind) && kind != Else &&
                               (!tokens_.startsLine(index) || tokens_.isIndented(index)));
}

} // namespace emend::c
