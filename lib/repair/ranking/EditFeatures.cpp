// The part of EditExaminer that describes one edit by itself.
#include "repair/ranking/EditExaminer.h"

namespace emend::inline repair_impl::ranking {

void EditExaminer::examineInsertion(const Edit& edit, const Neighbourhood& around,
                                    Evidence& evidence) const {
  const TokenLayout& layout = around.layout();
  const Place& last = layout[Position{edit.index} - 1];
  const Place& next = layout[edit.index];
  const Shape shape = shapeOf(edit.kind);
  const std::int8_t depth = bracketOf(edit.kind).depth;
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
  evidence.note(Feature::InsertsInWideGap, next.isGapWide);
  evidence.note(Feature::InsertsTwin, edit.kind == last.kind || edit.kind == next.kind);
  evidence.add(Feature::InsertedRarityInInput, around.usage().rarity(edit.kind));
  evidence.add(Feature::InsertedRarityInModel, modelRarity(edit.kind));
}

void EditExaminer::examineDeletion(const Edit& edit, const Neighbourhood& around,
                                   Evidence& evidence) const {
  const TokenLayout& layout = around.layout();
  const Place& place = layout[edit.index];
  const Place& next = layout[Position{edit.index} + 1];
  const Shape shape = shapeOf(place.kind);
  // Two values whose text is unknown need not be the same.
  const auto isTwin = [&](const Place& other) {
    return other.kind == place.kind && other.word == place.word &&
           (shape != Shape::Value || place.word != 0);
  };
  const std::int8_t depth = bracketOf(place.kind).depth;
  evidence.note(Feature::Delete);
  evidence.note(Feature::DeletesValue, shape == Shape::Value);
  evidence.note(Feature::DeletesKeyword, shape == Shape::Keyword && depth >= 0);
  evidence.note(Feature::DeletesOpener, depth > 0);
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
  const std::int8_t fromDepth = bracketOf(place.kind).depth;
  const std::int8_t toDepth = bracketOf(edit.kind).depth;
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
  constexpr float largestMendPenalty = 1000;
  constexpr float scoreOfNat = 369;
  // Written so that a NaN counts as the largest.
  const float penalty = mend.penalty < largestMendPenalty
                            ? std::max(mend.penalty, -largestMendPenalty)
                            : largestMendPenalty;
  evidence.note(Feature::Mend);
  evidence.add(Feature::MendPenalty, static_cast<Score>(penalty * scoreOfNat));
  evidence.add(Feature::MendShrinks, logarithm(mend.count + 1) - logarithm(mend.kinds.size() + 1));
}

} // namespace emend::inline repair_impl::ranking
