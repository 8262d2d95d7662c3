// Slips are looked for only where the parser fails, and the later failures of an input are not
// known until the earlier ones are repaired. So the first search has the slips of the first
// failure. Its repair shows where the other failures are, and if they have slips too, a second
// search has them all. Most broken files have one error, and take one search.
#include "text/TokenRepair.h"

#include "grammar/RefusedTables.h"
#include "lexing/LanguageParts.h"
#include "repair/RecognizerAccess.h"
#include "repair/RepairerAccess.h"
#include "repair/ranking/FurtherDoubts.h"
#include "repair/ranking/TokenShape.h"
#include "repair/search/EditCosts.h"
#include "repair/search/Search.h"

#include <algorithm>
#include <iterator>
#include <tuple>
#include <utility>

namespace emend::inline text_impl {
namespace {

/// Slips are looked for at no more failures of one input than this.
constexpr std::size_t mostFailures = 200;

void addMends(Input& input, std::vector<Mend> added) {
  if (added.empty())
    return;
  std::move(added.begin(), added.end(), std::back_inserter(input.mends));
  std::stable_sort(input.mends.begin(), input.mends.end(),
                   [](const Mend& one, const Mend& other) { return one.first < other.first; });
}

} // namespace

TokenRepairer::TokenRepairer(const Grammar& grammar, const RepairOptions& options)
    : grammar_(grammar), options_(options) {}

Result<Repair> TokenRepairer::repair(const Language& language, Input& input,
                                     const Recognizer* prefix, Ending ending,
                                     const Course& course) {
  if (std::optional<Error> refusal = refusalOf(GrammarAccess::tables(grammar_)))
    return *std::move(refusal);
  const Recognizer start = prefix != nullptr ? *prefix : Recognizer(grammar_);
  // The last search is kept, since its ranker has already read the text around the edits.
  std::optional<RepairTask> task;
  const auto startTask = [&]() -> RepairTask& {
    return task.emplace(RepairerAccess::workspace(repairer()), input,
                        prefix != nullptr ? RecognizerAccess::stack(*prefix)
                                          : std::span<const LrState>(),
                        prefix != nullptr ? ending : Ending::Final, course);
  };
  const auto search = [&] { return bestRepair(startTask()); };
  const slips::SlipFinder finder(input, course, start, ending);
  const std::optional<std::size_t> failure = finder.findFailure();
  // Only the search can tell which readings a legal input with choices takes.
  if (!failure)
    return input.choices.empty() ? Repair{} : search();
  if (costs().tokenCount() != grammar_.tokenCount())
    return search();

  const bool allowsSlips = costs().mend() != CostTable::never;
  if (allowsSlips)
    addMends(input, finder.slipsAt(vocabularyOf(language), costs(), *failure));
  Result<Repair> best = search();
  if (best && best->isMinimal() && allowsSlips) {
    if (std::vector<Mend> found = slipsAtLaterFailures(language, finder, *best, *failure);
        !found.empty()) {
      std::vector<Mend> before = input.mends;
      addMends(input, std::move(found));
      // More slips are not worth the loss of a proof.
      if (Result<Repair> better = search(); better && better->isMinimal()) {
        best = std::move(better);
      } else {
        input.mends = std::move(before);
        std::ignore = startTask().prepare();
      }
    }
  }
  if (best && !best->edits.empty())
    ranking::addFurtherDoubts(task->ranker(), costs(), course, start, *best);
  return best;
}

std::vector<Mend> TokenRepairer::slipsAtLaterFailures(const Language& language,
                                                      slips::SlipFinder finder,
                                                      const Repair& repair,
                                                      std::size_t firstFailure) {
  std::vector<Mend> found;
  std::size_t latest = firstFailure;
  // Each failure is what the parser meets if it is given only the edits before some edit.
  for (std::size_t index = 0; index + 1 < std::min(repair.edits.size(), mostFailures); ++index) {
    if (!finder.pass(repair.edits[index]))
      break;
    const std::optional<std::size_t> failure = finder.findFailure();
    if (!failure || *failure <= latest)
      continue;
    latest = *failure;
    for (Mend& mend : finder.slipsAt(vocabularyOf(language), costs(), latest))
      found.push_back(std::move(mend));
  }
  return found;
}

slips::Vocabulary& TokenRepairer::vocabularyOf(const Language& language) {
  if (!vocabulary_ ||
      &LanguageAccess::parts(vocabulary_->language()) != &LanguageAccess::parts(language))
    vocabulary_.emplace(language);
  return *vocabulary_;
}

const CostTable& TokenRepairer::costs() const {
  if (!options_.costs)
    options_.costs = defaultTextCosts(grammar_);
  return *options_.costs;
}

Cost TokenRepairer::costOf(const Mend& mend) const {
  if (costs().mend() == CostTable::never)
    return CostTable::never;
  if (dearestEdit_ == 0)
    dearestEdit_ = EditCosts(GrammarAccess::tables(grammar_), costs()).highest();
  return std::min(costs().mend() + mend.extraCost, dearestEdit_);
}

const Model& TokenRepairer::model() {
  if (!options_.model)
    options_.model = Model::ofGrammar(grammar_);
  return *options_.model;
}

Repairer& TokenRepairer::repairer() {
  if (!repairer_) {
    RepairOptions options = options_;
    options.costs = costs();
    options.model = model();
    repairer_.emplace(grammar_, std::move(options));
  }
  return *repairer_;
}

} // namespace emend::inline text_impl
