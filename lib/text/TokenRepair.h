#pragma once

#include "emend/repair/Repairer.h"

namespace emend::inline text_impl {

/// Finds the cheapest edits to tokens that have text, taking the tokens as fixed. Every search that
/// a TextRepairer makes goes through here.
class TokenRepairer {
public:
  TokenRepairer(const Grammar& grammar, const RepairOptions& options)
      : repairer_(grammar, options) {}

  /// As Repairer::repairFrom, or as Repairer::repair if `prefix` is null. It may add mends to the
  /// input, and the repair refers to the input as it is then.
  Result<Repair> repair(Input& input, const Recognizer* prefix = nullptr,
                        Ending ending = Ending::Final);

  Repairer& repairer() { return repairer_; }

private:
  Repairer repairer_;
};

} // namespace emend::inline text_impl
