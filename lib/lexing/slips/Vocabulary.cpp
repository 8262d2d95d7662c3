#include "lexing/slips/Vocabulary.h"

#include "grammar/Tables.h"
#include "lexing/LanguageParts.h"
#include "repair/PerGrammar.h"
#include "support/Characters.h"

#include <algorithm>
#include <utility>

namespace emend::inline lexing_impl::slips {

Vocabulary::Vocabulary(Language language)
    : language_(std::move(language)), words_(perGrammar<Words::of>(grammar())) {}

Vocabulary::Words Vocabulary::Words::of(const Grammar& grammar) {
  const Tables& tables = GrammarAccess::tables(grammar);
  Words words;
  words.isInner = findInnerKeywords(tables);
  for (TokenKind kind = 0; kind < tables.tokens.size(); ++kind) {
    const TokenShape shape = words.shapes.emplace_back(shapeOf(tables, kind));
    const bool isKeyword = shape == TokenShape::Keyword;
    if (!tables.tokens[kind].insertable || !(isKeyword || shape == TokenShape::Mark))
      continue;
    words.spelt[static_cast<unsigned char>(tables.tokens[kind].spelling.front())].push_back(kind);
    if (isKeyword)
      words.keywords.push_back(kind);
    if (isKeyword && tables.brackets[tables.classOf[kind]].depth < 0)
      words.closingKeywords.push_back(kind);
  }
  words.findPairs(tables);
  return words;
}

void Vocabulary::Words::findPairs(const Tables& tables) {
  for (const std::string_view pair : {"()", "[]", "{}"}) {
    const std::optional<TokenKind> opener = kindSpelt(tables, pair.substr(0, 1));
    const std::optional<TokenKind> closer = kindSpelt(tables, pair.substr(1));
    if (opener && closer)
      pairs.push_back({*opener, *closer});
  }
  const auto bracketOf = [&](TokenKind kind) { return tables.brackets[tables.classOf[kind]]; };
  for (const TokenKind closer : closingKeywords) {
    std::vector<TokenKind> partners;
    for (const auto& kinds : spelt)
      for (const TokenKind kind : kinds)
        if (kind != closer && bracketOf(kind).depth != 0 &&
            bracketOf(kind).family == bracketOf(closer).family)
          partners.push_back(kind);
    if (partners.size() == 1 && shapes[partners[0]] == TokenShape::Keyword)
      pairs.push_back({partners[0], closer});
  }
  depths.resize(tables.tokens.size());
  for (const auto& [opener, closer] : pairs) {
    depths[opener] = 1;
    depths[closer] = -1;
  }
}

std::optional<TokenKind> Vocabulary::Words::kindSpelt(const Tables& tables,
                                                      std::string_view text) const {
  if (!text.empty())
    for (const TokenKind kind : spelt[static_cast<unsigned char>(text.front())])
      if (tables.tokens[kind].spelling == text)
        return kind;
  return std::nullopt;
}

std::optional<TokenKind> Vocabulary::kindSpelt(std::string_view text) const {
  return words_->kindSpelt(GrammarAccess::tables(grammar()), text);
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
