#pragma once

#include "generate/flex/Vocabulary.h"
#include "lexing/stored/StoredLexer.h"

namespace emend::flex {

/// Sets StoredLexer::keywords and ::nameCodes. `code` is all that is no action in the flex file at
/// `path`, and `namedCodes` are the tokens that its actions name.
void findKeywords(CTokens code, const std::string& path, const Vocabulary& words,
                  const Grammar& grammar, const std::set<int>& namedCodes,
                  stored::StoredLexer& lexer);

} // namespace emend::flex
