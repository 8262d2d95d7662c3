// To learn what may be typed at a place, the lexer is shown the text as it will be once a word is
// typed there. It then tells whether the place lies in a comment or a string, and a lexer that
// makes tokens of layout gives those that the word's indentation calls for. The parser is run up to
// that word, and asked what it would take.
#include "document/CheckedText.h"
#include "document/Sentence.h"
#include "support/Characters.h"
#include "text/Changes.h"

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

/// The tokens before the word that is being typed.
struct Prefix {
  std::unique_ptr<std::string> text;
  Input input = {};
  /// The bytes of a keyword's sign that stand before the word.
  std::uint32_t signSize = 0;
};

/// Makes the fixes, which lie before the word. There is no prefix in a comment or a string.
std::optional<Prefix> prefixOf(const CheckedText& checked, TextRange word,
                               std::span<const Diagnostic> fixes) {
  Prefix prefix{
      std::make_unique<std::string>(withFixes(checked.text.substr(0, word.begin), fixes))};
  std::string& text = *prefix.text;
  std::string_view rest = checked.text.substr(word.begin);
  if (LanguageAccess::parts(checked.language).isLineByLine) {
    text.erase(0, text.find_last_of("\r\n") + 1);
    rest = rest.substr(0, endOfLine(rest, 0));
  }
  if (!text.empty() && mayBeInWord(text.back()))
    text += ' ';
  const std::size_t place = text.size();
  text.append(word.begin == word.end ? "x" : "").append(rest);

  prefix.input = lexText(checked.language, text).input;
  std::vector<Token>& tokens = prefix.input.tokens;
  const auto next =
      llvm::partition_point(tokens, [&](const Token& one) { return one.end <= place; });
  if (next != tokens.end() && next->begin < place) {
    prefix.signSize = static_cast<std::uint32_t>(place - next->begin);
    if (prefix.signSize > word.begin ||
        !startsKeyword(checked.language.grammar(), text.substr(next->begin, prefix.signSize)))
      return std::nullopt;
  } else if (next == tokens.end() || next->begin > place) {
    // The lexer passed over the word. Unless only blanks precede it, that is a comment.
    if (skipSpaces(text, next == tokens.begin() ? 0 : std::prev(next)->end) < place)
      return std::nullopt;
  }
  tokens.erase(next, tokens.end());
  return prefix;
}

/// The prefix with the fixes that it needs, and with the sure insertions of earlier lines, which
/// close what was left open there.
std::optional<Prefix> repairedPrefixOf(const CheckedText& checked, TextRange word) {
  constexpr int mostLeftOut = 4;
  std::size_t gap = word.begin;
  while (gap > 0 && isSpace(checked.text[gap - 1]))
    --gap;
  std::vector<Diagnostic> fixes;
  for (const Diagnostic& one : checked.diagnostics)
    if (one.fix && one.fix->range.end <= word.begin &&
        (one.fix->range.begin < gap || one.code != "missing-token"))
      fixes.push_back(one);

  std::optional<Prefix> prefix = prefixOf(checked, word, fixes);
  for (int leftOut = 0; leftOut < mostLeftOut && !fixes.empty(); ++leftOut, fixes.pop_back()) {
    // A keyword that is squeezed into a line, as in `repeat until f()`, is likelier still to be
    // typed.
    const Diagnostic& last = fixes.back();
    const bool isSqueezed = llvm::any_of(last.fix->text, isLetter) && !breaksLine(last.fix->text);
    if (last.code == "missing-token" && !last.doubtful && !isSqueezed &&
        breaksLine(checked.text, last.range.begin, gap))
      break;
    std::optional<Prefix> plainer =
        prefixOf(checked, word, std::span(fixes).first(fixes.size() - 1));
    if (!plainer || !startsSentence(checked.language.grammar(), plainer->input))
      break;
    prefix = std::move(plainer);
  }
  return prefix;
}

} // namespace

Result<Completions> completeAt(const CheckedText& checked, std::size_t offset) {
  const Grammar& grammar = checked.language.grammar();
  Completions completions{.typed = rangeBetween(startOfWord(checked.text, offset), offset)};
  std::optional<Prefix> prefix = repairedPrefixOf(checked, completions.typed);
  if (!prefix)
    return completions;
  completions.typed.begin -= prefix->signSize;
  Result<std::vector<TokenKind>> kinds =
      kindsAfter(grammar, checked.repairer.tokens().repairer(), std::move(prefix->input));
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
