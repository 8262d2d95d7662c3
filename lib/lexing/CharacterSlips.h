#pragma once

#include "lexing/Proposal.h"

namespace emend::inline lexing_impl {

/// Proposes changes for the damage that is the same in every language and that no lexer need
/// describe: a run of junk, characters that only look like ASCII, quotes of the wrong kind, and a
/// comment that is never closed.
void proposeCharacterSlips(const Failure& failure, std::vector<Proposal>& proposals);

} // namespace emend::inline lexing_impl
