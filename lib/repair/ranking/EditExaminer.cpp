// An edit's score is a weighted sum of features. Some describe the edit by itself
// (EditFeatures.cpp), and others what it does to the text around it (ContextFeatures.cpp). This
// file groups edits into hunks, gathers both sorts of feature for a hunk, and adds them up.
//
// A slip that only moves brackets or marks is judged in its context as the token edits that it
// stands for, since the tokens that it keeps still have their words and their spacing.
#include "repair/ranking/EditExaminer.h"

#include "repair/Edits.h"

#include <cassert>
#include <utility>

namespace emend::inline repair_impl::ranking {
namespace {

constexpr std::size_t mostEditsInHunk = 8;
/// A mend of more tokens is judged by the lexer's penalty, and not by its context.
constexpr std::size_t longestReadMend = 32;
/// Scores are clamped to this, so that even a corrupt model cannot make their sums overflow.
constexpr TotalScore largestScore = 1 << 24;

TokenKind findCallOpener(const Tables& tables) {
  const auto found = std::find_if(tables.tokens.begin(), tables.tokens.end(),
                                  [](const TokenInfo& token) { return token.spelling == "("; });
  return found == tables.tokens.end() ? endToken
                                      : static_cast<TokenKind>(found - tables.tokens.begin());
}

} // namespace

EditExaminer::EditExaminer(const Grammar& grammar, const CostTable& costs, const Model& model,
                           const Input& input)
    : grammar_(grammar), tables_(GrammarAccess::tables(grammar)), costs_(costs), input_(input),
      model_(ModelAccess::data(model)), callOpener_(findCallOpener(tables_)) {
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
  assert(!edits.empty());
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
  assert(!hunk.empty());
  Neighbourhood& around = neighbourhoodOf(hunk.front());
  llvm::SmallVector<Edit, 8> spelledOut;
  for (const Edit& edit : hunk) {
    const std::optional<SlipKind> slip =
        edit.operation == Operation::Mend ? slipKindOf(input_.mends[edit.mend]) : std::nullopt;
    if (!slip || !spellOut(edit, *slip, spelledOut))
      spelledOut.push_back(edit);
    if (slip && slip != SlipKind::Misspelt)
      examineSlip(edit, *slip, around, evidence);
    else
      examineAlone(slip ? spelledOut.back() : edit, around, evidence);
  }
  for (std::size_t index = 1; index < hunk.size(); ++index) {
    evidence.note(Feature::AdjoiningEdits, hunk[index].index == endOf(hunk[index - 1]));
    evidence.note(Feature::InsertionsAtEnd, hunk[index - 1].index == input_.tokens.size());
  }
  if (!isLongMend(spelledOut.front()))
    examineContext(spelledOut, around, evidence);
  if (around.layout().hasText())
    examineBlocks(spelledOut, around, evidence);
}

void EditExaminer::examineAlone(const Edit& edit, const Neighbourhood& around,
                                Evidence& evidence) const {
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

/// Appends the token edits that a slip stands for. False if it reads its text anew, as quotes do.
bool EditExaminer::spellOut(const Edit& edit, SlipKind slip,
                            llvm::SmallVectorImpl<Edit>& edits) const {
  const Mend& mend = input_.mends[edit.mend];
  const std::vector<TokenKind>& kinds = mend.kinds;
  const std::uint32_t end = mend.first + mend.count;
  const auto written = [&](std::uint32_t offset) {
    return input_.tokens[mend.first + offset].kind;
  };
  if (mend.count > longestSlip)
    return false;
  if (slip == SlipKind::MissingBrackets && kinds.size() == mend.count + 2) {
    // It may start with the name that is called.
    const std::uint32_t skipped = shapeOf(kinds[0]) == TokenShape::Value ? 1 : 0;
    edits.append({{Operation::Insert, kinds[skipped], mend.first + skipped},
                  {Operation::Insert, kinds.back(), end}});
  } else if (slip == SlipKind::NeedlessBrackets && mend.count >= 2) {
    edits.append(
        {{Operation::Delete, endToken, mend.first}, {Operation::Delete, endToken, end - 1}});
  } else if (slip == SlipKind::Doubled || slip == SlipKind::Dangling) {
    edits.push_back({Operation::Delete, endToken, end - 1});
  } else if (kinds.size() != mend.count ||
             (slip >= SlipKind::SplitWord && slip != SlipKind::Misspelt)) {
    return false;
  } else if (slip == SlipKind::Swapped && shapeOf(written(0)) == TokenShape::Value) {
    edits.append(
        {{Operation::Insert, kinds[0], mend.first}, {Operation::Delete, endToken, end - 1}});
  } else if (slip == SlipKind::Swapped) {
    edits.append(
        {{Operation::Delete, endToken, mend.first}, {Operation::Insert, kinds.back(), end}});
  } else {
    const std::size_t before = edits.size();
    for (std::uint32_t offset = 0; offset < mend.count; ++offset)
      if (kinds[offset] != written(offset))
        edits.push_back({Operation::Replace, kinds[offset], mend.first + offset});
    return edits.size() > before;
  }
  return true;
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

Likeness EditExaminer::likeness(const Edit& replacement) const {
  const TokenInfo& made = tables_.tokens[replacement.kind];
  const TokenInfo& removed = tables_.tokens[input_.tokens[replacement.index].kind];
  if (made.hasValue)
    return Likeness::None;
  if (input_.text.empty())
    return removed.hasValue ? Likeness::None : likenessOf(removed.spelling, made.spelling);
  return likenessOf(textOfToken(input_, replacement.index), made.spelling);
}

/// Notes the edit as a habit four times: alone, with each of its neighbours, and with its gap.
void EditExaminer::noteHabits(const Edit& edit, const TokenLayout& layout,
                              Evidence& evidence) const {
  const std::vector<std::uint32_t>& symbols = model_->symbols;
  Key key = extendKey(1, static_cast<std::uint32_t>(edit.operation));
  if (edit.operation == Operation::Mend) {
    const Mend& mend = input_.mends[edit.mend];
    if (!slipKindOf(mend))
      return evidence.habits.push_back(extendKey(key, hashText(mend.message)));
    // The message of a slip may quote the user's words, so the tokens at its end stand for it.
    key = extendKey(extendKey(key, hashText(mend.code)),
                    symbols[mend.kinds.empty() ? endToken : mend.kinds.back()]);
    evidence.habits.push_back(extendKey(extendKey(key, 3), symbols[layout[edit.index].kind]));
    if (mend.count > longestSlip)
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
