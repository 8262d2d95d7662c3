#include "repair/EditExaminer.h"

#include <utility>

namespace emend::ranking {
namespace {

constexpr Position contextLength = TokenUsage::longestRun - 1;
constexpr std::size_t mostEditsInHunk = 8;
/// A mend of more tokens is judged by the lexer's penalty, and not by its context.
constexpr std::size_t longestReadMend = 32;
constexpr float largestMendPenalty = 1000;
/// No corrupt model makes a sum of scores overflow.
constexpr TotalScore largestScore = 1 << 24;

bool makesUpToken(const Edit& edit) {
  return edit.operation == Operation::Insert || edit.operation == Operation::Replace;
}

bool removesToken(const Edit& edit) {
  return edit.operation == Operation::Delete || edit.operation == Operation::Replace;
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

std::span<const Edit> EditExaminer::takeHunk(std::span<const Edit>& edits) const {
  std::size_t length = 1;
  while (length < std::min(edits.size(), mostEditsInHunk) &&
         edits[length].index < endOf(edits[length - 1]) + contextLength &&
         !isLongMend(edits[length - 1]) && !isLongMend(edits[length]))
    ++length;
  return std::exchange(edits, edits.subspan(length)).first(length);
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
  for (std::size_t index = 1; index < hunk.size(); ++index)
    evidence.note(Feature::AdjoiningEdits, hunk[index].index == endOf(hunk[index - 1]));
  if (!isLongMend(hunk.front()))
    examineContext(hunk, around, evidence);
  if (around.layout().hasText())
    examineBlocks(hunk, around, evidence);
}

Score EditExaminer::score(std::span<const Edit> hunk) {
  Evidence evidence;
  examine(hunk, evidence);
  const Weights& weights = model_ != nullptr ? model_->weights : weightsWithoutModel;
  TotalScore sum = 0;
  for (std::size_t feature = 0; feature < featureCount; ++feature)
    sum += TotalScore{weights[feature]} * evidence.features[feature];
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
  if (token.hasValue)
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
  Flaws flaws;
  for (const Edit& edit : hunk) {
    if (const Bracket bracket = made(edit); bracket.depth * shifts[bracket.family] > 0)
      flaws =
          flaws +
          around.blocks(bracket.family).afterAdding(bracket.depth, edit.index, removesToken(edit));
    if (const Bracket bracket = removed(edit); bracket.depth * shifts[bracket.family] < 0)
      flaws = flaws + around.blocks(bracket.family).afterRemoving(edit.index);
  }
  const auto first = static_cast<std::size_t>(Feature::BlockUnmatched);
  static_assert(first + flawCount - 1 == static_cast<std::size_t>(Feature::BlockEmpty));
  for (std::size_t flaw = 0; flaw < flawCount; ++flaw)
    evidence.features[first + flaw] += oneBit * flaws.counts[flaw];
}

void EditExaminer::examineInsertion(const Edit& edit, const Neighbourhood& around,
                                    Evidence& evidence) const {
  const TokenLayout& layout = around.layout();
  const Place& last = layout[Position{edit.index} - 1];
  const Place& next = layout[edit.index];
  const Shape shape = shapeOf(edit.kind);
  const int depth = bracketOf(edit.kind).depth;
  evidence.note(Feature::Insert);
  evidence.note(Feature::InsertsValue, shape == Shape::Value);
  evidence.note(Feature::InsertsKeyword, shape == Shape::Keyword && depth >= 0);
  evidence.note(Feature::InsertsOpener, depth > 0);
  evidence.note(Feature::InsertsCloser, depth < 0);
  evidence.note(Feature::InsertsAtBreak, isBreak(next.gap));
  evidence.note(Feature::InsertsMarkAtBreak,
                isBreak(next.gap) && shape == Shape::Mark && depth == 0);
  evidence.note(Feature::InsertsAtEnd, next.kind == endToken);
  evidence.note(Feature::InsertsInTightGap, layout.hasText() && next.gap == Gap::Tight);
  evidence.note(Feature::InsertsTwin, edit.kind == last.kind || edit.kind == next.kind);
  evidence.add(Feature::InsertedRarityInInput, around.usage().rarity(edit.kind));
  evidence.add(Feature::InsertedRarityInModel, modelRarity(edit.kind));
}

void EditExaminer::examineDeletion(const Edit& edit, const Neighbourhood& around,
                                   Evidence& evidence) const {
  const TokenLayout& layout = around.layout();
  const Place& place = layout[edit.index];
  const Place& next = layout[Position{edit.index} + 1];
  const auto isTwin = [&](const Place& other) {
    return other.kind == place.kind && other.word == place.word;
  };
  const Shape shape = shapeOf(place.kind);
  const int depth = bracketOf(place.kind).depth;
  evidence.note(Feature::Delete);
  evidence.note(Feature::DeletesValue, shape == Shape::Value);
  evidence.note(Feature::DeletesKeyword, shape == Shape::Keyword && depth >= 0);
  evidence.note(Feature::DeletesOpener, depth > 0);
  evidence.note(Feature::DeletesOpenerBeforeIndent, depth > 0 && next.gap == Gap::Indent);
  evidence.note(Feature::DeletesCloser, depth < 0);
  evidence.note(Feature::DeletesUnknown, shape == Shape::Unknown);
  evidence.note(Feature::DeletesTwin, isTwin(layout[Position{edit.index} - 1]) || isTwin(next));
  evidence.note(Feature::DeletesLine, isBreak(place.gap) && isBreak(next.gap));
  evidence.note(Feature::DeletesEndOfLine, isBreak(next.gap));
  evidence.note(Feature::DeletesBeforeCloser,
                shape == Shape::Mark && depth == 0 && bracketOf(next.kind).depth < 0);
  evidence.note(Feature::DeletesLast, next.kind == endToken);
}

void EditExaminer::examineReplacement(const Edit& edit, const Neighbourhood& around,
                                      Evidence& evidence) const {
  const Place& place = around.layout()[edit.index];
  const Shape from = shapeOf(place.kind);
  const Shape to = shapeOf(edit.kind);
  const int fromDepth = bracketOf(place.kind).depth;
  const int toDepth = bracketOf(edit.kind).depth;
  evidence.note(Feature::Replace);
  evidence.note(Feature::ReplacesValue, from == Shape::Value);
  evidence.note(Feature::ReplacesKeyword, from == Shape::Keyword);
  evidence.note(Feature::ReplacesUnknown, from == Shape::Unknown);
  evidence.note(Feature::ReplacesByValue, to == Shape::Value);
  evidence.note(Feature::ReplacesByKeyword, to == Shape::Keyword);
  evidence.note(Feature::ReplacesKeywordByKeyword, from == Shape::Keyword && to == from);
  evidence.note(Feature::ReplacesBracketAlike,
                fromDepth != 0 && fromDepth == toDepth && to == from);
  evidence.note(Feature::ReplacesBracketOtherwise, fromDepth != toDepth);
  evidence.add(Feature::ReplacementRarityInInput, around.usage().rarity(edit.kind));
  evidence.add(Feature::ReplacementRarityInModel, modelRarity(edit.kind));

  const Likeness alike = likeness(edit);
  if (to != Shape::Keyword)
    evidence.add(Feature::ResemblesMark, oneBit * static_cast<Score>(alike) / 2);
  else if (alike == Likeness::Close && from != Shape::Keyword)
    evidence.note(Feature::MisspeltKeyword);
  else
    evidence.note(Feature::ResemblesKeyword, alike != Likeness::None);
}

void EditExaminer::examineRemoval(const Edit& edit, const Neighbourhood& around,
                                  Evidence& evidence) const {
  const Place& place = around.layout()[edit.index];
  if (place.kind == unknownToken)
    return;
  if (place.word != 0) {
    evidence.add(Feature::RemovedLength, logarithm(textOfToken(input_, edit.index).size()));
    evidence.note(Feature::RemovesFamiliarWord, around.usage().otherUses(place) > 0 ||
                                                    (corpus_ && corpus_->otherUses(place) > 0));
  }
  evidence.add(Feature::RemovedRarityInInput, around.usage().rarity(place.kind));
  evidence.add(Feature::RemovedRarityInModel, modelRarity(place.kind));
}

void EditExaminer::examineMend(const Edit& edit, Evidence& evidence) const {
  const Mend& mend = input_.mends[edit.mend];
  constexpr float scoreOfNat = 369;
  // Written so that a NaN counts as the largest.
  const float penalty = mend.penalty < largestMendPenalty
                            ? std::max(mend.penalty, -largestMendPenalty)
                            : largestMendPenalty;
  evidence.note(Feature::Mend);
  evidence.add(Feature::MendPenalty, static_cast<Score>(penalty * scoreOfNat));
  evidence.add(Feature::MendShrinks, logarithm(mend.count + 1) - logarithm(mend.kinds.size() + 1));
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

} // namespace emend::ranking
