#pragma once

#include "lexing/Proposal.h"
#include "lexing/stored/StoredLexer.h"

#include <memory>

namespace emend::stored {

/// Proposes mends for misspelt keywords, lost quotes, comments that are not closed and bad escapes,
/// from nothing but the lexer's patterns. It may be called on several threads at once.
Proposer proposerFor(std::shared_ptr<const StoredLexer> lexer);

} // namespace emend::stored
