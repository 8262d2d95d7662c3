#pragma once

#include "lexing/LexerRun.h"
#include "lexing/stored/ActionMachine.h"

namespace emend::stored {

/// Is told of each rule that has run, and is shown the machine that ran it.
using RuleObserver = std::function<void(std::uint32_t rule, const Outcome&, ActionMachine&)>;

/// Reads the text of `run` as the scanner that flex builds would. A saved state is what
/// LexerMemory::save wrote. With an observer, the host is taken to do nothing.
void scanStored(const StoredLexer& lexer, LexerRun& run, const RuleObserver& observe = {});

} // namespace emend::stored
