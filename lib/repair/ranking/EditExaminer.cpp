#include "repair/ranking/EditExaminer.h"

#include "repair/Edits.h"

#include <utility>

namespace emend::inline repair_impl::ranking {
namespace {

constexpr Position contextLength = TokenUsage::longestRun - 1;
constexpr std::size_t mostEditsInHunk = 8;
/// A mend of more tokens is judged by the lexer's penalty, and not by its context.
constexpr std::size_t longestReadMend = 32;
/// No corrupt model makes a sum of scores overflow.
constexpr TotalScore largestScore = 1 << 24;

void noteFlaws(const BlockLayout& blocks, const Flaws& change, Evidence& evidence) {
  const auto first = static_cast<std::size_t>(Feature::BlockUnmatched);
  static_assert(first + flawCount - 1 == static_cast<std::size_t>(Feature::BlockEmpty));
  for (std::size_t flaw = 0; flaw < flawCount; ++flaw)
    evidence.features[first + flaw] += oneBit * change.counts[flaw];
  const int disorder = std::max(blocks.disorder() + change.disorder(), 0);
  evidence.add(Feature::Disorder, logarithm(disorder + 1) - logarithm(blocks.disorder() + 1));
}

} // namespace

EditExaminer::EditExaminer(const Grammar& grammar, const CostTable& costs, const Model& model,
                           const Input& input)
    : grammar_(grammar), tables_(GrammarAccess::tables(grammar)), costs_(costs), input_(input),
      model_(ModelAccess::data(model)) {
  if (model_ != nullptr && model_->symbols.size() != tables_.tokens.size())
    model_ = nullptr;
  if (model_ != nullptr)
    corpus_ = TokenUsage::ofCorpus(model_->usage, model_->symbols);
}

Edit EditExaminer::withLikeliestKind(Edit edit) {
  if (!makesUpToken(edit) || tables_.members[tables_.classOf[edit.kind]].size() == 1)
    return edit;
  const bool replaces = edit.operation == Operation::Replace;
  const auto costOf = [&](TokenKind kind) {
    return replaces ? costs_.replacement(input_.tokens[edit.index].kind, kind)
                    : costs_.insertion(kind);
  };
  const TokenUsage& usage = neighbourhoodOf(edit).usage();
  Edit best = edit;
  Score bestScore = INT32_MAX;
  const Cost cost = costOf(edit.kind);
  for (const TokenKind kind : tables_.members[tables_.classOf[edit.kind]]) {
    if (!tables_.tokens[kind].insertable || costOf(kind) != cost)
      continue;
    edit.kind = kind;
    Score score = usage.rarity(kind) + modelRarity(kind);
    if (replaces)
      score -= 32 * oneBit * static_cast<Score>(likeness(edit));
    if (score < bestScore) {
      bestScore = score;
      best = edit;
    }
  }
  return best;
}

bool EditExaminer::formHunk(const Edit& edit, const Edit& next) const {
  return next.index < endOf(edit) + contextLength && !isLongMend(edit) && !isLongMend(next);
}

std::span<const Edit> EditExaminer::takeHunk(std::span<const Edit>& edits) const {
  std::size_t length = 1;
  while (length < std::min(edits.size(), mostEditsInHunk) &&
         formHunk(edits[length - 1], edits[length]))
    ++length;
  return std::exchange(edits, edits.subspan(length)).first(length);
}

Evidence EditExaminer::examineAll(std::span<const Edit> edits) {
  Evidence evidence;
  while (!edits.empty())
    examine(takeHunk(edits), evidence);
  return evidence;
}

void EditExaminer::examine(std::span<const Edit> hunk, Evidence& evidence) {
  Neighbourhood& around = neighbourhoodOf(hunk.front());
  for (const Edit& edit : hunk) {
    switch (edit.operation) {
    case Operation::Insert:
      examineInsertion(edit, around, evidence);
      break;
    case Operation::Delete:
      examineDeletion(edit, around, evidence);
      break;
    case Operation::Replace:
      examineReplacement(edit, around, evidence);
      break;
    case Operation::Mend:
      examineMend(edit, evidence);
      break;
    }
    if (removesToken(edit))
      examineRemoval(edit, around, evidence);
    if (model_ != nullptr)
      noteHabits(edit, around.layout(), evidence);
  }
  for (std::size_t index = 1; index < hunk.size(); ++index) {
    evidence.note(Feature::AdjoiningEdits, hunk[index].index == endOf(hunk[index - 1]));
    evidence.note(Feature::InsertionsAtEnd, hunk[index - 1].index == input_.tokens.size());
  }
  if (!isLongMend(hunk.front()))
    examineContext(hunk, around, evidence);
  if (around.layout().hasText())
    examineBlocks(hunk, around, evidence);
}

Score EditExaminer::score(std::span<const Edit> hunk) {
  Evidence evidence;
  examine(hunk, evidence);
  TotalScore sum = 0;
  for (std::size_t feature = 0; feature < featureCount; ++feature)
    sum += TotalScore{weights()[feature]} * evidence.features[feature];
  sum /= oneBit;
  for (const Key habit : evidence.habits)
    sum += model_->scoreOfHabit(habit);
  return static_cast<Score>(std::clamp(sum, -largestScore, largestScore));
}

Neighbourhood& EditExaminer::neighbourhoodOf(const Edit& edit) {
  const Position section = Neighbourhood::sectionOf(edit.index);
  std::unique_ptr<Neighbourhood>& cached = neighbourhoods_[section % neighbourhoods_.size()];
  if (!cached || cached->section() != section)
    cached = std::make_unique<Neighbourhood>(grammar_, input_, section);
  return *cached;
}

/// The first token after `edit` that it leaves alone.
Position EditExaminer::endOf(const Edit& edit) const {
  if (edit.operation == Operation::Mend)
    return Position{edit.index} + input_.mends[edit.mend].count;
  return Position{edit.index} + (edit.operation == Operation::Insert ? 0 : 1);
}

bool EditExaminer::isLongMend(const Edit& edit) const {
  if (edit.operation != Operation::Mend)
    return false;
  const Mend& mend = input_.mends[edit.mend];
  return mend.count > longestReadMend || mend.kinds.size() > longestReadMend;
}

EditExaminer::Shape EditExaminer::shapeOf(TokenKind kind) const {
  const TokenInfo& token = tables_.tokens[kind];
  if (kind == unknownToken)
    return Shape::Unknown;
  if (token.hasValue || token.spelling.empty())
    return Shape::Value;
  return isWord(token.spelling) ? Shape::Keyword : Shape::Mark;
}

Likeness EditExaminer::likeness(const Edit& replacement) const {
  const TokenInfo& made = tables_.tokens[replacement.kind];
  const TokenInfo& removed = tables_.tokens[input_.tokens[replacement.index].kind];
  if (made.hasValue)
    return Likeness::None;
  if (input_.text.empty())
    return removed.hasValue ? Likeness::None : likenessOf(removed.spelling, made.spelling);
  return likenessOf(textOfToken(input_, replacement.index), made.spelling);
}

/// The tokens from `begin` up to `end` as `hunk` leaves them, with context on both sides.
Passage EditExaminer::read(const TokenLayout& layout, Position begin, Position end,
                           std::span<const Edit> hunk) const {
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

void EditExaminer::examineContext(std::span<const Edit> hunk, const Neighbourhood& around,
                                  Evidence& evidence) {
  const Position begin = hunk.front().index;
  const Position end = endOf(hunk.back());
  const bool judgesGaps =
      around.layout().hasText() && std::none_of(hunk.begin(), hunk.end(), [](const Edit& edit) {
        return edit.operation == Operation::Mend;
      });
  const auto judge = [&](std::span<const Edit> edits) {
    const Passage passage = read(around.layout(), begin, end, edits);
    return Baseline{begin, end, judgesGaps, around.usage().surpriseAt(passage, judgesGaps),
                    corpus_ ? corpus_->surpriseAt(passage, judgesGaps) : Surprise{}};
  };
  Baseline& before = baselines_[(begin + end) % baselines_.size()];
  if (before.begin != begin || before.end != end || before.judgesGaps != judgesGaps)
    before = judge({});
  const Baseline after = judge(hunk);
  evidence.add(Feature::SequenceInInput, after.inInput.sequence - before.inInput.sequence);
  evidence.add(Feature::WordsInInput, after.inInput.words - before.inInput.words);
  evidence.add(Feature::GapsInInput, after.inInput.gaps - before.inInput.gaps);
  evidence.add(Feature::SequenceInModel, after.inModel.sequence - before.inModel.sequence);
  evidence.add(Feature::WordsInModel, after.inModel.words - before.inModel.words);
  evidence.add(Feature::GapsInModel, after.inModel.gaps - before.inModel.gaps);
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

/// The edit alone, and with each of its neighbours and its gap.
void EditExaminer::noteHabits(const Edit& edit, const TokenLayout& layout,
                              Evidence& evidence) const {
  const std::vector<std::uint32_t>& symbols = model_->symbols;
  Key key = extendKey(1, static_cast<std::uint32_t>(edit.operation));
  if (edit.operation == Operation::Mend) {
    evidence.habits.push_back(extendKey(key, hashText(input_.mends[edit.mend].message)));
    return;
  }
  if (removesToken(edit))
    key = extendKey(key, symbols[layout[edit.index].kind]);
  if (makesUpToken(edit))
    key = extendKey(key, symbols[edit.kind]);
  const Place& next = layout[endOf(edit)];
  evidence.habits.push_back(key);
  evidence.habits.push_back(
      extendKey(extendKey(key, 0), symbols[layout[Position{edit.index} - 1].kind]));
  evidence.habits.push_back(extendKey(extendKey(key, 1), symbols[next.kind]));
  if (layout.hasText())
    evidence.habits.push_back(extendKey(extendKey(key, 2), isBreak(next.gap) ? 1 : 0));
}

} // namespace emend::inline repair_impl::ranking
