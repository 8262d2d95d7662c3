#pragma once

#include "repair/ranking/CountTable.h"
#include "repair/ranking/RankScore.h"
#include "repair/ranking/TokenLayout.h"

#include <llvm/ADT/SmallVector.h>

#include <array>
#include <optional>
#include <span>

namespace emend::inline repair_impl::ranking {

/// A short stretch of tokens, as it was written or as some edits leave it.
struct Passage {
  struct Item {
    TokenKind kind = endToken;
    /// The gap before it in the text, across any deleted tokens. An inserted token has none.
    std::optional<Gap> gap;
    /// Where it stands in the layout, unless an edit made it up. The next place is its successor's.
    const Place* written = nullptr;
  };

  llvm::SmallVector<Item, 16> items;
  /// The items before this one are context.
  std::size_t firstChanged = 0;
  /// The items after this one are context. It is the written token that follows the edits.
  std::size_t firstAfter = 0;
};

/// How odd a passage is, in three ways.
struct Surprise {
  /// At each kind after the kinds before it, beyond the surprise at that kind anywhere.
  Score sequence = 0;
  /// At the kinds next to each word, beyond the surprise at them next to any word of its kind.
  Score words = 0;
  /// At the gaps, given the kinds on both sides.
  Score gaps = 0;
};

/// How tokens are used in some body of text, which is either a model's corpus or the input itself:
/// counts of short runs of kinds, of the neighbours of words, and of gaps.
///
/// Every chance is estimated as (count + strength * prior) / (count of its context + strength),
/// where the prior is the estimate from less context.
class TokenUsage {
public:
  static constexpr std::size_t longestRun = 5;

  /// The usage in a corpus. `symbols` gives the number that stands for each kind in keys.
  static TokenUsage ofCorpus(CountTable counts, std::span<const std::uint32_t> symbols) {
    return {counts, symbols, longestRun, 0};
  }
  /// The usage in the input. It leaves each written token out when it judges that very token.
  static TokenUsage ofInput(CountTable counts) { return {counts, {}, 3, 1}; }

  /// Calls `count` with each key that the token at `position` adds one to.
  template <typename Count>
  void forEachKey(const TokenLayout& layout, Position position, Count count) const;

  Surprise surpriseAt(const Passage& passage, bool judgesGaps) const;

  /// The surprise at a kind, wherever it stands.
  Score rarity(TokenKind kind) const { return scoreOfChance(chanceOfKind(runKey(kind), 0)); }

  /// How often the word at `place` is used elsewhere.
  std::uint32_t otherUses(const Place& place) const { return countOf(wordKey(place.word), own_); }
  /// How often it is followed there by a token of this kind.
  std::uint32_t otherUsesBefore(const Place& place, TokenKind next) const {
    const bool isSoHere = (&place + 1)->kind == next;
    return countOf(with(keyOf(AfterWord, place.word), next), isSoHere ? own_ : 0);
  }

private:
  enum Tag : Key { Total = 1, Run, Word, AfterWord, BeforeWord, GapAfter, GapBefore, GapBetween };
  using GapChances = std::array<Chance, gapCount>;

  TokenUsage(CountTable counts, std::span<const std::uint32_t> symbols, std::size_t order,
             std::uint32_t own)
      : counts_(counts), symbols_(symbols), order_(order), own_(own) {}

  static Key keyOf(Tag tag, std::uint32_t part) { return extendKey(extendKey(tag, 0), part); }
  static Key wordKey(std::uint32_t word) { return keyOf(Word, word); }
  static Key with(Key key, Gap gap) { return extendKey(key, static_cast<std::uint32_t>(gap)); }
  std::uint32_t symbol(TokenKind kind) const { return symbols_.empty() ? kind : symbols_[kind]; }
  Key with(Key key, TokenKind kind) const { return extendKey(key, symbol(kind)); }
  /// A run is keyed from its last token backwards.
  Key runKey(TokenKind last) const { return keyOf(Run, symbol(last)); }

  std::uint32_t countOf(Key key, std::uint32_t leftOut) const;
  Chance chanceOfKind(Key key, std::uint32_t leftOut) const;
  Score sequenceSurprise(const Passage& passage) const;
  Score wordSurprise(const Passage::Item& left, const Passage::Item& right) const;
  Score gapSurprise(const Passage& passage) const;
  GapChances chancesOfGap(const Passage::Item& left, const Passage::Item& right) const;
  GapChances refine(const GapChances& prior, Key key, const Place* leftOut) const;

  CountTable counts_;
  std::span<const std::uint32_t> symbols_;
  std::size_t order_;
  /// What a written token has added to each of its own counts.
  std::uint32_t own_;
  std::uint32_t total_ = counts_[keyOf(Total, 0)];
};

template <typename Count>
void TokenUsage::forEachKey(const TokenLayout& layout, Position position, Count count) const {
  const Place& place = layout[position];
  const Position oldest = std::max(position + 1 - static_cast<Position>(order_), layout.begin());
  count(keyOf(Total, 0));
  Key run = runKey(place.kind);
  count(run);
  for (Position earlier = position - 1; earlier >= oldest; --earlier)
    count(run = with(run, layout[earlier].kind));
  if (position == layout.begin() || !layout.hasText())
    return;

  const Place& last = layout[position - 1];
  if (last.word != 0)
    count(with(keyOf(AfterWord, last.word), place.kind));
  if (place.word != 0) {
    count(wordKey(place.word));
    count(with(keyOf(BeforeWord, place.word), last.kind));
  }
  count(with(keyOf(GapAfter, symbol(last.kind)), place.gap));
  count(with(keyOf(GapBefore, symbol(place.kind)), place.gap));
  count(with(with(keyOf(GapBetween, symbol(last.kind)), place.kind), place.gap));
}

} // namespace emend::inline repair_impl::ranking
