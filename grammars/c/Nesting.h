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
  /// The type is a name that may as well be a macro before the real type.
  bool typeIsDoubtful = false;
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
  Nesting(Rewriter& tokens, Names& names) : tokens_(tokens), names_(names) {}

  Frame& top() { return top_; }

  /// True right after the `)` of a cast.
  bool followsCast() const { return castEnd_ == tokens_.keptCount(); }

  /// Follows the current token, whose kind is final. Most of the lexer's time is spent here.
  void follow(TokenKind kind) {
    switch (kind) {
    case Name:
      return followName();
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
    case Comma:
      return endItem();
    default:
      if (isOperator(kind) && kind != Star)
        top_.phase = Phase::Value;
      else
        followOther(kind);
    }
  }

private:
  void followName() {
    if (top_.phase != Phase::Value)
      followLeadingName();
  }
  void followLeadingName();
  void followOther(TokenKind kind);
  void followSpecifier(TokenKind kind);
  void openParenthesis();
  void closeParenthesis();
  void openBrace();
  void closeBrace();
  void endStatement();
  void endItem();

  void push(Place place, Phase phase);
  void pop();
  bool inParentheses() const { return top_.place >= Place::ForHead; }
  void startAfresh();
  bool nextIsDeclarator();

  Rewriter& tokens_;
  Names& names_;
  Frame top_;
  std::vector<Frame> outer_;
  std::size_t castEnd_ = -1;
  /// The scope of parameters or of a `for` goes on into what follows. This is its mark, if any.
  std::optional<std::uint32_t> lingeringScope_;
};

} // namespace emend::c
