#pragma once

// A language that the user gives as a Bison grammar and a flex file, or as stored tables.

#include "cli/GrammarOptions.h"
#include "lexing/Catalog.h"

namespace emend::cli {

/// The options that name such a language.
inline constexpr Option ownLanguageOptions[] = {
    {"--grammar", "GRAMMAR", "Read every file with this .y file or Bison report, and --lexer"},
    lexerOption,
    {"--tables", "FILE", "Read every file with what 'emend generate --lexer' stored"},
    {"--extension", ".EXT", "With either, the files to read in a folder; may be repeated"},
    settingsOption,
    defineOption,
    startOption,
};

/// The language that those options name, or null if they name none. It lasts until the program
/// ends. What was not understood in the lexer is printed as warnings.
Result<const CatalogEntry*> ownLanguage(const Arguments& arguments);

/// Prints one of CompiledGrammar::warnings on standard error.
void warnOfLexer(const std::string& warning);

} // namespace emend::cli
