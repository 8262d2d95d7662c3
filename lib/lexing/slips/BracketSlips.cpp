// Slips that change two or more tokens which belong together: both brackets of a pair, or all the
// separators of a list. Token edits would charge for each, and so lose to some absurd single edit.
#include "lexing/slips/Site.h"
#include "support/Characters.h"

namespace emend::inline lexing_impl::slips {
namespace {

/// How many tokens a missing pair may enclose on each side of the failure, unless it is a block.
constexpr std::size_t pairReach = 32;
/// The marks that people mistake for a separator, and the separators.
constexpr std::string_view mistakenSeparators = ",;:.=|";
constexpr std::string_view separators = ",;:=";

/// The text between two brackets with a blank wherever a bracket is a word that would touch it.
std::string enclose(std::string_view opener, std::string_view inside, std::string_view closer) {
  std::string text(opener);
  if (!opener.empty() && isWordByte(opener.back()) && !(!inside.empty() && isSpace(inside[0])))
    text += ' ';
  text += inside;
  if (!closer.empty() && isWordByte(closer[0]) && !text.empty() && !isSpace(text.back()))
    text += ' ';
  return text.append(closer);
}

void offerPair(Site& site, Vocabulary::BracketPair pair, std::size_t first, std::size_t end) {
  const std::string& opener = site.vocabulary.spelling(pair.opener);
  const std::string& closer = site.vocabulary.spelling(pair.closer);
  const bool isBlock = opener != "(" && opener != "[";
  // The brackets of a call touch its name, so the slip takes in the name and the blank after it.
  const bool followsName =
      !isBlock && first > site.begin && site.isName(first - 1) && site.followsOnLine(first);
  Draft draft{SlipKind::MissingBrackets, first - (followsName ? 1 : 0), end};
  site.keep(draft, draft.first, first);
  draft.tokens.push_back({pair.opener});
  site.keep(draft, first, end);
  draft.tokens.push_back({pair.closer});
  if (!site.helps(draft))
    return;
  const bool holdsStatements = isBlock && site.text(end - 1) == ";";
  const std::string margin = holdsStatements ? " " : "";
  site.offer(draft,
             Change{followsName ? site.token(first - 1).end : site.token(first).begin,
                    site.token(end - 1).end,
                    enclose(opener, margin + std::string(site.text(first, end)) + margin, closer)},
             "missing " + inQuotes(opener) + " and " + inQuotes(closer) + " around this");
}

/// Tries a pair that opens before the token `first`, and closes at or after the failure.
void tryPairFrom(Site& site, Vocabulary::BracketPair pair, std::size_t first, bool maySpanLines) {
  std::optional<Site::Parser> parser(site.parserAt(first));
  if (!site.feed(*parser, pair.opener))
    return;
  const std::size_t furthest =
      std::min({site.size(), site.failure + pairReach, first + longestSlip - 1});
  int open = 0;
  for (std::size_t end = first + 1; end <= furthest; ++end) {
    if ((open += site.depth(end - 1)) < 0 || !site.feed(parser, site.token(end - 1)))
      return;
    if (open == 0 && end >= site.failure && !site.isLayout(end - 1)) {
      Site::Parser closed = *parser;
      if (site.feed(closed, pair.closer) && site.goesOn(closed, end))
        offerPair(site, pair, first, end);
    }
    if (site.startsLine(end) && (!maySpanLines || end >= site.failure))
      return;
  }
}

/// For `puts "a"`, `if a > b` and `if (a) b; c; else`.
void findMissingPairs(Site& site) {
  // Only a keyword such as `else` shows that the statements before it were meant as one block.
  const bool endsBlock = site.vocabulary.isInnerKeyword(site.kind(site.failure));
  int open = 0;
  for (std::size_t first = site.failure;; open += site.depth(first)) {
    if (open > 0)
      return;
    if (open == 0 && !site.isLayout(first))
      for (const Vocabulary::BracketPair pair : site.vocabulary.pairs())
        tryPairFrom(site, pair, first, endsBlock);
    if (first == site.begin || (!endsBlock && (first == site.back(pairReach) ||
                                               (first < site.failure && site.startsLine(first)))))
      return;
    --first;
  }
}

/// Tries other brackets, or none, in place of two that were written.
class PairChanger {
public:
  PairChanger(Site& site, std::size_t opener, std::size_t closer)
      : site_(site), opener_(opener), closer_(closer) {}

  void tryAll() const {
    const Vocabulary& vocabulary = site_.vocabulary;
    bool anotherFits = false;
    for (const auto& [opener, closer] : vocabulary.pairs())
      if (opener != site_.kind(opener_) && closer != site_.kind(closer_))
        anotherFits |= tryInstead(opener, closer);
    if (site_.text(opener_) != "{") {
      // Without its brackets, `[a + b] * 2` would mean something else.
      const bool groups = closer_ > opener_ + 2 && site_.kind(closer_ + 1) != site_.kind(closer_);
      if (!groups || !anotherFits)
        tryInstead(endToken, endToken);
      return;
    }
    // A block in braces, where the language has keywords. It may have a word at only one end.
    for (const TokenKind closer : vocabulary.closingKeywords())
      tryInstead(endToken, closer);
    if (vocabulary.closingKeywords().empty())
      return;
    for (const TokenKind opener : vocabulary.keywords()) {
      if (!site_.allows(opener_, opener))
        continue;
      for (const TokenKind closer : vocabulary.closingKeywords())
        tryInstead(opener, closer);
      if (vocabulary.isInnerKeyword(site_.kind(closer_ + 1)))
        tryInstead(opener, endToken);
    }
  }

private:
  /// The end token stands for nothing. True if the change helps.
  bool tryInstead(TokenKind opener, TokenKind closer) const {
    if (opener != endToken && !site_.allows(opener_, opener))
      return false;
    const bool removes = opener == endToken && closer == endToken;
    Draft draft{removes ? SlipKind::NeedlessBrackets : SlipKind::WrongBrackets, opener_,
                closer_ + 1};
    // Empty brackets may as well have lost their content, which costs more to make up.
    draft.extraCost = closer_ == opener_ + 1 ? 1 : 0;
    // A table that makes an opener dear to lose says that these brackets are data, as in JSON.
    if (removes && site_.costs.deletion(site_.kind(opener_)) > site_.costs.mend())
      return false;
    if (opener != endToken)
      draft.tokens.push_back({opener});
    site_.keep(draft, opener_ + 1, closer_);
    if (closer != endToken)
      draft.tokens.push_back({closer});
    if (!site_.helps(draft))
      return false;
    const std::string before = spell(opener);
    const std::string after = spell(closer);
    const std::size_t from = site_.token(opener_).end;
    const std::string written =
        inQuotes(site_.text(opener_)) + " and " + inQuotes(site_.text(closer_));
    const std::string meant = before.empty() || after.empty()
                                  ? inQuotes(before + after)
                                  : inQuotes(before) + " and " + inQuotes(after);
    site_.offer(
        draft,
        enclose(before, site_.input.text.substr(from, site_.token(closer_).begin - from), after),
        removes ? "needless " + written : "expected " + meant + " instead of " + written);
    return true;
  }

  std::string spell(TokenKind kind) const {
    return kind == endToken ? "" : site_.vocabulary.spelling(kind);
  }

  Site& site_;
  std::size_t opener_;
  std::size_t closer_;
};

/// For `[a + b] * 2`, `f(a[])` and `print<"a">`: the pair that starts at the failure, the one
/// around it, and the one that ends just before it.
void findWrongPairs(Site& site) {
  const auto tryFrom = [&](std::optional<std::size_t> opener) {
    const std::optional<std::size_t> closer = opener ? site.closerOf(*opener) : std::nullopt;
    if (!closer)
      return;
    for (const auto& [left, right] : site.vocabulary.pairs())
      if (left == site.kind(*opener) && right == site.kind(*closer))
        PairChanger(site, *opener, *closer).tryAll();
  };
  if (site.depth(site.failure) > 0)
    tryFrom(site.failure);
  tryFrom(site.openerBefore(site.failure));
  if (site.failure > site.begin && site.depth(site.failure - 1) < 0)
    tryFrom(site.openerBefore(site.failure - 1));

  // Angle brackets are operators to most grammars, so they pair only within a line.
  if (site.failure == site.begin)
    return;
  const std::size_t end = site.lineEnd(site.failure - 1);
  std::optional<std::size_t> opener;
  for (std::size_t index = site.lineStart(site.failure - 1); index < end; ++index) {
    if (site.text(index) == "<" && index <= site.failure)
      opener = index;
    else if (site.text(index) == ">" && opener && index + 1 >= site.failure)
      return PairChanger(site, *opener, index).tryAll();
  }
}

void trySeparator(Site& site, std::span<const std::size_t> places, TokenKind meant) {
  if (!site.allows(places.front(), meant))
    return;
  Draft draft{SlipKind::WrongSeparators, places.front(), places.back() + 1};
  site.keep(draft, draft.first, draft.end);
  for (const std::size_t place : places)
    draft.tokens[place - draft.first] = {meant};
  if (!site.helps(draft))
    return;
  const std::string& spelling = site.vocabulary.spelling(meant);
  std::string text(site.text(draft.first, draft.end));
  for (const std::size_t place : places)
    text[site.token(place).begin - site.token(draft.first).begin] = spelling.front();
  site.offer(draft, std::move(text),
             "expected " + inQuotes(spelling) + " instead of " +
                 inQuotes(site.text(places.front())) + " throughout this list");
}

/// Tries another mark for all of one mark in a half-open range of tokens, brackets within it aside.
void trySeparatorsIn(Site& site, std::size_t first, std::size_t end) {
  std::array<llvm::SmallVector<std::size_t, 8>, mistakenSeparators.size()> placesOf;
  int open = 0;
  for (std::size_t index = first; index < std::min(end, first + longestSlip); ++index) {
    open += site.depth(index);
    if (const std::string_view text = site.text(index);
        open == 0 && text.size() == 1 && isOneOf(text[0], mistakenSeparators))
      placesOf[mistakenSeparators.find(text[0])].push_back(index);
  }
  for (const auto& places : placesOf) {
    if (places.size() < 2 || places.front() > site.failure)
      continue;
    for (const char& mark : separators)
      if (const std::optional<TokenKind> meant = site.vocabulary.kindSpelt({&mark, 1});
          meant && *meant != site.kind(places.front()))
        trySeparator(site, places, *meant);
  }
}

/// For `for (a, b, c)` and `[1; 2; 3]`. The list is in brackets, or else it is the line.
void findWrongSeparators(Site& site) {
  if (site.failure == site.begin)
    return;
  const std::optional<std::size_t> opener = site.openerBefore(site.failure);
  if (const std::optional<std::size_t> closer = opener ? site.closerOf(*opener) : std::nullopt)
    trySeparatorsIn(site, *opener + 1, *closer);
  if (const std::size_t start = site.lineStart(site.failure - 1); !opener || *opener < start)
    trySeparatorsIn(site, start, site.lineEnd(site.failure - 1));
}

} // namespace

void findBracketSlips(Site& site) {
  findWrongSeparators(site);
  findWrongPairs(site);
  findMissingPairs(site);
}

} // namespace emend::inline lexing_impl::slips
