#pragma once

#include "emend/automata/Lexicon.h"
#include "emend/regular/Correction.h"

namespace emend {

/// Where a repair may make its edits.
enum class RepairScope : std::uint8_t {
  /// Close to where recognition halts, and further back only if that brings on another error.
  Regional,
  /// Anywhere.
  Global,
};

struct WordRepair {
  /// At least one, all of one cost: by falling frequency, then in ascending order. Each insertion,
  /// deletion, replacement and swap of neighbours costs 1.
  std::vector<Correction> corrections;
  /// The pairs of a state and a position that were generated: the measure of work.
  std::size_t items = 0;
};

/// Repairs words after Vilares, Otero and Graña's regional least-cost method. A regional repair
/// takes less work than a global one, but proposes fewer words and may cost more.
/// Immutable, and safe to share between threads.
class RegionalRepairer {
public:
  explicit RegionalRepairer(Lexicon lexicon);

  /// The first state that all paths from `source` meet in. If `source` branches, the states between
  /// the two are a region. It is the number of states if they meet only at the end of the word.
  Nfa::State drain(Nfa::State source) const { return drains_[source]; }

  /// A global repair gives all words at the least Metric::Damerau distance. An error means that the
  /// search grew too large.
  Result<WordRepair> repair(WordView input, RepairScope scope = RepairScope::Regional) const;

private:
  Lexicon lexicon_;
  std::vector<Nfa::State> drains_;
};

} // namespace emend
