#pragma once

#include "repair/ranking/EditExaminer.h"
#include "repair/ranking/LatticePaths.h"

namespace emend::inline repair_impl::ranking {

/// One way to repair a part of the input.
struct Candidate {
  /// The likeliest of the sequences that leave these tokens.
  std::vector<Edit> edits;
  /// The score of `edits`.
  TotalScore ownScore = 0;
  /// The score of all those sequences together.
  TotalScore score = 0;
};

/// Gives each edit of a lattice its likeliest kind and its score. An edit that closely follows the
/// last one of the best path to it is scored as its partner.
ScoredLattice scoreLattice(const Lattice& lattice, EditExaminer& examiner);

/// Takes the next few paths and returns what they make, best first. This scores whole hunks, which
/// the lattice only approximates, and merges paths that leave the same tokens. It returns nothing
/// only if no path is left.
std::vector<Candidate> takeCandidates(LatticePaths& paths, const ScoredLattice& lattice,
                                      EditExaminer& examiner);

} // namespace emend::inline repair_impl::ranking
