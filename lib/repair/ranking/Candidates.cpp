// The lattice scores each edit alone, or with the one before it, which is enough to put its paths
// in about the right order. The first few paths are then scored exactly. Paths that leave the same
// tokens, such as a `)` put before or after another, are one outcome to the user and pool their
// odds.
#include "repair/ranking/Candidates.h"

#include "support/HashMap.h"

#include <algorithm>

namespace emend::inline repair_impl::ranking {
namespace {

/// The paths of one batch have about this many edits in all.
constexpr std::size_t editsInBatch = 128;
constexpr std::size_t fewestPaths = 4;
/// A path that scores this much worse than the best adds nothing to any sum.
constexpr Score negligible = 8 * oneBit;

/// Reads the tokens that some edits leave.
class EditedTokens {
public:
  struct Token {
    TokenKind kind = endToken;
    /// Empty unless it is a value that the user wrote.
    std::string_view text;
    /// Set for a mend, which counts as one token that is like no other.
    const Mend* mend = nullptr;

    friend bool operator==(const Token&, const Token&) = default;
  };

  EditedTokens(const EditExaminer& examiner, std::span<const Edit> edits)
      : kinds_(GrammarAccess::tables(examiner.grammar()).tokens), input_(examiner.input()),
        edits_(edits) {}

  /// Skips what both read alike before their next edits. False if neither has any left.
  bool skipCommonTokens(EditedTokens& other) {
    if (position_ != other.position_)
      return true;
    position_ = other.position_ = std::min(nextEdit(), other.nextEdit());
    return position_ != SIZE_MAX;
  }

  Token next() {
    while (nextEdit() == position_) {
      const Edit& edit = edits_.front();
      edits_ = edits_.subspan(1);
      if (edit.operation == Operation::Mend) {
        position_ += input_.mends[edit.mend].count;
        return {unknownToken, {}, &input_.mends[edit.mend]};
      }
      if (edit.operation != Operation::Insert)
        ++position_;
      if (edit.operation != Operation::Delete)
        return {edit.kind};
    }
    if (position_ >= input_.tokens.size())
      return {};
    const std::size_t index = position_++;
    const TokenKind kind = input_.tokens[index].kind;
    return {kind, kinds_[kind].hasValue ? textOfToken(input_, index) : std::string_view()};
  }

private:
  std::size_t nextEdit() const { return edits_.empty() ? SIZE_MAX : edits_.front().index; }

  const std::vector<TokenInfo>& kinds_;
  const Input& input_;
  std::span<const Edit> edits_;
  std::size_t position_ = 0;
};

bool leaveSameTokens(const Candidate& one, const Candidate& other, const EditExaminer& examiner) {
  EditedTokens first(examiner, one.edits);
  EditedTokens second(examiner, other.edits);
  while (first.skipCommonTokens(second)) {
    const EditedTokens::Token token = first.next();
    if (token != second.next())
      return false;
    if (token.kind == endToken)
      break;
  }
  return true;
}

/// Fills in a candidate for a path, with its exact score. True if the lattice's score was exact
/// too, which it is when no two edits are neighbours.
bool rescore(const LatticePaths::Path& path, const ScoredLattice& lattice, EditExaminer& examiner,
             Candidate& candidate) {
  candidate.edits = lattice.editsOf(path);
  bool wasExact = true;
  for (std::span<const Edit> rest = candidate.edits; !rest.empty();) {
    const Lattice::NodeId first = path[path.size() - rest.size()];
    const std::span<const Edit> hunk = examiner.takeHunk(rest);
    candidate.ownScore += hunk.size() == 1 ? lattice.ownScore(first) : examiner.score(hunk);
    wasExact = wasExact && hunk.size() == 1;
  }
  candidate.score = candidate.ownScore;
  return wasExact;
}

/// The edits of a lattice, each with its likeliest kind and its own score.
class DistinctEdits {
public:
  DistinctEdits(const Lattice& lattice, EditExaminer& examiner) : numbers_(lattice.nodes.size()) {
    // In input order, each neighbourhood is built once, and equal edits meet.
    std::vector<std::pair<std::uint64_t, Lattice::NodeId>> order;
    order.reserve(lattice.nodes.size());
    for (Lattice::NodeId id = 1; id < lattice.nodes.size(); ++id)
      if (lattice.nodes[id].other == Lattice::none)
        order.emplace_back(sortKey(lattice.nodes[id].edit), id);
    std::sort(order.begin(), order.end());
    hasChoice_ = order.size() + 1 < lattice.nodes.size();

    const Edit* last = nullptr;
    for (const auto& [key, id] : order) {
      if (const Edit& edit = lattice.nodes[id].edit; last == nullptr || *last != edit) {
        const Edit likeliest = examiner.withLikeliestKind(edit);
        edits_.push_back({likeliest, hasChoice_ ? examiner.score({&likeliest, 1}) : 0});
        last = &edit;
      }
      numbers_[id] = static_cast<std::uint32_t>(edits_.size() - 1);
    }
  }

  /// If there is only one path, all scores are left at 0.
  bool hasChoice() const { return hasChoice_; }
  std::uint32_t numberOf(Lattice::NodeId id) const { return numbers_[id]; }
  const ScoredEdit& operator[](Lattice::NodeId id) const { return edits_[numbers_[id]]; }

private:
  static std::uint64_t sortKey(const Edit& edit) {
    const std::uint32_t detail = edit.operation == Operation::Mend ? edit.mend : edit.kind;
    return std::uint64_t{edit.index} << 32 | detail << 2 | static_cast<unsigned>(edit.operation);
  }

  std::vector<ScoredEdit> edits_;
  std::vector<std::uint32_t> numbers_;
  bool hasChoice_ = false;
};

} // namespace

ScoredLattice scoreLattice(const Lattice& lattice, EditExaminer& examiner) {
  const DistinctEdits distinct(lattice, examiner);
  ScoredLattice scored(lattice);
  HashMap<std::pair<std::uint32_t, std::uint32_t>, Score> scoresOfPairs;
  for (Lattice::NodeId id = 1; id < lattice.nodes.size(); ++id) {
    const Lattice::Node& node = lattice.nodes[id];
    if (node.other != Lattice::none) {
      scored.addUnion();
      continue;
    }
    const ScoredEdit& edit = distinct[id];
    Score added = edit.score;
    const Lattice::NodeId last = scored.lastEditOfBest(node.previous);
    if (last != 0 && distinct.hasChoice() && examiner.formHunk(distinct[last].edit, edit.edit)) {
      const auto [pair, isNew] =
          scoresOfPairs.tryEmplace({distinct.numberOf(last), distinct.numberOf(id)});
      if (isNew)
        pair->second = examiner.score(std::array{distinct[last].edit, edit.edit});
      added = pair->second - distinct[last].score;
    }
    scored.addEdit(edit, added);
  }
  return scored;
}

std::vector<Candidate> takeCandidates(LatticePaths& paths, const ScoredLattice& lattice,
                                      EditExaminer& examiner) {
  std::vector<Candidate> candidates;
  bool allWereExact = true;
  for (std::size_t taken = 0, edits = 0; taken < fewestPaths || edits < editsInBatch; ++taken) {
    const std::optional<LatticePaths::Path> path = paths.next();
    if (!path)
      break;
    edits += path->size();
    Candidate fresh;
    allWereExact = rescore(*path, lattice, examiner, fresh) && allWereExact;
    const TotalScore score = fresh.score;
    const auto same = std::find_if(candidates.begin(), candidates.end(), [&](const auto& known) {
      return leaveSameTokens(known, fresh, examiner);
    });
    if (same == candidates.end()) {
      candidates.push_back(std::move(fresh));
    } else {
      fresh.score = same->score = scoreOfEither(same->score, score);
      if (fresh.ownScore < same->ownScore)
        *same = std::move(fresh);
    }
    if (allWereExact && candidates.size() > 1 && score > candidates.front().ownScore + negligible)
      break;
  }
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const auto& one, const auto& other) { return one.score < other.score; });
  return candidates;
}

} // namespace emend::inline repair_impl::ranking
