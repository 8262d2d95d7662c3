#pragma once

#include "emend/automata/Nfa.h"

namespace emend::inline automata_impl {

/// An automaton of the same language in the form that the algorithms work on. It has no empty
/// arcs, every state lies on an accepting path, each state's arcs are sorted by first symbol, and
/// an arc leads to a greater state unless it closes a cycle. An error means that the language is
/// empty or that the automaton is too large.
Result<Nfa> normalize(const Nfa& nfa);

/// Marks the states from which a final state can be reached.
std::vector<bool> liveStates(const Nfa& nfa);

/// Requires a normalized automaton.
bool isAcyclic(const Nfa& nfa);

/// The refusal of an automaton beyond Nfa::largestSize.
Error automatonTooLarge();

/// The member of `range` to show where any would do: a legible one, if there is one. It is never
/// `avoided`, and is `noSymbol` if that leaves none.
Symbol sampleOf(SymbolRange range, Symbol avoided = noSymbol);

} // namespace emend::inline automata_impl
