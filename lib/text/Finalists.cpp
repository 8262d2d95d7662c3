// What a remedy costs in the end is its own cost and that of the errors that it leaves. Those are
// not known yet, so they are judged by how far the parser gets: the right edit takes it to the
// author's next slip, and a wrong one usually fails sooner.
#include "text/Finalists.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline text_impl {
namespace {

/// No more different futures than this are followed beyond the first horizon.
constexpr std::size_t mostFutures = 8;

template <typename Key>
void keepLeast(std::vector<Remedy>& remedies, Key keyOf) {
  auto least = keyOf(remedies.front());
  for (const Remedy& remedy : remedies)
    least = std::min(least, keyOf(remedy));
  std::erase_if(remedies, [&](const Remedy& remedy) { return least < keyOf(remedy); });
}

void keepFurthest(std::vector<Remedy>& remedies) {
  keepLeast(remedies, [](const Remedy& remedy) { return Trial::accepted - remedy.trial.reach; });
}

/// A wrong bracket may show only much later. So remedies that leave the parser in different states
/// race on, over ever longer stretches, until they all fare alike.
void race(std::vector<Remedy>& remedies, const Scene& scene, Prober& prober) {
  std::stable_sort(remedies.begin(), remedies.end(),
                   [](const Remedy& one, const Remedy& other) { return one.cost < other.cost; });
  for (std::uint64_t stretch = 4096;; stretch *= 8) {
    keepFurthest(remedies);
    const Trial lead = remedies.front().trial;
    if (!lead.passed || llvm::all_of(remedies, [&](const Remedy& remedy) {
          return remedy.trial.future == lead.future;
        }))
      return;
    const auto horizon = static_cast<std::uint32_t>(
        std::min<std::uint64_t>(lead.reach + stretch, scene.input.text.size()));
    std::map<std::uint64_t, Trial> futures;
    for (Remedy& remedy : remedies) {
      auto known = futures.find(remedy.trial.future);
      if (known == futures.end() && futures.size() < mostFutures)
        known = futures.emplace(remedy.trial.future, prober.probe(remedy.changes, horizon)).first;
      remedy.trial = known == futures.end() ? Trial{} : known->second;
    }
  }
}

} // namespace

std::vector<Remedy> finalistsAmong(std::vector<Remedy> remedies, std::uint32_t cleared,
                                   Toolkit& toolkit, const Scene& scene, Prober& prober) {
  const auto isSingle = [](const Remedy& remedy) { return remedy.changes.size() == 1; };
  const auto several = std::stable_partition(remedies.begin(), remedies.end(), isSingle);
  std::vector<Remedy> longer(std::make_move_iterator(several),
                             std::make_move_iterator(remedies.end()));
  remedies.erase(several, remedies.end());

  if (!remedies.empty()) {
    if (toolkit.isHurried)
      keepFurthest(remedies);
    else
      race(remedies, scene, prober);
    keepLeast(remedies, [](const Remedy& remedy) { return remedy.cost; });
    if (longer.empty() || remedies.front().trial.reach == Trial::accepted)
      return remedies;
  }
  const std::uint32_t horizon = scene.offsetOf(scene.failure + RemedyFinder::horizonTokens);
  const Cost another = std::min(toolkit.search.costs().mend(), CostTable::highest);
  const auto outlook = [&](const Remedy& remedy) {
    const Trial& trial = remedy.trial;
    const Cost errorsLeft = trial.passed || trial.reach > horizon ? 0
                            : trial.reach >= cleared              ? 1
                                                                  : 3;
    return std::pair(remedy.cost + errorsLeft * another, remedy.changes.size());
  };
  keepLeast(longer, outlook);
  return !remedies.empty() && outlook(remedies.front()) < outlook(longer.front()) ? remedies
                                                                                  : longer;
}

} // namespace emend::inline text_impl
