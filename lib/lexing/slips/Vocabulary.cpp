#include "lexing/slips/Vocabulary.h"

#include "grammar/Tables.h"
#include "lexing/LanguageParts.h"
#include "support/Characters.h"

#include <algorithm>
#include <utility>

namespace emend::inline lexing_impl::slips {

Vocabulary::Vocabulary(Language language)
    : language_(std::move(language)), isInner_(findInnerKeywords(GrammarAccess::tables(grammar()))),
      depths_(grammar().tokenCount()) {
  const Tables& tables = GrammarAccess::tables(grammar());
  for (TokenKind kind = 0; kind < tables.tokens.size(); ++kind) {
    shapes_.push_back(shapeOf(tables, kind));
    const bool isKeyword = shapes_[kind] == TokenShape::Keyword;
    if (!tables.tokens[kind].insertable || !(isKeyword || shapes_[kind] == TokenShape::Mark))
      continue;
    spelt_.push_back(kind);
    if (isKeyword)
      keywords_.push_back(kind);
    if (isKeyword && tables.brackets[tables.classOf[kind]].depth < 0)
      closingKeywords_.push_back(kind);
  }
  std::stable_sort(spelt_.begin(), spelt_.end(),
                   [&](TokenKind one, TokenKind other) { return spelling(one) < spelling(other); });
  findPairs();
}

void Vocabulary::findPairs() {
  for (const std::string_view pair : {"()", "[]", "{}"}) {
    const std::optional<TokenKind> opener = kindSpelt(pair.substr(0, 1));
    const std::optional<TokenKind> closer = kindSpelt(pair.substr(1));
    if (opener && closer)
      pairs_.push_back({*opener, *closer});
  }
  const Tables& tables = GrammarAccess::tables(grammar());
  const auto bracketOf = [&](TokenKind kind) { return tables.brackets[tables.classOf[kind]]; };
  for (const TokenKind closer : closingKeywords_) {
    std::vector<TokenKind> partners;
    for (const TokenKind kind : spelt_)
      if (kind != closer && bracketOf(kind).depth != 0 &&
          bracketOf(kind).family == bracketOf(closer).family)
        partners.push_back(kind);
    if (partners.size() == 1 && shape(partners[0]) == TokenShape::Keyword)
      pairs_.push_back({partners[0], closer});
  }
  for (const auto& [opener, closer] : pairs_) {
    depths_[opener] = 1;
    depths_[closer] = -1;
  }
}

std::optional<TokenKind> Vocabulary::kindSpelt(std::string_view text) const {
  const auto found = std::partition_point(spelt_.begin(), spelt_.end(),
                                          [&](TokenKind kind) { return spelling(kind) < text; });
  if (found == spelt_.end() || spelling(*found) != text)
    return std::nullopt;
  return *found;
}

std::vector<Token> Vocabulary::lex(const std::string& text) const {
  std::vector<Token> tokens = lexText(language_, text).input.tokens;
  std::erase_if(tokens,
                [&](const Token& token) { return skipSpaces(text, token.begin) >= token.end; });
  return tokens;
}

const std::optional<Vocabulary::Quoting>& Vocabulary::quoting() {
  if (std::exchange(knowsQuoting_, true))
    return quoting_;
  for (const char quote : {'"', '\''}) {
    const std::vector<Token> tokens = lex(quote + std::string("some text") + quote + '\n');
    if (tokens.size() == 1 && shape(tokens[0].kind) == TokenShape::Value) {
      quoting_ = {quote, tokens[0].kind};
      break;
    }
  }
  return quoting_;
}

std::string_view Vocabulary::lineComment() {
  if (!lineComment_) {
    lineComment_ = "";
    // The word before the marker tells a comment from a directive, which only starts a line.
    const std::size_t alone = lex("x\n").size();
    for (const std::string_view marker : {"//", "--", "#", "%", ";", "!"}) {
      if (lex("x " + std::string(marker) + " some (text\n").size() == alone) {
        lineComment_ = marker;
        break;
      }
    }
  }
  return *lineComment_;
}

} // namespace emend::inline lexing_impl::slips
