#pragma once

#include "Fuzz.h"
#include "emend/regular/Difference.h"
#include "emend/regular/Wagner.h"

namespace emend::fuzz {

/// Wagner's table and Kari's product must agree on any automaton that a reader makes.
inline void checkCorrections(const Nfa& nfa, WordView input) {
  if (nfa.size() > 400)
    return;
  Result<WagnerCorrector> corrector = WagnerCorrector::create(nfa);
  const Result<Difference> found =
      difference(Nfa::ofWord(input), nfa, EditSystem(Metric::Levenshtein));
  require(bool(corrector) == bool(found), "both or neither find the language empty");
  if (!corrector)
    return;
  const Correction correction = *corrector->correct(input);
  require(correction.cost == found->correction.cost, "the two costs are equal");
  require(corrector->correct(correction.word)->cost == 0, "Wagner's correction is legal");
  require(corrector->correct(found->correction.word)->cost == 0, "Kari's witness is legal");
}

} // namespace emend::fuzz
