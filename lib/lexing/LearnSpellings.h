#pragma once

#include "emend/lexing/Lexer.h"

namespace emend::inline lexing_impl {

/// The grammar with a spelling and a display name for each token that lacks them, as far as trying
/// words on the lexer finds one. What the grammar's settings say stays.
Grammar learnSpellings(const Grammar& grammar, const Lexer& lexer);

} // namespace emend::inline lexing_impl
