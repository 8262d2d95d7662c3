// The part of EditExaminer that compares the text around some edits before and after them. Each
// feature here is a difference: how much odder the edits make the text than it was as written.
#include "repair/Edits.h"
#include "repair/ranking/EditExaminer.h"
#include "repair/ranking/LineOutline.h"

#include <cassert>
#include <utility>

namespace emend::inline repair_impl::ranking {
namespace {

/// How far along its line the outline is read, to each side of a hunk.
constexpr Position outlineReach = 64;

void noteFlaws(const BlockLayout& blocks, const Flaws& change, Evidence& evidence) {
  const auto first = static_cast<std::size_t>(Feature::BlockUnmatched);
  static_assert(first + flawCount - 1 == static_cast<std::size_t>(Feature::BlockEmpty));
  for (std::size_t flaw = 0; flaw < flawCount; ++flaw)
    evidence.features[first + flaw] += oneBit * change.counts[flaw];
  const int disorder = std::max(blocks.disorder() + change.disorder(), 0);
  evidence.add(Feature::Disorder, logarithm(disorder + 1) - logarithm(blocks.disorder() + 1));
}

/// The surprise at a kind in its contexts, beyond the surprise at it anywhere.
Score surpriseInOutline(const CountTable& counts, const LineOutline& outline, TokenKind kind) {
  constexpr std::uint32_t strength = 4;
  Chance anywhere = 0;
  Chance here = certain / 64;
  for (const Key context : outline.contexts()) {
    const std::uint32_t uses = counts[context];
    if (uses == 0)
      break;
    here = estimateChance(counts[outline.keyOf(context, kind)], uses, strength + uses / 8, here);
    anywhere = anywhere == 0 ? here : anywhere;
  }
  return anywhere == 0 ? 0 : logarithm(anywhere) - logarithm(here);
}

} // namespace

/// The tokens from `begin` up to `end` as `hunk` leaves them, with context on both sides.
Passage EditExaminer::read(const TokenLayout& layout, Position begin, Position end,
                           std::span<const Edit> hunk) const {
  assert(layout.begin() < begin && begin <= end && end < layout.end());
  Passage passage;
  Position position = std::max(begin - contextLength, layout.begin());
  passage.firstChanged = begin - position;
  Gap skipped = Gap::Tight;
  const auto gapHere = [&] {
    return joinGaps(std::exchange(skipped, Gap::Tight), layout[position].gap);
  };
  const auto keepUpTo = [&](Position stop) {
    for (; position < stop; ++position)
      passage.items.push_back({layout[position].kind, gapHere(), &layout[position]});
  };
  for (const Edit& edit : hunk) {
    keepUpTo(edit.index);
    switch (edit.operation) {
    case Operation::Insert:
      passage.items.push_back({edit.kind});
      break;
    case Operation::Delete:
      skipped = gapHere();
      break;
    case Operation::Replace:
      passage.items.push_back({edit.kind, gapHere()});
      break;
    case Operation::Mend:
      for (const TokenKind kind : input_.mends[edit.mend].kinds)
        passage.items.push_back({kind});
      break;
    }
    position = endOf(edit);
  }
  keepUpTo(end);
  passage.firstAfter = passage.items.size();
  keepUpTo(std::min(end + contextLength, layout.end()));
  return passage;
}

EditExaminer::Baseline EditExaminer::judge(const Neighbourhood& around, Position begin,
                                           Position end, bool judgesGaps,
                                           std::span<const Edit> hunk) const {
  const Passage passage = read(around.layout(), begin, end, hunk);
  Baseline verdict{begin, end, judgesGaps, around.usage().surpriseAt(passage, judgesGaps)};
  if (corpus_)
    verdict.inModel = corpus_->surpriseAt(passage, judgesGaps);
  if (around.layout().hasText()) {
    judgeNames(passage, around, verdict);
    if (corpus_)
      verdict.outline = judgeOutline(around.layout(), begin, end, hunk);
  }
  return verdict;
}

/// Counts the names in a passage that are called against their habit, or not called against it.
void EditExaminer::judgeNames(const Passage& passage, const Neighbourhood& around,
                              Baseline& verdict) const {
  if (callOpener_ == endToken)
    return;
  for (std::size_t index = passage.firstChanged; index <= passage.firstAfter; ++index) {
    const Place* const name = passage.items[index - 1].written;
    if (name == nullptr || name->word == 0)
      continue;
    // The file's own habit counts, and the corpus is asked only about a name that has none.
    const TokenUsage* usage = &around.usage();
    if (usage->otherUses(*name) == 0 && corpus_)
      usage = &*corpus_;
    const std::uint32_t uses = usage->otherUses(*name);
    const std::uint32_t calls = usage->otherUsesBefore(*name, callOpener_);
    // A habit that has been seen many times counts double.
    const Score firmness = uses < 32 ? oneBit : 2 * oneBit;
    if (passage.items[index].kind == callOpener_)
      verdict.uncalledNamesCalled += uses > 0 && calls == 0 ? oneBit : 0;
    else
      verdict.calledNamesUncalled += uses > 0 && calls >= uses - uses / 4 ? firmness : 0;
  }
}

/// The surprise at the outlines of the lines that a hunk touches.
Score EditExaminer::judgeOutline(const TokenLayout& layout, Position begin, Position end,
                                 std::span<const Edit> hunk) const {
  const Position earliest = std::max(begin - outlineReach, layout.begin() + 1);
  const Position latest = std::min(end + outlineReach, layout.end() - 1);
  for (begin = std::max(begin - 1, std::min(begin, earliest));
       begin > earliest && !isBreak(layout[begin].gap);)
    --begin;
  for (end = std::max(end, std::min(end + 1, latest)); end < latest && !isBreak(layout[end].gap);)
    ++end;
  const Passage passage = read(layout, begin, end, hunk);
  LineOutline outline(tables_, model_->symbols);
  const auto surpriseAt = [&](TokenKind kind) {
    const Key key = outline.keyOf(outline.contexts().back(), kind);
    auto& known = outlines_[(key >> 32) * outlines_.size() >> 32];
    if (known.first != key)
      known = {key, surpriseInOutline(model_->usage, outline, kind)};
    return known.second;
  };
  Score surprise = 0;
  for (std::size_t index = passage.firstChanged; index < passage.firstAfter; ++index) {
    const Passage::Item& item = passage.items[index];
    if (index > passage.firstChanged && item.gap && isBreak(*item.gap)) {
      surprise += surpriseAt(endToken);
      outline.startLine();
    }
    surprise += surpriseAt(item.kind);
    outline.take(item.kind, item.written != nullptr ? item.written->word : 0);
  }
  return surprise + surpriseAt(endToken);
}

void EditExaminer::examineContext(std::span<const Edit> hunk, const Neighbourhood& around,
                                  Evidence& evidence) {
  const Position begin = hunk.front().index;
  const Position end = endOf(hunk.back());
  const bool judgesGaps =
      around.layout().hasText() && std::none_of(hunk.begin(), hunk.end(), [](const Edit& edit) {
        return edit.operation == Operation::Mend;
      });
  Baseline& before = baselines_[(begin + end) % baselines_.size()];
  if (before.begin != begin || before.end != end || before.judgesGaps != judgesGaps)
    before = judge(around, begin, end, judgesGaps, {});
  const Baseline after = judge(around, begin, end, judgesGaps, hunk);
  evidence.oddWords += after.inModel.words;
  evidence.oddGaps += corpus_ ? after.inModel.gaps : after.inInput.gaps;
  evidence.add(Feature::SequenceInInput, after.inInput.sequence - before.inInput.sequence);
  evidence.add(Feature::WordsInInput, after.inInput.words - before.inInput.words);
  evidence.add(Feature::GapsInInput, after.inInput.gaps - before.inInput.gaps);
  evidence.add(Feature::SequenceInModel, after.inModel.sequence - before.inModel.sequence);
  evidence.add(Feature::WordsInModel, after.inModel.words - before.inModel.words);
  evidence.add(Feature::GapsInModel, after.inModel.gaps - before.inModel.gaps);
  evidence.add(Feature::OutlineInModel, after.outline - before.outline);
  evidence.add(Feature::CalledNameUncalled, after.calledNamesUncalled - before.calledNamesUncalled);
  evidence.add(Feature::UncalledNameCalled, after.uncalledNamesCalled - before.uncalledNamesCalled);
}

void EditExaminer::examineBlocks(std::span<const Edit> hunk, Neighbourhood& around,
                                 Evidence& evidence) const {
  const auto made = [&](const Edit& edit) {
    return makesUpToken(edit) ? bracketOf(edit.kind) : Bracket{};
  };
  const auto removed = [&](const Edit& edit) {
    return removesToken(edit) ? bracketOf(input_.tokens[edit.index].kind) : Bracket{};
  };
  // Brackets that cancel out within the hunk leave the blocks around it as they are.
  std::array<int, Bracket::mostFamilies> shifts{};
  for (const Edit& edit : hunk) {
    shifts[made(edit).family] += made(edit).depth;
    shifts[removed(edit).family] -= removed(edit).depth;
  }
  for (const Edit& edit : hunk) {
    if (const Bracket bracket = made(edit); bracket.depth * shifts[bracket.family] > 0) {
      const BlockLayout& blocks = around.blocks(bracket.family);
      noteFlaws(blocks, blocks.afterAdding(bracket.depth, edit.index, removesToken(edit)),
                evidence);
    }
    if (const Bracket bracket = removed(edit); bracket.depth * shifts[bracket.family] < 0) {
      const BlockLayout& blocks = around.blocks(bracket.family);
      noteFlaws(blocks, blocks.afterRemoving(edit.index), evidence);
    }
  }
}

} // namespace emend::inline repair_impl::ranking
