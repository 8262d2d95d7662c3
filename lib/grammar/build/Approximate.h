#pragma once

#include "grammar/Tables.h"

namespace emend::inline grammar_impl {

/// The regular approximation of an LR automaton. An arc on a token follows the reductions that the
/// token triggers, through every state that could lie below, to the shift.
Approximation approximate(const Tables& tables);

} // namespace emend::inline grammar_impl
