#pragma once

#include "grammar/Tables.h"

namespace emend::inline grammar_impl {

/// Finds the tokens that nest, from the rules: those that some weighting by 1 and -1 balances
/// in every sentence. The weightings are the null space of one linear equation for each rule.
/// In Lua one family is `function`, `do` and `if` against `end`.
std::vector<Bracket> findBrackets(const Tables& tables);

} // namespace emend::inline grammar_impl
