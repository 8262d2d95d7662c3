#pragma once

#include "emend/automata/Nfa.h"

namespace emend {

/// Changes `from` to `to`. An insertion is from `noSymbol`, and a deletion is to it.
struct SymbolEdit {
  /// The index of the symbol that is changed, or that the new one goes before.
  std::size_t position = 0;
  Symbol from = noSymbol;
  Symbol to = noSymbol;

  friend bool operator==(const SymbolEdit&, const SymbolEdit&) = default;
};

/// A word of a language, and how to get it from the input.
struct Correction {
  double cost = 0;
  Word word;
  /// In input order; insertions come before a change at the same position.
  std::vector<SymbolEdit> edits;
};

} // namespace emend
