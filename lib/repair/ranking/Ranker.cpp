// The lattice may hold more repairs than could ever be listed, since the choices for separate
// errors multiply. So it is cut into parts at the nodes that every good path goes through. The best
// few paths of each part are listed and scored exactly; the first wins, and the others give the
// doubts.
#include "repair/ranking/Ranker.h"

#include "repair/ranking/Candidates.h"
#include "repair/ranking/Sureness.h"

#include <algorithm>

namespace emend::inline repair_impl {
namespace {

using namespace ranking;

/// Paths that score this much worse than the best in the lattice are not looked at.
constexpr Score beam = 24 * oneBit;

/// The waists at which to cut the lattice into parts, which are then ranked one by one. No cut
/// divides a hunk of the best path.
std::vector<Lattice::NodeId> findCuts(const ScoredLattice& lattice, const EditExaminer& examiner) {
  const LatticePaths::Path best = *LatticePaths(lattice, 0, lattice.last(), -1).next();
  std::vector<Lattice::NodeId> cuts{0};
  if (best.size() > 1) {
    const std::vector<Lattice::NodeId> waists = lattice.waists(beam);
    const std::vector<Edit> edits = lattice.editsOf(best);
    std::span<const Edit> rest = edits;
    for (examiner.takeHunk(rest); !rest.empty(); examiner.takeHunk(rest)) {
      const std::size_t next = best.size() - rest.size();
      const auto waist = std::lower_bound(waists.begin(), waists.end(), best[next - 1]);
      if (*waist < best[next])
        cuts.push_back(*waist);
    }
  }
  cuts.push_back(lattice.last());
  return cuts;
}

bool makes(const Candidate& candidate, const Edit& edit) {
  const auto [begin, end] =
      std::equal_range(candidate.edits.begin(), candidate.edits.end(), edit,
                       [](const Edit& one, const Edit& other) { return one.index < other.index; });
  return std::find(begin, end, edit) != end;
}

/// The edits of `rival` that `best` lacks.
std::vector<Edit> differences(const Candidate& rival, const Candidate& best) {
  std::vector<Edit> edits;
  std::copy_if(rival.edits.begin(), rival.edits.end(), std::back_inserter(edits),
               [&](const Edit& edit) { return !makes(best, edit); });
  return edits;
}

/// The best candidate without `edit`, unless the odds on the edit are good enough.
const Candidate* findRival(const Edit& edit, const std::vector<Candidate>& candidates,
                           Score wariness) {
  const Candidate* rival = nullptr;
  Chance support = 0;
  Chance opposition = 0;
  for (const Candidate& candidate : candidates) {
    const bool agrees = makes(candidate, edit);
    (agrees ? support : opposition) += chanceOfScore(candidate.score - candidates.front().score);
    if (!agrees && rival == nullptr)
      rival = &candidate;
  }
  const Score margin = logarithm(support) - logarithm(opposition);
  return margin < std::min(sureMargin + wariness, widestMargin) ? rival : nullptr;
}

void appendBest(const std::vector<Candidate>& candidates, EditExaminer& examiner, Repair& repair) {
  const Candidate& best = candidates.front();
  const bool hasCloseRival =
      candidates.size() > 1 && candidates[1].score - best.score < widestMargin + 4 * oneBit;
  for (std::span<const Edit> rest = best.edits; !rest.empty();) {
    const std::span<const Edit> hunk = examiner.takeHunk(rest);
    const Score wariness = hasCloseRival ? warinessOf(examiner.examineAll(hunk)) : 0;
    for (const Edit& edit : hunk) {
      if (const Candidate* rival = findRival(edit, candidates, wariness))
        if (std::vector<Edit> instead = differences(*rival, best); !instead.empty())
          repair.doubts.push_back({repair.edits.size(), std::move(instead)});
      repair.edits.push_back(edit);
    }
  }
}

} // namespace

Ranker::Ranker(const Grammar& grammar, const CostTable& costs, const Model& model,
               const Input& input)
    : examiner_(std::make_unique<EditExaminer>(grammar, costs, model, input)) {}

Ranker::Ranker(Ranker&&) noexcept = default;
Ranker::~Ranker() = default;

std::int32_t Ranker::penalty(const Edit& edit) {
  constexpr std::size_t mostRemembered = 20'000;
  // Above every index, and odd, because the map hashes the low bits of a key.
  constexpr std::uint64_t spread = (std::uint64_t{1} << 28) + 7919;
  if (penalties_.size() > mostRemembered)
    penalties_.clear();
  const std::uint64_t what = edit.operation == Operation::Mend ? edit.mend : edit.kind;
  const auto [known, isNew] = penalties_.tryEmplace((what * spread + edit.index) << 2 |
                                                    static_cast<std::uint64_t>(edit.operation));
  if (isNew) {
    const Edit likeliest = examiner_->withLikeliestKind(edit);
    known->second = examiner_->score({&likeliest, 1});
    ++editsScored_;
  }
  return known->second;
}

Repair Ranker::choose(const Lattice& lattice) {
  const ScoredLattice scored = scoreLattice(lattice, *examiner_);
  const std::vector<Lattice::NodeId> cuts = findCuts(scored, *examiner_);
  Repair repair;
  for (std::size_t part = 1; part < cuts.size(); ++part) {
    LatticePaths paths(scored, cuts[part - 1], cuts[part], beam);
    appendBest(takeCandidates(paths, scored, *examiner_), *examiner_, repair);
  }
  return repair;
}

struct RankedPaths::State {
  State(const Lattice& lattice, EditExaminer& inputExaminer)
      : examiner(inputExaminer), scored(scoreLattice(lattice, examiner)),
        paths(scored, 0, scored.last(), INT64_MAX) {}

  EditExaminer& examiner;
  ScoredLattice scored;
  LatticePaths paths;
  std::vector<Candidate> batch;
  std::size_t given = 0;
};

RankedPaths::RankedPaths(const Lattice& lattice, Ranker& ranker)
    : state_(std::make_unique<State>(lattice, ranker.examiner())) {}

RankedPaths::RankedPaths(RankedPaths&&) noexcept = default;
RankedPaths::~RankedPaths() = default;

std::optional<std::vector<Edit>> RankedPaths::next() {
  State& state = *state_;
  if (state.given == state.batch.size()) {
    state.batch = takeCandidates(state.paths, state.scored, state.examiner);
    state.given = 0;
  }
  if (state.batch.empty())
    return std::nullopt;
  return std::move(state.batch[state.given++].edits);
}

} // namespace emend::inline repair_impl
