#pragma once

#include "grammar/Tables.h"

namespace emend::inline grammar_impl {

struct ReductionLoop {
  /// One of those that the parser keeps reducing to.
  std::uint32_t nonterminal = 0;
  TokenClass next = 0;
};

/// A place where the parser would reduce for ever without taking a token, if there is one.
std::optional<ReductionLoop> findReductionLoop(const Tables& tables);

/// Whether some reduction could pop the whole stack, which none does in tables from Bison.
bool canEmptyStack(const Tables& tables);

} // namespace emend::inline grammar_impl
