#pragma once

#include "emend/automata/Nfa.h"

namespace emend::inline automata_impl {

using SymbolSet = std::vector<SymbolRange>;

/// The same symbols, in ascending ranges that do not touch.
SymbolSet merged(SymbolSet set);

SymbolSet complement(SymbolSet set);

/// A place in a regular expression.
struct PatternCursor {
  WordView text;
  std::size_t position = 0;

  bool atEnd() const { return position == text.size(); }
  bool sees(WordView expected) const { return text.substr(position).starts_with(expected); }
  /// Moves past `expected` if it stands here.
  bool skip(WordView expected) {
    const bool seen = sees(expected);
    position += seen ? expected.size() : 0;
    return seen;
  }
  static Error errorAt(std::size_t position, const std::string& cause) {
    return {"column " + std::to_string(position + 1) + ": " + cause};
  }
};

/// Reads a character, an escape, a dot or a bracket expression. Requires that text is left.
Result<SymbolSet> readSymbolSet(PatternCursor& cursor);

/// What readSymbolSet reads as `range`. It has no spaces.
std::string spellRange(SymbolRange range);

} // namespace emend::inline automata_impl
