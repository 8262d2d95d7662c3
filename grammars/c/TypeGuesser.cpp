#include "c/TypeGuesser.h"

#include "emend/regular/Similarity.h"

#include <algorithm>

namespace emend::c {
namespace {

constexpr std::string_view typeKeywords[] = {"char",  "double", "float",    "int", "long",
                                             "short", "signed", "unsigned", "void"};
/// Those that a name may follow.
constexpr std::string_view jumpKeywords[] = {"else", "goto", "return"};
constexpr std::string_view otherKeywords[] = {
    "case",   "const",  "enum",    "extern", "for",      "inline", "register", "static",
    "struct", "switch", "typedef", "union",  "volatile", "while",  "elseif",   "elif"};

bool isSlipOfAny(std::span<const std::string_view> keywords, std::string_view word) {
  return std::any_of(keywords.begin(), keywords.end(),
                     [&](std::string_view keyword) { return isSlipOf(keyword, word); });
}

} // namespace

bool isSlipOf(std::string_view keyword, std::string_view word) {
  return word.size() + 1 >= keyword.size() && word.size() <= keyword.size() + 1 &&
         similarity(keyword, word) != Similarity::Different;
}

bool isSurelyMisspelt(std::string_view word) {
  return isSlipOfAny(jumpKeywords, word) ||
         std::any_of(std::begin(typeKeywords), std::end(typeKeywords), [&](std::string_view type) {
           const Similarity slip = similarity(type, word);
           return slip == Similarity::SwappedLetters || slip == Similarity::MissingLetter;
         });
}

bool isMisspeltKeyword(std::string_view word) {
  return isSlipOfAny(typeKeywords, word) || isSlipOfAny(jumpKeywords, word) ||
         isSlipOfAny(otherKeywords, word);
}

bool TypeGuesser::standsAsType(const Frame& frame, std::size_t after) {
  std::size_t index = after;
  bool isPointer = false;
  const auto isMacroBeforeStar = [&](std::size_t at) {
    return hasUnseenNames_ && tokens_.kindAt(at) == Name && tokens_.kindAt(at + 1) == Star &&
           looksLikeMacro(tokens_.spellingAt(at));
  };
  for (TokenKind kind; (kind = tokens_.kindAt(index)) == Star || isModifier(kind) ||
                       (!isPointer && isMacroBeforeStar(index));
       ++index)
    isPointer |= kind == Star;
  const TokenKind next = tokens_.kindAt(index);
  if (next == Colon)
    return frame.place == Place::Members;
  if (next == LeftParenthesis)
    return precedesFunctionPointer(frame, index);
  if (!frame.takesDeclarations() || (frame.place == Place::Parameters && next != Name)) {
    if (!isAny(next, RightParenthesis, Comma, LeftBracket) || frame.place < Place::Parameters)
      return false;
    if (index > after || frame.phase == Phase::Modified)
      return true;
    return frame.place == Place::Parameters ? standsAsParameter(frame, after)
                                            : standsAsCast(frame, after);
  }
  if (next != Name || (!frame.isTypedef && names_.meaningOf(tokens_.spellingAt(index)).isType))
    return false;
  if (!frame.takesStatements() || frame.phase == Phase::Modified)
    return true;
  const TokenKind beyond = tokens_.kindAt(index + 1);
  return !tokens_.startsLine(after) &&
         (isAny(beyond, Semicolon, Comma, Assign, LeftBracket, Name, Asm) ||
          (!isPointer && isAny(beyond, LeftParenthesis, Star)) || tokens_.startsLine(index + 1));
}

bool TypeGuesser::standsAsCast(const Frame& frame, std::size_t after) const {
  const TokenKind operand = tokens_.kindAt(after + 1);
  const TokenKind inner = tokens_.kindAt(after + 2);
  const bool castFollows =
      operand == LeftParenthesis &&
      (isSpecifier(inner) || (inner == Name && tokens_.kindAt(after + 3) == RightParenthesis &&
                              isAtom(tokens_.kindAt(after + 4))));
  return frame.place == Place::Group && tokens_.previous() == LeftParenthesis &&
         tokens_.kindAt(after) == RightParenthesis &&
         (onlyStartsOperand(operand) || operand == LeftBrace || castFollows ||
          (isAny(operand, Increment, Decrement) && inner == Name));
}

/// True for a parameter that is a type alone, as opposed to a name in an old-style list.
bool TypeGuesser::standsAsParameter(const Frame& frame, std::size_t after) const {
  const std::string_view name = tokens_.spellingAt(tokens_.position());
  if (!hasUnseenNames_ && !name.ends_with("_t") && !names_.wasGuessed(name))
    return false;
  if (tokens_.keptCount() > frame.opener + 1)
    return tokens_.kept(frame.opener + 1).kind != Name;
  if (tokens_.previous(2) != Name)
    return true;
  while (tokens_.kindAt(after) == Comma && tokens_.kindAt(after + 1) == Name &&
         !names_.isSpecifierName(tokens_.spellingAt(after + 1)))
    after += 2;
  return tokens_.kindAt(after) != RightParenthesis;
}

bool TypeGuesser::precedesFunctionPointer(const Frame& frame, std::size_t index) const {
  // A calling convention may come before the star.
  const std::size_t star = tokens_.kindAt(index + 1) == Name && !frame.takesStatements() &&
                                   frame.takesDeclarations() &&
                                   looksLikeMacro(tokens_.spellingAt(index + 1))
                               ? index + 2
                               : index + 1;
  const bool isBare = tokens_.kindAt(index + 1) == Name && !frame.takesStatements() &&
                      frame.takesDeclarations() && star == index + 1;
  if (tokens_.kindAt(star) != Star && !isBare)
    return false;
  std::size_t closer = star;
  while (closer < star + 4 && isAny(tokens_.kindAt(closer), Star, Const, Name))
    ++closer;
  if (!frame.takesDeclarations())
    return tokens_.kindAt(closer) == RightParenthesis && tokens_.kindAt(closer - 1) == Star;
  if (!isBare && star == index + 1 && (!frame.takesStatements() || frame.isDeclaration))
    return true;
  return tokens_.kindAt(closer) == RightParenthesis &&
         tokens_.kindAt(closer + 1) == LeftParenthesis;
}

bool TypeGuesser::hasEvidence(const Frame& frame) {
  const std::string_view name = tokens_.spellingAt(tokens_.position());
  if (names_.wasGuessed(name))
    return true;
  const bool isUnmistakable =
      hasUnseenNames_ &&
      (frame.place == Place::Members ||
       (frame.place == Place::Parameters && tokens_.kindAt(tokens_.position() + 1) == Name));
  if (!isUnmistakable && names_.wasDeclared(name))
    return false;
  if (hasUnseenNames_) {
    if (isSurelyMisspelt(name))
      return false;
  } else if (!name.ends_with("_t")) {
    // Among statements, `a b;` is more often a slip than a declaration.
    const bool isPlain =
        frame.phase == Phase::Modified ||
        (frame.takesDeclarations() && (!frame.takesStatements() || isUpper(name[0])));
    if (!isPlain || name.size() < 2 || isMisspeltKeyword(lowered(name)))
      return false;
  }
  names_.guess(name);
  return true;
}

} // namespace emend::c
