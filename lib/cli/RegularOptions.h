// What `emend nearest` and `emend distance` share: how languages and edit systems are named, and
// how edits are shown.
#pragma once

#include "cli/Command.h"
#include "emend/automata/Lexicon.h"
#include "emend/regular/Correction.h"
#include "emend/regular/EditSystem.h"

#include <variant>

namespace emend::cli {

inline constexpr Option wordsOption{"--words", "FILE",
                                    "A word list: one word a line, perhaps with its frequency"};
inline constexpr Option regexOption{"--regex", "PATTERN",
                                    "A regular expression, matched from end to end"};
inline constexpr Option automatonOption{"--automaton", "FILE",
                                        "An automaton in the AT&T text format"};
inline constexpr Option labelsOption{
    "--labels", "text|numbers", "Whether an automaton's labels are spelt out or are code points"};
inline constexpr Option arcsOption{"--arcs", "acceptor|transducer",
                                   "Whether the fourth field of an arc is a weight or a label"};
inline constexpr Option textOrJsonOption{"--format", "text|json", "The form of the output"};

using RegularLanguage = std::variant<Lexicon, Nfa>;

const Nfa& automatonOf(const RegularLanguage& language);

/// The number of --words, --regex and --automaton options.
std::size_t languageCount(const Arguments& arguments);

/// The word lists, then the patterns, then the automata. An error names the one at fault.
Result<std::vector<RegularLanguage>> loadLanguages(const Arguments& arguments);

/// The built-in system or the file that `name` stands for.
Result<EditSystem> loadEditSystem(const std::string& name);

/// For a terminal. The empty word shows as "".
std::string shown(WordView word);

/// One indented line for each edit.
std::string editsAsText(std::span<const SymbolEdit> edits);

/// The elements of a JSON array.
std::string editsAsJson(std::span<const SymbolEdit> edits);

} // namespace emend::cli
