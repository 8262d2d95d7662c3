#pragma once

#include "emend/repair/Repair.h"
#include "repair/ranking/Likeness.h"
#include "repair/ranking/ModelData.h"
#include "repair/ranking/Neighbourhood.h"
#include "repair/ranking/SlipKind.h"
#include "repair/ranking/TokenShape.h"

#include <memory>
#include <span>

namespace emend::inline repair_impl::ranking {

/// Gathers the evidence for edits to one input.
///
/// Edits that are so close that they change each other's context form a hunk, and are examined
/// together. The evidence for a repair is the sum of that for its hunks.
class EditExaminer {
public:
  /// All arguments must outlive it.
  EditExaminer(const Grammar& grammar, const CostTable& costs, const Model& model,
               const Input& input);

  const Grammar& grammar() const { return grammar_; }
  const Input& input() const { return input_; }
  const Weights& weights() const {
    return model_ != nullptr ? model_->weights : weightsWithoutModel;
  }

  /// `edit`, making up the likeliest of the kinds that the parser and the costs treat alike.
  Edit withLikeliestKind(Edit edit);

  /// Whether an edit and the next are close enough for one hunk.
  bool formHunk(const Edit& edit, const Edit& next) const;

  /// Takes the first hunk off `edits`, which must not be empty.
  std::span<const Edit> takeHunk(std::span<const Edit>& edits) const;

  /// The evidence for a whole repair.
  Evidence examineAll(std::span<const Edit> edits);

  /// The weighted sum of the evidence for a hunk.
  Score score(std::span<const Edit> hunk);

private:
  /// How many tokens of context a passage has on each side.
  static constexpr Position contextLength = TokenUsage::longestRun - 1;

  /// The surprise at a stretch as it is written, which all edits to that stretch start from.
  struct Baseline {
    Position begin = -1;
    Position end = -1;
    bool judgesGaps = false;
    Surprise inInput = {};
    Surprise inModel = {};
    Score outline = 0;
    Score calledNamesUncalled = 0;
    Score uncalledNamesCalled = 0;
  };

  Neighbourhood& neighbourhoodOf(const Edit& edit);
  Position endOf(const Edit& edit) const;
  bool isLongMend(const Edit& edit) const;
  TokenShape shapeOf(TokenKind kind) const { return repair_impl::shapeOf(tables_, kind); }
  Bracket bracketOf(TokenKind kind) const { return tables_.brackets[tables_.classOf[kind]]; }
  Likeness likeness(const Edit& replacement) const;
  Score modelRarity(TokenKind kind) const { return corpus_ ? corpus_->rarity(kind) : 0; }

  Passage read(const TokenLayout& layout, Position begin, Position end,
               std::span<const Edit> hunk) const;
  Baseline judge(const Neighbourhood& around, Position begin, Position end, bool judgesGaps,
                 std::span<const Edit> hunk) const;
  void judgeNames(const Passage& passage, const Neighbourhood& around, Baseline& verdict) const;
  Score judgeOutline(const TokenLayout& layout, Position begin, Position end,
                     std::span<const Edit> hunk) const;
  bool spellOut(const Edit& edit, SlipKind slip, llvm::SmallVectorImpl<Edit>& edits) const;
  bool isStrangeName(Position position, const Neighbourhood& around) const;

  void examine(std::span<const Edit> hunk, Evidence& evidence);
  void examineAlone(const Edit& edit, const Neighbourhood& around, Evidence& evidence) const;
  void examineSlip(const Edit& edit, SlipKind slip, const Neighbourhood& around,
                   Evidence& evidence) const;
  void examineContext(std::span<const Edit> hunk, const Neighbourhood& around, Evidence& evidence);
  void examineBlocks(std::span<const Edit> hunk, Neighbourhood& around, Evidence& evidence) const;
  void examineInsertion(const Edit& edit, const Neighbourhood& around, Evidence& evidence) const;
  void examineDeletion(const Edit& edit, const Neighbourhood& around, Evidence& evidence) const;
  void examineReplacement(const Edit& edit, const Neighbourhood& around, Evidence& evidence) const;
  void examineRemoval(const Edit& edit, const Neighbourhood& around, Evidence& evidence) const;
  void examineMend(const Edit& edit, Evidence& evidence) const;
  void noteHabits(const Edit& edit, const TokenLayout& layout, Evidence& evidence) const;

  const Grammar& grammar_;
  const Tables& tables_;
  const CostTable& costs_;
  const Input& input_;
  const ModelData* model_;
  /// The round bracket that follows a name that is called, or the end token if there is none.
  TokenKind callOpener_;
  std::optional<TokenUsage> corpus_;
  /// Caches, each indexed by a position modulo its size.
  std::array<std::unique_ptr<Neighbourhood>, 4> neighbourhoods_;
  std::array<Baseline, 32> baselines_;
  /// The surprise at a kind in an outline, indexed by the top bits of their key. The edits of one
  /// line leave most of its outline as it is.
  mutable std::array<std::pair<Key, Score>, 256> outlines_{};
};

} // namespace emend::inline repair_impl::ranking
