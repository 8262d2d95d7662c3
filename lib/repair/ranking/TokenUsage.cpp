// A repair is likely if it leaves text that looks like other text. Three things are counted: runs
// of kinds, the kinds next to each word, and the spacing between kinds. The same code reads the
// counts of a model's corpus and those of the input itself, in which a token must not vouch for
// itself.
#include "repair/ranking/TokenUsage.h"

#include <utility>

namespace emend::inline repair_impl::ranking {
namespace {

/// How many observations each prior is worth.
constexpr std::uint32_t kindStrength = 32;
constexpr std::uint32_t runStrength = 4;
constexpr std::uint32_t wordStrength = 2;
constexpr std::uint32_t gapStrength = 2;
/// A run that was never seen is at most about this many times less likely than its shorter context
/// says, however often its own context was seen.
constexpr std::uint32_t runDoubt = 4;

constexpr Chance anyKind = certain / 64;
/// In 32nds, by Gap.
constexpr std::array<Chance, gapCount> anyGap = {14, 11, 3, 2, 2};

bool areWrittenInARow(const Passage::Item& left, const Passage::Item& right) {
  return left.written != nullptr && left.written + 1 == right.written;
}

} // namespace

Surprise TokenUsage::surpriseAt(const Passage& passage, bool judgesGaps) const {
  Surprise surprise;
  surprise.sequence = sequenceSurprise(passage);
  for (std::size_t index = passage.firstChanged; index <= passage.firstAfter; ++index)
    surprise.words += wordSurprise(passage.items[index - 1], passage.items[index]);
  if (judgesGaps)
    surprise.gaps = gapSurprise(passage);
  return surprise;
}

std::uint32_t TokenUsage::countOf(Key key, std::uint32_t leftOut) const {
  const std::uint32_t count = counts_[key];
  return count - std::min(count, leftOut);
}

Chance TokenUsage::chanceOfKind(Key key, std::uint32_t leftOut) const {
  return estimateChance(countOf(key, leftOut), total_, kindStrength, anyKind);
}

Score TokenUsage::sequenceSurprise(const Passage& passage) const {
  const auto& items = passage.items;
  // The counts of the runs that end at one item are the counts of the next item's contexts.
  std::array<std::uint32_t, longestRun> contexts{};
  Score surprise = 0;
  const std::size_t end = std::min(items.size(), passage.firstAfter + order_ - 1);
  for (std::size_t index = passage.firstChanged - 1; index < end; ++index) {
    const bool isContext = index < passage.firstChanged;
    std::array<std::uint32_t, longestRun> runs{};
    std::uint32_t leftOut = items[index].written != nullptr ? own_ : 0;
    Key key = runKey(items[index].kind);
    runs[0] = countOf(key, leftOut);
    const Chance anywhere = estimateChance(runs[0], total_, kindStrength, anyKind);
    Chance here = anywhere;
    for (std::size_t length = 1; length < order_ && length <= index; ++length) {
      const Passage::Item& earlier = items[index - length];
      if (!areWrittenInARow(earlier, items[index - length + 1]))
        leftOut = 0;
      key = with(key, earlier.kind);
      if (runs[length - 1] != 0)
        runs[length] = countOf(key, leftOut);
      if (contexts[length - 1] != 0)
        here = estimateChance(runs[length], contexts[length - 1],
                              runStrength + contexts[length - 1] / runDoubt, here);
    }
    if (!isContext)
      surprise += logarithm(anywhere) - logarithm(here);
    contexts = runs;
  }
  return surprise;
}

Score TokenUsage::wordSurprise(const Passage::Item& left, const Passage::Item& right) const {
  const std::uint32_t leftOut = areWrittenInARow(left, right) ? own_ : 0;
  const auto beside = [&](const Passage::Item& item, Tag side, TokenKind neighbour) -> Score {
    if (item.written == nullptr || item.written->word == 0)
      return 0;
    const std::uint32_t uses = otherUses(*item.written);
    if (uses == 0)
      return 0;
    const Chance ofKind = estimateChance(countOf(with(runKey(right.kind), left.kind), leftOut),
                                         countOf(runKey(item.kind), own_), runStrength,
                                         chanceOfKind(runKey(neighbour), 0));
    const Key key = with(keyOf(side, item.written->word), neighbour);
    return logarithm(ofKind) -
           logarithm(estimateChance(countOf(key, leftOut), uses, wordStrength, ofKind));
  };
  return beside(left, AfterWord, right.kind) + beside(right, BeforeWord, left.kind);
}

/// The gaps around an inserted token were never seen, so this sums over all that would join to
/// give the gap in the text.
Score TokenUsage::gapSurprise(const Passage& passage) const {
  const auto tight = static_cast<std::size_t>(Gap::Tight);
  const auto space = static_cast<std::size_t>(Gap::Space);
  Score surprise = 0;
  GapChances joined{};
  for (std::size_t index = passage.firstChanged; index <= passage.firstAfter; ++index) {
    const Passage::Item& left = passage.items[index - 1];
    const Passage::Item& right = passage.items[index];
    const GapChances next = chancesOfGap(left, right);
    if (left.gap) {
      joined = next;
    } else {
      const GapChances last = std::exchange(joined, {});
      for (std::size_t one = 0; one < gapCount; ++one)
        for (std::size_t other = 0; other < gapCount; ++other)
          joined[static_cast<std::size_t>(joinGaps(Gap(one), Gap(other)))] +=
              last[one] * next[other] >> chanceBits;
      // A lost token may leave a space behind, or take one along.
      const Chance leftBehind = joined[tight] / 3;
      const Chance takenAlong = joined[space] / 16;
      joined[tight] += takenAlong - leftBehind;
      joined[space] += leftBehind - takenAlong;
    }
    if (right.gap)
      surprise += scoreOfChance(joined[static_cast<std::size_t>(*right.gap)] + certain / 1024);
  }
  return surprise;
}

TokenUsage::GapChances TokenUsage::chancesOfGap(const Passage::Item& left,
                                                const Passage::Item& right) const {
  GapChances chances;
  for (std::size_t gap = 0; gap < gapCount; ++gap)
    chances[gap] = anyGap[gap] * (certain / 32);
  const GapChances after = refine(chances, keyOf(GapAfter, symbol(left.kind)),
                                  left.written != nullptr ? left.written + 1 : nullptr);
  const GapChances before = refine(chances, keyOf(GapBefore, symbol(right.kind)), right.written);

  // Take the two sides as independent evidence.
  Chance sum = 0;
  for (std::size_t gap = 0; gap < gapCount; ++gap)
    sum += chances[gap] = (after[gap] * before[gap] >> 16) / anyGap[gap] + 1;
  const Chance scale = (Chance{1} << 62) / sum;
  for (Chance& chance : chances)
    chance = chance * scale >> (62 - chanceBits);
  return refine(chances, with(keyOf(GapBetween, symbol(left.kind)), right.kind),
                areWrittenInARow(left, right) ? right.written : nullptr);
}

TokenUsage::GapChances TokenUsage::refine(const GapChances& prior, Key key,
                                          const Place* leftOut) const {
  GapChances chances;
  Chance context = gapStrength;
  for (std::size_t gap = 0; gap < gapCount; ++gap) {
    const bool isOwn = leftOut != nullptr && leftOut->gap == Gap(gap);
    const Chance count = countOf(with(key, Gap(gap)), isOwn ? own_ : 0);
    context += count;
    chances[gap] = (count << chanceBits) + gapStrength * prior[gap];
  }
  const Chance scale = (Chance{1} << 32) / context;
  for (Chance& chance : chances)
    chance = chance * scale >> 32;
  return chances;
}

} // namespace emend::inline repair_impl::ranking
