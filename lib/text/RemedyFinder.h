#pragma once

#include "text/Remedy.h"

namespace emend::inline text_impl {

/// Collects the changes to a text that take the parser past one failure.
class RemedyFinder {
public:
  /// A change that takes the parser this many tokens past the failure has passed its trial.
  static constexpr std::size_t horizonTokens = 40;

  RemedyFinder(Toolkit& toolkit, Scene& scene, Prober& prober);

  /// The remedies that make some progress, in the order in which they were tried.
  std::vector<Remedy> find() &&;

  /// A failure from this offset on is likely another slip.
  std::uint32_t cleared() const { return cleared_; }

private:
  bool clears(const Trial& trial) const { return trial.passed || trial.reach >= cleared_; }

  /// True if one of them is decisive.
  bool tryProposals();
  void tryProposal(Proposal proposal);
  void tryNearbyEdits();
  void tryOrPostpone(const Edit& edit, float penalty = 0);
  void tryEdit(const Edit& edit, float penalty);
  void trySearch();
  void tryRepair(const std::shared_ptr<Input>& tokens, Repair repair);
  void tryMarksAnywhere();
  void dropIdleOpeners(std::size_t first);
  void attempt(Remedy remedy);

  /// The kinds that are worth making up before a token.
  std::vector<TokenKind> kindsBefore(std::size_t index);
  /// `text` in place of a range, with the blanks that keep it apart from its neighbours.
  TextEdit spaced(TextRange range, std::string text) const;
  /// The remedy of one edit that gets furthest, or null.
  const Remedy* furthest() const;

  Toolkit& toolkit_;
  Scene& scene_;
  Prober& prober_;
  const Grammar& grammar_;
  const CostTable& costs_;
  std::uint32_t horizon_;
  std::uint32_t cleared_;
  std::vector<Remedy> remedies_;
  /// Edits of tokens that have not been tried, each with its penalty.
  std::vector<std::pair<Edit, float>> postponed_;
};

} // namespace emend::inline text_impl
