#pragma once

#include "Fuzz.h"
#include "common/RepairChecks.h"
#include "emend/diagnostics/Diagnostic.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::fuzz {

/// The tokens after the edits, found from the back, as applyEdits does not.
inline std::vector<TokenKind> replay(const Input& input, const std::vector<Edit>& edits) {
  std::vector<TokenKind> kinds = applyEdits(input, {});
  for (const Edit& edit : llvm::reverse(edits)) {
    const auto place = kinds.begin() + edit.index;
    if (edit.operation == Operation::Insert) {
      kinds.insert(place, edit.kind);
    } else if (edit.operation == Operation::Delete) {
      kinds.erase(place);
    } else if (edit.operation == Operation::Replace) {
      *place = edit.kind;
    } else {
      const Mend& mend = input.mends[edit.mend];
      kinds.insert(kinds.erase(place, place + mend.count), mend.kinds.begin(), mend.kinds.end());
    }
  }
  return kinds;
}

/// Requires all that is promised of a repair of an input without choices.
inline void checkRepair(const Grammar& grammar, const CostTable& costs, Repairer& repairer,
                        const Input& input, const Repair& repair) {
  const std::vector<TokenKind> output = applyEdits(input, repair.edits);
  require(isSentence(grammar, output), "the output is legal");
  require(replay(input, repair.edits) == output, "the edits replay to the output");
  require(costOf(input, repair.edits, costs) == repair.cost, "the edits add up to the cost");
  require(repair.lowerBound <= repair.cost, "the bound is not above the cost");
  require(diagnose(grammar, input, repair).size() == repair.edits.size(),
          "each edit is one diagnostic");
  const Result<Repair> again = repairer.repair(inputOf(output));
  require(again && again->edits.empty(), "a second repair changes nothing");
}

} // namespace emend::fuzz
