#include "c/OtherLanguages.h"

#include "c/Kinds.h"
#include "support/Characters.h"

#include <algorithm>
#include <array>
#include <cassert>

namespace emend::c {
namespace {

/// Every kind is below this.
constexpr std::size_t kindLimit = 128;

/// For each kind and the next, false if no sign starts with them, unless its first word is
/// `operator`. One look here passes over nearly every token.
constexpr auto mayStartSign = [] {
  std::array<std::array<bool, kindLimit>, kindLimit> table{};
  for (TokenKind next = 0; next < kindLimit; ++next) {
    const bool isWord = isAny(next, Name, TypeName);
    table[Name][next] = table[TypeName][next] =
        isWord || isSpecifier(next) || isAny(next, Less, LeftBrace, Colon, Tilde);
    table[Enum][next] = table[Struct][next] = table[Ampersand][next] = isWord;
    table[unknownToken][next] = true;
  }
  table[Extern][String] = table[RightParenthesis][Const] = true;
  return table;
}();

class Signs {
public:
  Signs(std::string_view text, std::span<const Token> tokens) : text_(text), tokens_(tokens) {}

  bool mayStart(std::size_t index) const {
    assert(tokens_[index].kind < kindLimit);
    return mayStartSign[tokens_[index].kind][kindAt(index + 1)] || is(index, "operator");
  }

  /// True for what no slip makes of C.
  bool provesCpp(std::size_t index) const {
    const TokenKind next = kindAt(index + 1);
    const TokenKind beyond = kindAt(index + 2);
    if (kindAt(index) == Extern)
      return next == String;
    if (kindAt(index) == Enum)
      return is(index + 1, "class") && isWord(index + 2) &&
             isAny(kindAt(index + 3), LeftBrace, Colon);
    if (!isWord(index))
      return false;
    if (next == Less)
      return (is(index, "template") &&
              (beyond == Greater || is(index + 2, "class") || is(index + 2, "typename") ||
               (isSpecifier(beyond) && beyond != TypeName))) ||
             is(index, "static_cast") || is(index, "reinterpret_cast") || is(index, "const_cast");
    if (next == LeftBrace)
      return is(index, "namespace") && !takesTag(kindAt(index - 1));
    if (isScope(index + 1))
      return is(index, "std");
    if (!isWord(index + 1) || takesTag(kindAt(index - 1)))
      return false;
    if (is(index, "using"))
      return is(index + 1, "namespace") || isScope(index + 2) || beyond == Assign;
    return (is(index, "namespace") || is(index, "class")) &&
           (isAny(beyond, LeftBrace, Colon) ||
            (isWord(index + 2) && isAny(kindAt(index + 3), LeftBrace, Colon)));
  }

  /// True for what is C++ unless it is a slip.
  bool suggestsCpp(std::size_t index) const {
    const TokenKind kind = kindAt(index);
    const TokenKind next = kindAt(index + 1);
    if (kind == Ampersand)
      return isWord(index + 1) &&
             ((isSpecifier(kindAt(index - 1)) && kindAt(index - 1) != TypeName) ||
              (isWord(index - 1) && kindAt(index - 2) == Const));
    if (kind == Struct)
      return isWord(index + 1) && kindAt(index + 2) == Colon && isWord(index + 3);
    if (kind == RightParenthesis)
      return next == Const && isAny(kindAt(index + 2), LeftBrace, Semicolon);
    if (!isWord(index))
      return false;
    if (next == Colon)
      return isScope(index + 1)
                 ? kindAt(index - 1) != Case
                 : is(index, "public") || is(index, "private") || is(index, "protected");
    return is(index, "operator") ? isOperator(next) && kindAt(index + 2) == LeftParenthesis
                                 : (isSpecifier(next) || next == Tilde) && is(index, "virtual");
  }

  bool provesObjectiveC(std::size_t index) const {
    return kindAt(index) == unknownToken && is(index, "@") &&
           (is(index + 1, "interface") || is(index + 1, "protocol") || is(index + 1, "class") ||
            is(index + 1, "implementation"));
  }

private:
  TokenKind kindAt(std::size_t index) const {
    return index < tokens_.size() ? tokens_[index].kind : endToken;
  }
  bool isWord(std::size_t index) const { return isAny(kindAt(index), Name, TypeName); }
  bool is(std::size_t index, std::string_view word) const {
    return index < tokens_.size() && tokens_[index].end - tokens_[index].begin == word.size() &&
           text_.substr(tokens_[index].begin, word.size()) == word;
  }
  /// For `::name`.
  bool isScope(std::size_t index) const {
    return kindAt(index) == Colon && kindAt(index + 1) == Colon &&
           tokens_[index].end == tokens_[index + 1].begin &&
           (isWord(index + 2) || kindAt(index + 2) == Tilde);
  }

  std::string_view text_;
  std::span<const Token> tokens_;
};

} // namespace

bool startsAsCpp(std::string_view text, std::span<const Token> tokens) {
  constexpr std::size_t reach = 16;
  const Signs signs(text, tokens);
  for (std::size_t index = 0; index < std::min(tokens.size(), reach); ++index)
    if (signs.mayStart(index) && signs.provesCpp(index))
      return true;
  return false;
}

std::optional<Note> findOtherLanguage(std::string_view text, std::span<const Token> tokens,
                                      bool isHeader) {
  const Signs signs(text, tokens);
  int hintsNeeded = isHeader ? 1 : 4;
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    if (!signs.mayStart(index))
      continue;
    const TextRange range{tokens[index].begin, tokens[index].end};
    if (signs.provesCpp(index) || (signs.suggestsCpp(index) && --hintsNeeded == 0))
      return Note{"this is C++, not C", range};
    if (signs.provesObjectiveC(index))
      return Note{"this is Objective-C, not C", range};
  }
  return std::nullopt;
}

} // namespace emend::c
