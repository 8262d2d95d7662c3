#pragma once

#include "generate/flex/FlexFile.h"
#include "generate/flex/Survey.h"
#include "generate/flex/Vocabulary.h"

namespace emend::flex {

/// Gives each token the spelling or placeholder that the lexer shows it to have, and a display name
/// that a user of the language would know.
void spellTokens(const Survey& survey, const FlexFile& file, const Vocabulary& words,
                 std::vector<TokenInfo>& tokens);

} // namespace emend::flex
