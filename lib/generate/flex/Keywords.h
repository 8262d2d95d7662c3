#pragma once

#include "generate/flex/Vocabulary.h"
#include "lexing/stored/StoredLexer.h"

namespace emend::flex {

/// Sets StoredLexer::keywords and ::nameCodes. `code` is all the lexer's code that is no action,
/// and `namedCodes` are the tokens that its actions name.
void findKeywords(CTokens code, const Vocabulary& words, const Grammar& grammar,
                  const std::set<int>& namedCodes, stored::StoredLexer& lexer);

} // namespace emend::flex
