#pragma once

#include "grammar/Tables.h"

namespace emend {

struct ReductionLoop {
  /// One of those that the parser keeps reducing to.
  std::uint32_t nonterminal = 0;
  TokenClass next = 0;
};

/// A place where the parser would reduce for ever without taking a token, if there is one.
std::optional<ReductionLoop> findReductionLoop(const Tables& tables);

} // namespace emend
