#include "c/Nesting.h"

#include "c/TypeGuesser.h"

#include <utility>

namespace emend::c {

std::optional<std::uint64_t> Nesting::signature() const {
  constexpr std::size_t deepest = 16;
  if (lingeringScope_ || outer_.size() > deepest)
    return std::nullopt;
  std::uint64_t hash = 0;
  for (std::size_t depth = 0; depth <= outer_.size(); ++depth) {
    const Frame& frame = depth < outer_.size() ? outer_[depth] : top_;
    // Only a frame in parentheses reads Frame::opener.
    if (frame.place >= Place::ForHead)
      return std::nullopt;
    hash = mixed(hash,
                 std::uint64_t{frame.scopeMark} << 32 | static_cast<unsigned>(frame.place) << 16 |
                     static_cast<unsigned>(frame.phase) << 8 | (frame.isDeclaration ? 4U : 0U) |
                     (frame.isTypedef ? 2U : 0U) | (frame.inLabel ? 1U : 0U));
  }
  return hash;
}

void Nesting::startAfresh() {
  top_.phase = Phase::Start;
  top_.isDeclaration = top_.isTypedef = top_.inLabel = false;
}

/// True for a word such as `Widget` in `API Widget *make(void)`, after what passed for the type.
bool Nesting::precedesDeclaredName() {
  const std::size_t index = tokens_.position();
  const TokenKind next = tokens_.kindAt(index + 1);
  if (!hasUnseenNames_ || (next != Name && next != Star && !isSpecifier(next)))
    return false;
  if (tokens_.startsLine(index + 1) && top_.place != Place::File)
    return false;
  return next != Name || !looksLikeMacro(tokens_.spellingAt(index + 1)) ||
         looksLikeMacro(tokens_.spellingAt(index)) || isAny(tokens_.kindAt(index + 2), Name, Star);
}

void Nesting::followLeadingName() {
  const TokenKind previous = tokens_.previous();
  if (takesTag(previous))
    return;
  const std::size_t index = tokens_.position();
  const std::string_view name = tokens_.spellingAt(index);
  const TokenKind next = tokens_.kindAt(index + 1);
  if (top_.phase == Phase::Start && top_.place != Place::Enumerators) {
    if (top_.takesDeclarations() && (isSpecifier(next) || next == Name) &&
        isSlipOf("typedef", name))
      return followSpecifier(Typedef);
    const bool declares = top_.place == Place::File || top_.place == Place::Parameters;
    if (!declares) {
      top_.inLabel = next == Colon;
      top_.phase = Phase::Value;
      return;
    }
  }
  if (top_.phase == Phase::Typed && precedesDeclaredName())
    return;
  // After a missing semicolon, a name may start the next statement.
  if (top_.phase == Phase::Declared && !top_.isTypedef) {
    top_.phase = Phase::Value;
    return;
  }
  if (top_.phase != Phase::Start || top_.place == Place::Enumerators)
    if (top_.place != Place::Members && top_.place <= Place::Declarator)
      names_.declare(name, top_.isTypedef);
  top_.phase = Phase::Declared;
}

void Nesting::followSpecifier(TokenKind kind) {
  const bool continuesDeclarator = isQualifier(kind) && top_.phase == Phase::Typed;
  if (top_.phase >= Phase::Declared)
    startAfresh();
  top_.isDeclaration = true;
  top_.isTypedef |= kind == Typedef;
  const bool isAtomicType =
      kind == Atomic && tokens_.kindAt(tokens_.position() + 1) == LeftParenthesis;
  if (isType(kind) || isAtomicType || continuesDeclarator)
    top_.phase = Phase::Typed;
  else if (top_.phase == Phase::Start)
    top_.phase = Phase::Modified;
}

void Nesting::followOther(TokenKind kind) {
  if (isSpecifier(kind)) {
    followSpecifier(kind);
  } else if (kind == Star) {
    const bool isPointer = top_.phase == Phase::Modified || top_.phase == Phase::Typed;
    top_.phase = isPointer ? Phase::Typed : Phase::Value;
  } else if (top_.isTypedef && top_.phase <= Phase::Typed) {
    // A stray token. The name is still to come, and the rest of the file needs it to be a type.
  } else if (isStatementKeyword(kind)) {
    startAfresh();
    top_.inLabel = kind == Case || kind == Default;
    if (kind != Else && kind != Do)
      top_.phase = Phase::Value;
  } else if (kind == Colon && top_.inLabel) {
    if (top_.place == Place::Block)
      labelEnd_ = tokens_.keptCount() + 1;
    startAfresh();
  } else if (kind != unknownToken && !(kind == Asm && top_.phase == Phase::Declared)) {
    top_.phase = Phase::Value;
  }
}

/// Tells `int (*p)` and `int (p)` from the parameters in `int (int)`.
bool Nesting::nextIsDeclarator() {
  const std::size_t next = tokens_.position() + 1;
  const TokenKind kind = tokens_.kindAt(next);
  if (kind != Name)
    return isAny(kind, Star, LeftParenthesis, LeftBracket);
  return !names_.isSpecifierName(tokens_.spellingAt(next));
}

void Nesting::openParenthesis() {
  const TokenKind previous = tokens_.previous();
  if (top_.phase == Phase::Value || top_.phase == Phase::Start) {
    const Place place = previous == Name || previous == Macro ? Place::Arguments
                        : previous == For                     ? Place::ForHead
                        : takesCondition(previous)            ? Place::Condition
                                                              : Place::Group;
    top_.phase = Phase::Value;
    push(place, Phase::Start);
  } else if (isAny(previous, Typeof, Atomic, Alignas)) {
    push(Place::Arguments, Phase::Start);
  } else if (top_.phase != Phase::Declared && nextIsDeclarator()) {
    const bool isTypedef = top_.isTypedef;
    const bool declaresMember = top_.place == Place::Members;
    top_.phase = Phase::Declared;
    // A member hides no type, and neither does a name in a Group.
    push(declaresMember ? Place::Group : Place::Declarator, Phase::Typed);
    top_.isTypedef = isTypedef;
  } else {
    top_.phase = Phase::Declared;
    push(Place::Parameters, Phase::Start);
  }
}

void Nesting::closeParenthesis() {
  if (!inParentheses())
    return;
  const Frame closed = top_;
  pop();
  if (closed.place == Place::Group && closed.isDeclaration)
    castEnd_ = tokens_.keptCount() + 1;
  // Declarations of parameters may follow an old-style list of them.
  const bool isOldStyle = closed.place == Place::Parameters && top_.place == Place::File &&
                          !closed.isDeclaration && tokens_.previous() == Name && !top_.isTypedef &&
                          tokens_.kindAt(tokens_.position() + 1) == Name;
  if (closed.place == Place::Condition || closed.place == Place::ForHead || isOldStyle)
    startAfresh();
  if ((closed.place != Place::Parameters && closed.place != Place::ForHead) ||
      closed.scopeMark == names_.scopeMark())
    return;
  if (closed.place == Place::ForHead || tokens_.kindAt(tokens_.position() + 1) == LeftBrace)
    lingeringScope_ = lingeringScope_.value_or(closed.scopeMark);
  else
    names_.leaveScope(closed.scopeMark);
}

void Nesting::openBrace() {
  const TokenKind previous = tokens_.previous();
  const TokenKind keyword = previous == Name ? tokens_.previous(2) : previous;
  if (takesTag(keyword))
    return push(keyword == Enum ? Place::Enumerators : Place::Members, Phase::Start);
  if (previous == Assign || top_.place == Place::Initializer || followsCast())
    return push(Place::Initializer, Phase::Start);
  if (previous != LeftParenthesis) {
    while (inParentheses())
      pop();
    startAfresh();
  }
  push(Place::Block, Phase::Start);
  top_.scopeMark = std::exchange(lingeringScope_, std::nullopt).value_or(top_.scopeMark);
}

void Nesting::closeBrace() {
  while (inParentheses())
    pop();
  if (top_.place == Place::File)
    return startAfresh();
  if (top_.place == Place::Block)
    names_.leaveScope(top_.scopeMark);
  lingeringScope_.reset();
  pop();
}

void Nesting::endStatement() {
  while (inParentheses() && top_.place != Place::ForHead)
    pop();
  if (top_.place == Place::Initializer)
    top_.place = Place::Block;
  startAfresh();
  if (top_.place == Place::ForHead)
    top_.phase = Phase::Value;
  else if (lingeringScope_)
    names_.leaveScope(*std::exchange(lingeringScope_, std::nullopt));
}

void Nesting::endItem() {
  if (top_.takesDeclarations() && top_.place != Place::Parameters)
    top_.phase = top_.isDeclaration ? Phase::Typed : Phase::Value;
  else
    startAfresh();
}

} // namespace emend::c
