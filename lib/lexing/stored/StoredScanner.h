#pragma once

#include "lexing/LexerRun.h"
#include "lexing/stored/ActionMachine.h"

namespace emend::stored {

/// Is told of each rule that has run, with the memory that it left.
using RuleObserver = std::function<void(std::uint32_t rule, const Outcome&, const LexerMemory&)>;

/// Reads the text of `run` as the scanner that flex builds would. A saved state is what
/// LexerMemory::save wrote.
void scanStored(const StoredLexer& lexer, LexerRun& run, const RuleObserver& observe = {});

} // namespace emend::stored
