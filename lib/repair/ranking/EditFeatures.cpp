// The part of EditExaminer that describes one edit by itself.
#include "repair/ranking/EditExaminer.h"
#include "support/Characters.h"

namespace emend::inline repair_impl::ranking {
namespace {

/// True for a mark that computes something, unlike a bracket, a separator or the `=` of a setting.
bool isOperator(const Tables& tables, TokenKind kind) {
  const std::string& spelling = tables.tokens[kind].spelling;
  return shapeOf(tables, kind) == TokenShape::Mark &&
         tables.brackets[tables.classOf[kind]].depth == 0 && spelling != "," && spelling != "=" &&
         spelling != ";" && spelling != "\n";
}

} // namespace

/// Whether the token is a name that the file uses nowhere else, and so hardly a variable.
bool EditExaminer::isStrangeName(Position position, const Neighbourhood& around) const {
  const Place& place = around.layout()[position];
  if (place.word == 0 || place.kind == unknownToken || around.usage().otherUses(place) > 0)
    return false;
  const std::string_view text = textOfToken(input_, position);
  return !text.empty() && isLetter(text.front());
}

void EditExaminer::examineInsertion(const Edit& edit, const Neighbourhood& around,
                                    Evidence& evidence) const {
  const TokenLayout& layout = around.layout();
  const Place& last = layout[Position{edit.index} - 1];
  const Place& next = layout[edit.index];
  const TokenShape shape = shapeOf(edit.kind);
  const std::int8_t depth = bracketOf(edit.kind).depth;
  evidence.note(Feature::Insert);
  evidence.note(Feature::InsertsValue, shape == TokenShape::Value);
  evidence.note(Feature::InsertsKeyword, shape == TokenShape::Keyword && depth >= 0);
  evidence.note(Feature::InsertsOperator, isOperator(tables_, edit.kind));
  evidence.note(Feature::InsertsComma, tables_.tokens[edit.kind].spelling == ",");
  evidence.note(Feature::InsertsOpener, depth > 0);
  evidence.note(Feature::InsertsCloser, depth < 0);
  evidence.note(Feature::InsertsAtBreak, isBreak(next.gap));
  evidence.note(Feature::InsertsMarkAtBreak,
                isBreak(next.gap) && shape == TokenShape::Mark && depth == 0);
  evidence.note(Feature::InsertsAtEnd, next.kind == endToken);
  evidence.note(Feature::InsertsInTightGap, layout.hasText() && next.gap == Gap::Tight);
  const bool joinsValues = shape == TokenShape::Mark && depth == 0 && !isBreak(next.gap);
  evidence.note(Feature::InsertsBesideStrangeName,
                joinsValues && (isStrangeName(Position{edit.index} - 1, around) ||
                                isStrangeName(edit.index, around)));
  evidence.note(Feature::InsertsTwin, edit.kind == last.kind || edit.kind == next.kind);
  // As in `2 * (1) + 1`. After a word or a closer, the brackets would be those of a call.
  if (depth < 0 && edit.index >= 3 && shapeOf(last.kind) == TokenShape::Value &&
      layout[Position{edit.index} - 2].kind == callOpener_) {
    const TokenKind before = layout[Position{edit.index} - 3].kind;
    evidence.note(Feature::GroupsOneValue,
                  shapeOf(before) == TokenShape::Mark && bracketOf(before).depth >= 0);
  }
  evidence.add(Feature::InsertedRarityInInput, around.usage().rarity(edit.kind));
  evidence.add(Feature::InsertedRarityInModel, modelRarity(edit.kind));
}

void EditExaminer::examineDeletion(const Edit& edit, const Neighbourhood& around,
                                   Evidence& evidence) const {
  const TokenLayout& layout = around.layout();
  const Place& place = layout[edit.index];
  const Place& next = layout[Position{edit.index} + 1];
  const TokenShape shape = shapeOf(place.kind);
  // Two values whose text is unknown need not be the same.
  const auto isTwin = [&](const Place& other) {
    return other.kind == place.kind && other.word == place.word &&
           (shape != TokenShape::Value || place.word != 0);
  };
  const std::int8_t depth = bracketOf(place.kind).depth;
  // As in `!==`, a mark may repeat the last character of the one before.
  const bool repeatsKey =
      shape == TokenShape::Mark && place.gap == Gap::Tight && edit.index > 0 &&
      !input_.text.empty() &&
      textOfToken(input_, edit.index - 1).ends_with(textOfToken(input_, edit.index));
  evidence.note(Feature::Delete);
  evidence.note(Feature::DeletesValue, shape == TokenShape::Value);
  evidence.note(Feature::DeletesKeyword, shape == TokenShape::Keyword && depth >= 0);
  evidence.note(Feature::DeletesOpener, depth > 0);
  evidence.note(Feature::DeletesCloser, depth < 0);
  evidence.note(Feature::DeletesUnknown, shape == TokenShape::Unknown);
  evidence.note(Feature::DeletesTwin,
                repeatsKey || isTwin(layout[Position{edit.index} - 1]) || isTwin(next));
  evidence.note(Feature::DeletesLine, isBreak(place.gap) && isBreak(next.gap));
  evidence.note(Feature::DeletesEndOfLine, isBreak(next.gap));
  evidence.note(Feature::DeletesBeforeCloser,
                shape == TokenShape::Mark && depth == 0 && bracketOf(next.kind).depth < 0);
  evidence.note(Feature::DeletesLast, next.kind == endToken);
}

void EditExaminer::examineReplacement(const Edit& edit, const Neighbourhood& around,
                                      Evidence& evidence) const {
  const Place& place = around.layout()[edit.index];
  const TokenShape from = shapeOf(place.kind);
  const TokenShape to = shapeOf(edit.kind);
  const std::int8_t fromDepth = bracketOf(place.kind).depth;
  const std::int8_t toDepth = bracketOf(edit.kind).depth;
  evidence.note(Feature::Replace);
  evidence.note(Feature::ReplacesValue, from == TokenShape::Value);
  evidence.note(Feature::ReplacesKeyword, from == TokenShape::Keyword);
  evidence.note(Feature::ReplacesUnknown, from == TokenShape::Unknown);
  evidence.note(Feature::ReplacesByValue, to == TokenShape::Value);
  evidence.note(Feature::ReplacesByKeyword, to == TokenShape::Keyword);
  evidence.note(Feature::ReplacesKeywordByKeyword, from == TokenShape::Keyword && to == from);
  evidence.note(Feature::ReplacesBracketAlike,
                fromDepth != 0 && fromDepth == toDepth && to == from);
  evidence.note(Feature::ReplacesBracketOtherwise, fromDepth != toDepth);
  evidence.add(Feature::ReplacementRarityInInput, around.usage().rarity(edit.kind));
  evidence.add(Feature::ReplacementRarityInModel, modelRarity(edit.kind));

  // In `f(&a, %b)`, the new token with its neighbours repeats what the line has just before.
  const TokenLayout& layout = around.layout();
  const Position here = edit.index;
  bool repeatsLine = false;
  for (Position other = here - 2; other > std::max(layout.begin(), here - 8); --other)
    repeatsLine |= layout[other].line == place.line && layout[other].kind == edit.kind &&
                   layout[other - 1].kind == layout[here - 1].kind &&
                   layout[other + 1].kind == layout[here + 1].kind;
  evidence.note(Feature::ReplacementRepeatsLine, repeatsLine && layout.hasText());

  const Likeness alike = likeness(edit);
  if (to != TokenShape::Keyword)
    evidence.add(Feature::ResemblesMark, oneBit * static_cast<Score>(alike) / 2);
  else if (alike == Likeness::Close && from != TokenShape::Keyword)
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

void EditExaminer::examineSlip(const Edit& edit, SlipKind slip, const Neighbourhood& around,
                               Evidence& evidence) const {
  constexpr auto firstFeature = static_cast<std::size_t>(Feature::SlipMissingBrackets);
  static_assert(firstFeature + static_cast<std::size_t>(SlipKind::Wrapping) ==
                static_cast<std::size_t>(Feature::SlipWrapping));
  constexpr int mostWordsThatCount = 4;
  const TokenLayout& layout = around.layout();
  evidence.note(static_cast<Feature>(firstFeature + static_cast<std::size_t>(slip)));
  if (model_ != nullptr)
    noteHabits(edit, layout, evidence);
  const Position first = edit.index;
  const Position end = endOf(edit);
  if (slip == SlipKind::Wrapping || end - first > Position{longestSlip})
    return;

  if (slip == SlipKind::Swapped) {
    // As in `=<`, the two may be the characters of one mark.
    evidence.note(Feature::ResemblesMark, input_.mends[edit.mend].kinds.size() == 1);
  } else if (slip == SlipKind::MissingQuotes || slip == SlipKind::ForeignComment) {
    int strange = 0;
    int known = 0;
    for (Position position = first; position < end; ++position) {
      const bool isStrange = isStrangeName(position, around);
      strange += isStrange ? 1 : 0;
      known += !isStrange && layout[position].word != 0 ? 1 : 0;
    }
    evidence.add(Feature::HiddenStrangeNames, oneBit * std::min(strange, mostWordsThatCount));
    evidence.add(Feature::HiddenKnownWords, oneBit * std::min(known, mostWordsThatCount));
  } else if (slip <= SlipKind::NeedlessBrackets) {
    evidence.add(Feature::PairLength, logarithm(end - first));
    evidence.note(Feature::PairSpansLines, layout[first].line != layout[end - 1].line);
    evidence.note(Feature::PairIsEmpty, slip != SlipKind::MissingBrackets && end - first == 2);
    evidence.note(Feature::PairFollowsKeyword,
                  slip == SlipKind::MissingBrackets &&
                      shapeOf(layout[first - 1].kind) == TokenShape::Keyword);
  }
}

} // namespace emend::inline repair_impl::ranking
