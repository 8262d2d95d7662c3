#pragma once

#include "emend/grammar/Grammar.h"

#include <span>
#include <string>

namespace emend::inline generate_impl {

/// How a token is shown and spelt unless the settings say otherwise, going by its name in Bison's
/// report, its code, and whether it has a <type>.
TokenInfo describeToken(std::string name, int code, bool hasType);

/// The report hides a character token behind its alias, as after `%token ';' "semicolon"`. This
/// spells each such token as its character. `declared` are the words of the %token directives.
void spellAliasedCharacters(std::span<TokenInfo> tokens, std::span<const std::string> declared);

/// How a diagnostic shows a token whose text varies: by its alias, or else its name.
std::string descriptionOfName(const std::string& name);

/// How a diagnostic shows a token that is always spelt the same way.
std::string displayNameOfSpelling(std::string_view spelling);

} // namespace emend::inline generate_impl
