#pragma once

// What the commands that take a Bison grammar share.

#include "cli/Command.h"
#include "generate/LoadGrammar.h"

namespace emend::cli {

inline constexpr Option settingsOption{"--settings", "FILE",
                                       "Settings for the tokens; for x.y, x.settings if it exists"};
inline constexpr Option costsOption{"--costs", "unit|FILE",
                                    "The cost of each edit; for x.y, x.costs if it exists"};
inline constexpr Option modelOption{"--model", "none|FILE",
                                    "A ranking model; for x.y, x.model if it exists"};
inline constexpr Option defineOption{"--define", "NAME[=VALUE]",
                                     "A definition that Bison gets with -D; may be repeated"};
inline constexpr Option lexerOption{"--lexer", "FILE", "The flex file that goes with the grammar"};
inline constexpr Option startOption{"--start", "SYMBOL",
                                    "One of several start symbols; the first by default"};

/// The grammar at `path`, with whichever of the options above were given.
GrammarFiles grammarFilesOf(const std::string& path, const Arguments& arguments);

/// Loads those files, and applies --start.
Result<Grammar> grammarOf(const std::string& path, const Arguments& arguments);

} // namespace emend::cli
