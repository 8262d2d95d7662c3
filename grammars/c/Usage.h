#pragma once

#include "c/Kinds.h"
#include "lexing/Scan.h"

#include <span>
#include <unordered_map>

namespace emend::c {

/// How often a file uses a name in each way. A name means the same throughout a file, so one use
/// rules out readings of another; and an odd use that comes twice is no slip.
struct Usage {
  /// As in `int x;`, `x = 1`, `x->next` and `p->x`.
  unsigned asVariable = 0;
  /// As in `int f(int n)`.
  unsigned asFunction = 0;
  /// As in `1 + x` and `return f(1);`.
  unsigned asOperand = 0;
  /// As in `Widget w;`.
  unsigned asType = 0;
  /// As a statement or declaration of its own, with a `;` and with none.
  unsigned terminated = 0;
  unsigned bare = 0;
  /// Next to a word or a constant, with no operator between.
  unsigned odd = 0;
  unsigned besideString = 0;
};

/// The opening brackets of a file less its closing ones, by shape.
struct Surplus {
  std::ptrdiff_t round = 0;
  std::ptrdiff_t square = 0;
  std::ptrdiff_t curly = 0;

  bool isEven() const { return round == 0 && square == 0 && curly == 0; }
  /// The count for the shape of a bracket.
  std::ptrdiff_t& of(TokenKind bracket) {
    return isAny(bracket, LeftParenthesis, RightParenthesis) ? round
           : isAny(bracket, LeftBracket, RightBracket)       ? square
                                                             : curly;
  }
};

/// What the tokens of a file show with no parser: brackets, layout, and the usage of each name.
class Survey {
public:
  explicit Survey(const Scan& scan);

  std::size_t size() const { return tokens_.size(); }
  std::span<const Token> tokens() const { return tokens_; }
  const Surplus& surplus() const { return surplus_; }

  /// endToken outside the file. The index before 0 is outside it.
  TokenKind kindAt(std::size_t index) const {
    return index < tokens_.size() ? tokens_[index].kind : endToken;
  }
  std::string_view spellingAt(std::size_t index) const { return scan_.spelling(tokens_[index]); }
  /// The word that a token starts with. A macro's use may be one token with its arguments.
  std::string_view wordAt(std::size_t index) const;

  /// The index after the name at `index`, and after its arguments if all their brackets balance.
  std::size_t afterArguments(std::size_t index) const {
    return kindAt(index + 1) == LeftParenthesis && links_[index + 1] > 0 ? links_[index + 1]
                                                                         : index + 1;
  }

  /// Also true at the end of the file.
  bool startsLine(std::size_t index) const;
  /// In columns, of the line that the token is on.
  std::size_t indentation(std::size_t index) const;
  /// True if the token starts a line no further right than the statement before it does.
  bool startsNewStatement(std::size_t index) const;

  /// For a token that isName().
  const Usage& usageAt(std::size_t index);

  static constexpr bool isName(TokenKind kind) { return isAny(kind, Name, TypeName, Macro); }

private:
  void count(std::size_t index, Usage& usage) const;

  const Scan& scan_;
  std::span<const Token> tokens_;
  Surplus surplus_;
  /// For a `(`, the index after its `)`. For a name, 1 + the index of the name before it with the
  /// same hash. 0 if there is none.
  std::vector<std::uint32_t> links_;
  /// By hash, 1 + the index of the last name.
  std::vector<std::uint32_t> lastNames_;
  std::unordered_map<std::string_view, Usage> usages_;
};

/// True if a statement or declaration can start after a token of this kind.
constexpr bool precedesStatement(TokenKind kind) {
  return isAny(kind, endToken, Semicolon, LeftBrace, RightBrace, RightParenthesis, Colon, LabelEnd,
               Else, Do);
}

} // namespace emend::c
