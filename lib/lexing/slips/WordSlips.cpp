// Slips of the fingers in one word or in two neighbours. A cost table goes by kinds, so it cannot
// tell `retrun` from any other name. These slips read the text, which lets a table make it dear to
// lose a word and still leave the obvious cases cheap.
#include "lexing/slips/Site.h"
#include "repair/ranking/Likeness.h"
#include "support/Characters.h"

namespace emend::inline lexing_impl::slips {
namespace {

/// How many tokens before the failure a slip of two neighbours may start.
constexpr std::size_t neighbourReach = 3;
/// The same for a misspelt keyword, which the parser often reads as a call, arguments and all.
constexpr std::size_t keywordReach = 64;
constexpr std::size_t longestWord = 64;

bool isFixed(const Site& site, std::size_t index) {
  return site.shape(index) == TokenShape::Mark || site.shape(index) == TokenShape::Keyword;
}

/// The token that a text is: a keyword, a mark, or a name that the file uses outside the draft.
std::optional<Token> knownWord(const Site& site, std::string_view text, const Draft& draft) {
  if (const std::optional<TokenKind> kind = site.vocabulary.kindSpelt(text))
    return Token{*kind};
  if (const std::optional<std::size_t> other = site.findName(text, draft.first, draft.end))
    return site.token(*other);
  return std::nullopt;
}

/// Two texts side by side, with a blank if they could otherwise be read as one token.
std::string sideBySide(std::string_view left, std::string_view gap, std::string_view right) {
  constexpr std::string_view delimiters = "()[]{},;";
  const bool mayFuse = gap.empty() && !isOneOf(left.back(), delimiters) &&
                       !isOneOf(right.front(), delimiters) &&
                       mayBeInWord(left.back()) == mayBeInWord(right.front());
  return std::string(left).append(mayFuse ? " " : gap).append(right);
}

/// For `f(x;)` and `if else`, and for `a[i!] = 0`, where the mark that moves joins the next one.
void trySwap(Site& site, std::size_t first) {
  const std::size_t second = first + 1;
  if (site.kind(first) == site.kind(second) || (!isFixed(site, first) && !isFixed(site, second)))
    return;
  const std::string_view left = site.text(first);
  const std::string_view right = site.text(second);
  // In `[1 2,]` the comma stands as commas do. It is a stray one, and another is missing.
  if (right == "," && site.followsOnLine(first) && !site.gapBefore(first).empty())
    return;
  // Fingers swap characters that touch. In `var = a[i]`, a name is more likely missing.
  const auto isMarkAndValue = [&](std::size_t mark, std::size_t value) {
    return site.shape(mark) == TokenShape::Mark && site.shape(value) == TokenShape::Value;
  };
  if (!site.gapBefore(second).empty() &&
      (isMarkAndValue(first, second) || isMarkAndValue(second, first)))
    return;
  const auto offer = [&](Draft draft, const auto& spell) {
    if (site.helps(draft))
      site.offer(draft, spell(), inQuotes(left) + " and " + inQuotes(right) + " are swapped");
  };
  const auto joined = [&](std::size_t one, std::size_t other) -> std::optional<TokenKind> {
    if (site.shape(one) != TokenShape::Mark || site.shape(other) != TokenShape::Mark)
      return std::nullopt;
    return site.vocabulary.kindSpelt(std::string(site.text(one)).append(site.text(other)));
  };
  const auto spelling = [&](TokenKind kind) { return site.vocabulary.spelling(kind); };

  if (const std::optional<TokenKind> kind = joined(second, first))
    return offer({SlipKind::Swapped, first, second + 1, {{*kind}}},
                 [&] { return spelling(*kind); });
  offer({SlipKind::Swapped, first, second + 1, {site.token(second), site.token(first)}},
        [&] { return sideBySide(right, site.gapBefore(second), left); });
  if (const auto kind = site.followsOnLine(second + 1) ? joined(first, second + 1) : std::nullopt)
    offer({SlipKind::Swapped, first, second + 2, {site.token(second), {*kind}}},
          [&] { return sideBySide(right, site.gapBefore(second + 1), spelling(*kind)); });
  if (const auto kind = site.followsOnLine(first) ? joined(first - 1, second) : std::nullopt)
    offer({SlipKind::Swapped, first - 1, second + 1, {{*kind}, site.token(first)}},
          [&] { return sideBySide(spelling(*kind), site.gapBefore(first), left); });
}

/// For `re turn`, `< =`, and `row count` in a file that has `row_count` or `rowCount`.
void tryJoining(Site& site, std::size_t first) {
  const std::string left(site.text(first));
  const std::string right(site.text(first + 1));
  const bool areWords = mayBeInWord(left.back()) && mayBeInWord(right.front());
  if (left.size() + right.size() > longestWord || site.gapBefore(first + 1).empty() ||
      (!areWords && !(isFixed(site, first) && isFixed(site, first + 1))))
    return;
  llvm::SmallVector<std::string, 3> words{left + right};
  if (areWords)
    words.push_back(left + '_' + right);
  if (areWords && isLower(right.front()))
    words.push_back(left + static_cast<char>(right.front() - 'a' + 'A') + right.substr(1));
  for (const std::string& word : words) {
    Draft draft{SlipKind::SplitWord, first, first + 2};
    if (const std::optional<Token> meant = knownWord(site, word, draft)) {
      draft.tokens = {*meant};
      if (site.helps(draft))
        site.offer(draft, word,
                   inQuotes(site.text(first, first + 2)) + " should be " + inQuotes(word));
    }
  }
}

/// For `returnx`, `case1` and `elseif`. One part is a keyword, and the other is known or a number.
void trySplitting(Site& site, std::size_t index) {
  const std::string_view word = site.text(index);
  for (std::size_t seam = 1; seam < word.size(); ++seam) {
    const std::string_view left = word.substr(0, seam);
    const std::string_view right = word.substr(seam);
    if (!site.vocabulary.kindSpelt(left) && !site.vocabulary.kindSpelt(right))
      continue;
    Draft draft{SlipKind::JoinedWords, index, index + 1};
    const std::optional<Token> head = knownWord(site, left, draft);
    std::optional<Token> tail = knownWord(site, right, draft);
    if (head && std::all_of(right.begin(), right.end(), isDigit))
      if (const std::vector<Token> number = site.vocabulary.lex(std::string(right));
          number.size() == 1)
        tail = Token{number[0].kind};
    if (!head || !tail)
      continue;
    draft.tokens = {*head, *tail};
    const std::size_t offset = site.token(index).begin + seam;
    if (site.helps(draft) && !site.findName(word, index, index + 1))
      site.offer(draft, Change{offset, offset, " "},
                 "missing space between " + inQuotes(left) + " and " + inQuotes(right));
  }
}

/// For `whiel`, `If` and `func`.
void tryKeywords(Site& site, std::size_t index) {
  const std::string_view word = site.text(index);
  const auto folded = [](char byte) { return byte | ('a' - 'A'); };
  for (const TokenKind keyword : site.vocabulary.keywords()) {
    const std::string& spelling = site.vocabulary.spelling(keyword);
    // Whatever is alike has the same letter at one end, or its first two swapped.
    const bool mayBeAlike = folded(word.front()) == folded(spelling.front()) ||
                            folded(word.back()) == folded(spelling.back()) ||
                            folded(word.back()) == folded(spelling.front());
    const Cost cost = site.costs.replacement(site.kind(index), keyword);
    if (!mayBeAlike || cost <= site.costs.mend() || cost == CostTable::never ||
        !site.allows(index, keyword) ||
        ranking::likenessOf(word, spelling) == ranking::Likeness::None)
      continue;
    Draft draft{SlipKind::Misspelt, index, index + 1, {{keyword}}};
    if (site.helps(draft))
      site.offer(draft, spelling,
                 "expected " + inQuotes(spelling) + " instead of " + inQuotes(word));
  }
}

/// Offers to drop a token that follows another on its line, if the table makes that dear.
void tryDropping(Site& site, SlipKind kind, std::size_t index, std::string_view adjective) {
  const Cost cost = site.costs.deletion(site.kind(index));
  if (cost <= site.costs.mend() || cost == CostTable::never)
    return;
  // The slip takes in the token before, so that the blank between the two goes as well.
  Draft draft{kind, index - 1, index + 1, {site.token(index - 1)}};
  if (site.helps(draft))
    site.offer(draft, Change{site.token(index - 1).end, site.token(index).end, ""},
               std::string(adjective) + ' ' + inQuotes(site.text(index)));
}

/// Whether the token before the failure is an infix operator: one that needs an operand, and that
/// could then come again.
bool failsAfterOperator(const Site& site) {
  const std::size_t index = site.failure - 1;
  if (!isFixed(site, index) || site.depth(index) != 0)
    return false;
  for (TokenKind operand = 0; operand < site.vocabulary.grammar().tokenCount(); ++operand) {
    if (site.vocabulary.shape(operand) != TokenShape::Value)
      continue;
    Site::Parser parser = site.parserAt(site.failure);
    if (site.feed(parser, operand) && site.feed(parser, site.kind(index)))
      return site.vocabulary.isInnerKeyword(site.kind(index)) ||
             site.shape(index) == TokenShape::Mark;
  }
  return false;
}

} // namespace

void findWordSlips(Site& site) {
  const std::size_t end = std::min(site.failure + 1, site.size());
  for (std::size_t index = site.back(keywordReach); index < end; ++index) {
    const bool isNear = index + neighbourReach >= site.failure;
    // Further back, only a word that starts a line or a statement is suspect.
    if (site.shape(index) == TokenShape::Value &&
        (isNear || site.startsLine(index) || isOneOf(site.text(index - 1).back(), ";{}")) &&
        site.isName(index) && site.text(index).size() <= longestWord) {
      tryKeywords(site, index);
      trySplitting(site, index);
    }
    if (isNear && site.followsOnLine(index + 1)) {
      tryJoining(site, index);
      trySwap(site, index);
      if (site.text(index) == site.text(index + 1) &&
          (site.isName(index) || site.shape(index) == TokenShape::Keyword))
        tryDropping(site, SlipKind::Doubled, index + 1, "doubled");
    }
  }
  if (site.failure >= site.begin + 2 && site.followsOnLine(site.failure - 1) &&
      failsAfterOperator(site))
    tryDropping(site, SlipKind::Dangling, site.failure - 1, "nothing follows");
}

} // namespace emend::inline lexing_impl::slips
