#pragma once

#include "generate/flex/Resolve.h"
#include "lexing/stored/StoredLexer.h"

namespace emend::flex {

/// Sets the code of `lexer`, with its strings and variables, and returns where each action starts.
/// The first action is the one that runs once, so it also gives the variables their first values.
std::vector<std::uint32_t> emitActions(const ResolvedActions& resolved, StoredLexer& lexer);

} // namespace emend::flex
