#include "repair/Candidates.h"

#include <algorithm>

namespace emend::ranking {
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

/// Whether the path had no neighbouring edits, so that the lattice scored it exactly.
bool rescore(const LatticePaths::Path& path, const ScoredLattice& lattice, EditExaminer& examiner,
             Candidate& candidate) {
  for (const Lattice::NodeId id : path)
    candidate.edits.push_back(lattice.edit(id));
  bool wasExact = true;
  for (std::span<const Edit> rest = candidate.edits; !rest.empty();) {
    const Lattice::NodeId first = path[path.size() - rest.size()];
    const std::span<const Edit> hunk = examiner.takeHunk(rest);
    candidate.ownScore += hunk.size() == 1 ? lattice.score(first) : examiner.score(hunk);
    wasExact = wasExact && hunk.size() == 1;
  }
  candidate.score = candidate.ownScore;
  return wasExact;
}

} // namespace

ScoredLattice scoreLattice(const Lattice& lattice, EditExaminer& examiner) {
  // In input order, each neighbourhood is built once, and equal edits meet.
  std::vector<std::pair<std::uint64_t, Lattice::NodeId>> order;
  for (Lattice::NodeId id = 1; id < lattice.nodes.size(); ++id) {
    if (const auto& [previous, other, edit] = lattice.nodes[id]; other == Lattice::none) {
      const std::uint32_t detail = edit.operation == Operation::Mend ? edit.mend : edit.kind;
      const std::uint32_t what = detail << 2 | static_cast<std::uint32_t>(edit.operation);
      order.emplace_back(std::uint64_t{edit.index} << 32 | what, id);
    }
  }
  std::sort(order.begin(), order.end());

  std::vector<Edit> edits(lattice.nodes.size());
  std::vector<Score> scores(lattice.nodes.size());
  const bool hasChoice = order.size() + 1 < lattice.nodes.size();
  Lattice::NodeId last = 0;
  for (const auto& [key, id] : order) {
    if (last != 0 && lattice.nodes[last].edit == lattice.nodes[id].edit) {
      edits[id] = edits[last];
      scores[id] = scores[last];
      continue;
    }
    edits[id] = examiner.withLikeliestKind(lattice.nodes[id].edit);
    scores[id] = hasChoice ? examiner.score({&edits[id], 1}) : 0;
    last = id;
  }
  return {lattice, std::move(edits), std::move(scores)};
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

} // namespace emend::ranking
