// To learn what may be typed at a place, the lexer is shown the text as it will be once a word is
// typed there. It then tells whether the place lies in a comment or a string, and a lexer that
// makes tokens of layout gives those that the word's indentation calls for. The parser is run up to
// that word, and asked what it would take.
#include "document/CheckedText.h"
#include "document/FixedText.h"
#include "document/Sentence.h"
#include "support/Characters.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline document_impl {
namespace {

/// Where the word starts that ends at `offset`. A number is no word.
std::size_t startOfWord(std::string_view text, std::size_t offset) {
  std::size_t begin = offset;
  while (begin > 0 && mayBeInWord(text[begin - 1]))
    --begin;
  return begin < offset && isDigit(text[begin]) ? offset : begin;
}

bool isKeyword(const TokenInfo& token) {
  return !token.hasValue &&
         llvm::any_of(token.spelling, [](char byte) { return isLower(byte) || isUpper(byte); });
}

/// Whether a token that starts with `start`, just before the typed word, is a keyword with a sign
/// in front, such as %token or .byte.
bool startsKeyword(const Grammar& grammar, std::string_view start) {
  for (std::size_t kind = 0; kind < grammar.tokenCount(); ++kind)
    if (const TokenInfo& token = grammar.token(static_cast<TokenKind>(kind));
        isKeyword(token) && token.spelling.starts_with(start))
      return true;
  return false;
}

} // namespace

Result<Completions> completeAt(const CheckedText& checked, std::size_t offset) {
  const Grammar& grammar = checked.language.grammar();
  const std::string_view original = checked.text;
  const auto begin = static_cast<std::uint32_t>(startOfWord(original, offset));
  Completions completions{.typed = {begin, static_cast<std::uint32_t>(offset)}};

  // A token that the repair inserts just before the word may be the one that is being typed.
  std::size_t gap = begin;
  while (gap > 0 && isSpace(original[gap - 1]))
    --gap;
  const FixedText before(original.substr(0, begin), checked.diagnostics,
                         [&](const Diagnostic& one) {
                           return one.fix->range.begin < gap ||
                                  (one.fix->range.end <= begin && one.code != "missing-token");
                         });
  std::string text = before.text();
  std::string_view rest = original.substr(begin);
  if (LanguageAccess::parts(checked.language).isLineByLine) {
    text.erase(0, text.find_last_of("\r\n") + 1);
    rest = rest.substr(0, endOfLine(rest, 0));
  }
  if (!text.empty() && mayBeInWord(text.back()))
    text += ' ';
  const std::size_t place = text.size();
  text.append(begin == offset ? "x" : "").append(rest);

  Input input = lexText(checked.language, text).input;
  const auto word =
      llvm::partition_point(input.tokens, [&](const Token& token) { return token.end <= place; });
  if (word != input.tokens.end() && word->begin < place) {
    const std::size_t sign = place - word->begin;
    if (sign > begin || !startsKeyword(grammar, text.substr(word->begin, sign)))
      return completions;
    completions.typed.begin -= static_cast<std::uint32_t>(sign);
  } else if (word == input.tokens.end() || word->begin > place) {
    // The lexer passed over the word. Unless only blanks precede it, that is a comment.
    if (skipSpaces(text, word == input.tokens.begin() ? 0 : std::prev(word)->end) < place)
      return completions;
  }
  input.tokens.erase(word, input.tokens.end());

  Result<std::vector<TokenKind>> kinds =
      kindsAfter(grammar, checked.repairer.tokens().repairer(), std::move(input));
  if (!kinds)
    return kinds.error();
  completions.kinds = *std::move(kinds);
  std::vector<std::string>& keywords = completions.keywords;
  for (const TokenKind kind : completions.kinds)
    if (kind != endToken && isKeyword(grammar.token(kind)))
      keywords.push_back(grammar.token(kind).spelling);
  llvm::sort(keywords);
  keywords.erase(std::unique(keywords.begin(), keywords.end()), keywords.end());
  return completions;
}

} // namespace emend::inline document_impl
