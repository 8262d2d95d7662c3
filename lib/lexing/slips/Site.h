#pragma once

#include "emend/grammar/CostTable.h"
#include "lexing/mends/Mender.h"
#include "lexing/slips/Vocabulary.h"
#include "repair/RecognizerAccess.h"
#include "repair/ranking/SlipKind.h"

#include <llvm/ADT/SmallVector.h>

namespace emend::inline lexing_impl::slips {

/// A slip that the parser has yet to try.
struct Draft {
  /// Unset for a damaged token.
  std::optional<SlipKind> kind;
  /// The half-open range of tokens that give way to `tokens`.
  std::size_t first = 0;
  std::size_t end = 0;
  /// Only their kinds and choices count.
  llvm::SmallVector<Token, 16> tokens = {};
  /// As Mend::extraCost.
  std::uint8_t extraCost = 0;
};

/// The surroundings of one token that the parser rejects. It holds the parser as it was before each
/// of the tokens that lead up to the failure, so that trying a slip takes only a few steps.
class Site {
public:
  using Parser = LrMachine<ArrayPlace>;

  /// `before` is the parser before the token `start`, and it takes all tokens from there up to the
  /// failure. All arguments must outlive the site.
  Site(Vocabulary& words, const CostTable& table, const Input& tokens, bool reachesEnd,
       const Recognizer& before, std::size_t start, std::size_t rejected);

  Vocabulary& vocabulary;
  const CostTable& costs;
  const Input& input;
  /// No slip starts before this token.
  const std::size_t begin;
  /// The index of the rejected token. The number of tokens stands for the end of the input.
  const std::size_t failure;

  // The tokens and their text.

  std::size_t size() const { return input.tokens.size(); }
  const Token& token(std::size_t index) const { return input.tokens[index]; }
  TokenKind kind(std::size_t index) const { return index < size() ? token(index).kind : endToken; }
  TokenShape shape(std::size_t index) const { return vocabulary.shape(kind(index)); }
  int depth(std::size_t index) const { return vocabulary.depth(kind(index)); }
  /// Empty at the end of the input.
  std::string_view text(std::size_t index) const {
    return index < size() ? text(index, index + 1) : std::string_view();
  }
  /// From the start of one token to the end of the token before `end`.
  std::string_view text(std::size_t first, std::size_t end) const {
    return input.text.substr(token(first).begin, token(end - 1).end - token(first).begin);
  }
  /// The text between a token and the one before it.
  std::string_view gapBefore(std::size_t index) const {
    return input.text.substr(token(index - 1).end, token(index).begin - token(index - 1).end);
  }
  /// Whether nothing but blanks parts a token from the one before it.
  bool followsOnLine(std::size_t index) const;
  /// Whether the token is white space, as those for line ends and indentation are.
  bool isLayout(std::size_t index) const;
  /// True as well for layout, and at the end of the input.
  bool startsLine(std::size_t index) const;
  /// The first token of a token's line, but none before `begin`.
  std::size_t lineStart(std::size_t index) const;
  /// The token after the last of a token's line, but no further than a slip can reach.
  std::size_t lineEnd(std::size_t index) const;
  /// The token `count` before the failure, but none before `begin`.
  std::size_t back(std::size_t count) const { return failure - std::min(count, failure - begin); }

  /// Whether the token is a value that is written as a word.
  bool isName(std::size_t index) const;
  /// A name with this text that stands near the failure, but outside a half-open range of tokens.
  std::optional<std::size_t> findName(std::string_view name, std::size_t first,
                                      std::size_t end) const;
  /// The opener of the innermost brackets that are open before a token.
  std::optional<std::size_t> openerBefore(std::size_t index) const;
  std::optional<std::size_t> closerOf(std::size_t opener) const;

  // The parser.

  /// The parser before a token from `begin` to `failure`.
  const Parser& parserAt(std::size_t index) const;
  bool feed(Parser& parser, TokenKind next) const;
  /// Feeds the first reading of a token that the parser takes, and returns it.
  std::optional<TokenKind> feed(std::optional<Parser>& parser, const Token& next) const;
  bool allows(std::size_t index, TokenKind next) const;
  /// Whether a parser that has taken a slip, which ends before the token `next`, passes the failure
  /// and a little more.
  bool goesOn(const Parser& parser, std::size_t next) const;

  /// Appends a half-open range of the written tokens to a draft.
  void keep(Draft& draft, std::size_t first, std::size_t end) const;
  /// Whether the slip takes the parser past the failure. It settles the choices of the draft.
  bool helps(Draft& draft) const;
  /// Records a slip that helps(), unless a known mend has the same effect. `text` takes the place
  /// of all the draft's tokens.
  void offer(const Draft& draft, std::string replacement, std::string message);
  void offer(const Draft& draft, Change change, std::string message);

  std::vector<Mend> takeOffers() { return std::move(offers_); }

private:
  const Tables& tables_;
  bool reachesEnd_;
  std::vector<Parser> parsers_;
  std::vector<Mend> offers_;
};

/// A text in single quotes, for a message.
std::string inQuotes(std::string_view text);

// Each of these offers the slips of one family.

/// Pairs of brackets, and the separators between them.
void findBracketSlips(Site& site);
/// Slips in one word, or in two neighbours.
void findWordSlips(Site& site);
/// Text that was not meant as code: strings, comments, and what wraps the document.
void findTextSlips(Site& site);
/// Quotes inside a string, and escapes outside one.
void findStringSlips(Site& site);

} // namespace emend::inline lexing_impl::slips
