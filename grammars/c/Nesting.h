#pragma once

#include "c/Names.h"
#include "c/Rewriter.h"

namespace emend::c {

/// What a pair of brackets holds.
enum class Place : std::uint8_t {
  File,
  Block,
  Members,
  Enumerators,
  Initializer,
  // The rest are in parentheses or square brackets.
  ForHead,
  Parameters,
  Declarator,
  Condition,
  Arguments,
  /// An expression or a cast.
  Group,
};

/// How far a statement, declaration or list item has come.
enum class Phase : std::uint8_t {
  Start,
  /// After words such as `static`, with no type yet.
  Modified,
  /// After the type, so that the next name is being declared.
  Typed,
  /// After the declared name.
  Declared,
  /// In an expression.
  Value,
};

struct Frame {
  Place place = Place::File;
  Phase phase = Phase::Start;
  bool isDeclaration = false;
  bool isTypedef = false;
  /// A `:` would end a label.
  bool inLabel = false;
  /// Names::scopeMark() at the opening bracket.
  std::uint32_t scopeMark = 0;
  /// Where the opening bracket is among the kept tokens.
  std::uint32_t opener = 0;

  bool takesStatements() const { return place == Place::Block || place == Place::ForHead; }
  bool takesDeclarations() const {
    return takesStatements() || place == Place::File || place == Place::Members ||
           place == Place::Parameters;
  }
};

/// Follows brackets and declarations closely enough to know which names are being declared, and in
/// which scope. Unlike a parser it takes any tokens, and finds its feet again after an error.
class Nesting {
public:
  Nesting(Rewriter& tokens, Names& names, bool hasUnseenNames)
      : tokens_(tokens), names_(names), hasUnseenNames_(hasUnseenNames) {}

  Frame& top() { return top_; }

  /// True right after the `)` of a cast.
  bool followsCast() const { return castEnd_ == tokens_.keptCount(); }

  /// True right after the `:` of a label.
  bool followsLabel() const { return labelEnd_ == tokens_.keptCount(); }

  /// After a `;` or `}`: a hash of all that is open. There is none within parentheses or a `for`.
  std::optional<std::uint64_t> signature() const;

  /// Follows the current token, whose kind is final.
  void follow(TokenKind kind) {
    if (isPunctuation(kind))
      followPunctuation(kind);
    else if (kind != Name)
      followOther(kind);
    else if (top_.phase != Phase::Value)
      followLeadingName();
  }

  void followPunctuation(TokenKind kind) {
    switch (kind) {
    case LeftParenthesis:
      return openParenthesis();
    case LeftBracket:
      return push(Place::Group, Phase::Value);
    case RightParenthesis:
    case RightBracket:
      return closeParenthesis();
    case LeftBrace:
      return openBrace();
    case RightBrace:
      return closeBrace();
    case Semicolon:
      return endStatement();
    default:
      return endItem();
    }
  }

  /// The short way for most names: follows the current one if it is plainly part of an expression.
  bool passPlainName() {
    if (top_.phase == Phase::Value)
      return true;
    if (top_.phase != Phase::Start || top_.place == Place::File || top_.place == Place::Members ||
        top_.place == Place::Enumerators || top_.place == Place::Parameters)
      return false;
    const TokenKind next = tokens_.kindAt(tokens_.position() + 1);
    const bool isPlain =
        (isOperator(next) && next != Star) || isAny(next, Dot, Arrow, Comma, LeftBracket) ||
        (next == RightParenthesis && top_.place != Place::Group) ||
        (next == LeftParenthesis && tokens_.kindAt(tokens_.position() + 2) != Star);
    if (isPlain)
      top_.phase = Phase::Value;
    return isPlain;
  }

private:
  bool precedesDeclaredName();
  void followLeadingName();
  void followOther(TokenKind kind);
  void followSpecifier(TokenKind kind);
  void openParenthesis();
  void closeParenthesis();
  void openBrace();
  void closeBrace();
  void endStatement();
  void endItem();

  void push(Place place, Phase phase) {
    outer_.push_back(top_);
    top_ = {.place = place,
            .phase = phase,
            .scopeMark = names_.scopeMark(),
            .opener = static_cast<std::uint32_t>(tokens_.keptCount())};
  }
  void pop() {
    top_ = outer_.back();
    outer_.pop_back();
  }
  bool inParentheses() const { return top_.place >= Place::ForHead; }
  void startAfresh();
  bool nextIsDeclarator();

  Rewriter& tokens_;
  Names& names_;
  bool hasUnseenNames_;
  Frame top_;
  std::vector<Frame> outer_;
  std::size_t castEnd_ = -1;
  std::size_t labelEnd_ = -1;
  /// The scope of parameters or of a `for` goes on into what follows. This is its mark, if any.
  std::optional<std::uint32_t> lingeringScope_;
};

} // namespace emend::c
