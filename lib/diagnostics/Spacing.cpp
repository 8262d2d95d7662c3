#include "diagnostics/Spacing.h"

#include "grammar/Tables.h"
#include "support/Characters.h"

#include <algorithm>

namespace emend::inline diagnostics_impl {
namespace {

constexpr std::string_view delimiters = "()[]{},;";

/// Quotes count, since a letter can be a string's prefix or suffix, and two quotes an escape.
bool isWordOrQuote(char byte) {
  return mayBeInWord(byte) || isOneOf(byte, "\"'`");
}

bool endsInNumber(std::string_view text) {
  if (text.ends_with('.'))
    text.remove_suffix(1);
  const auto word = std::find_if_not(text.rbegin(), text.rend(), mayBeInWord);
  return word != text.rbegin() && isDigit(*word.base());
}

bool isSpelt(const TokenInfo& token, std::string_view marks) {
  return !token.hasValue && token.spelling.size() == 1 && isOneOf(token.spelling[0], marks);
}

} // namespace

// A grammar does not list what opens a comment or a long string, so the usual ones are assumed.
Spacing::Spacing(const Grammar& grammar) : grammar_(grammar), compounds_{"[[", "[=", "(*", "{-"} {
  linesMatter_ = GrammarAccess::tables(grammar).layout.lineEnd != endToken;
  for (std::size_t kind = 0; kind < grammar.tokenCount(); ++kind) {
    const TokenInfo& token = grammar.token(static_cast<TokenKind>(kind));
    linesMatter_ |= token.spelling == "\n";
    if (token.spelling.size() > 1 && token.spelling.find_first_of(delimiters) != std::string::npos)
      compounds_.emplace_back(token.spelling);
  }
}

bool Spacing::fuses(std::string_view left, std::string_view right) const {
  if (left.empty() || right.empty())
    return false;
  const char last = left.back();
  const char first = right.front();
  if (isOneOf(last, " \t\r\n") || isOneOf(first, " \t\r\n"))
    return false;
  if (first == '\\')
    return true;
  if (isOneOf(last, delimiters) || isOneOf(first, delimiters)) {
    const char join[] = {last, first};
    return std::any_of(compounds_.begin(), compounds_.end(), [&](std::string_view compound) {
      return compound.find(join, 0, 2) != std::string_view::npos;
    });
  }
  if (endsInNumber(left) &&
      (first == '.' || isWordOrQuote(first) || (isOneOf(last, "eEpP") && isOneOf(first, "+-"))))
    return true;
  return (last == '.' && isDigit(first)) || isWordOrQuote(last) == isWordOrQuote(first);
}

bool Spacing::isCustomary(TokenKind leftKind, TokenKind rightKind) const {
  const TokenInfo& left = grammar_.token(leftKind);
  const TokenInfo& right = grammar_.token(rightKind);
  if (isSpelt(left, "([.!\n") || isSpelt(right, ",;:)].\n") || left.spelling == "->" ||
      right.spelling == "->")
    return false;
  if (isSpelt(right, "([") || right.spelling == "++" || right.spelling == "--")
    return !left.hasValue && !isSpelt(left, ")]");
  // Braces hug data, and stand apart from statements.
  if (isSpelt(left, "{"))
    return !right.hasValue && !isSpelt(right, "{}");
  return !isSpelt(right, "}") || isSpelt(left, ";");
}

} // namespace emend::inline diagnostics_impl
