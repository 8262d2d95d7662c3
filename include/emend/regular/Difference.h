// How far apart words and regular languages are, after Kari et al., "Finite-state
// error/edit-systems and difference-measures for languages and words". Besides the causes that each
// function names, an error means that a language is empty, or that an automaton or the search is
// too large.
#pragma once

#include "emend/regular/Correction.h"
#include "emend/regular/EditSystem.h"

namespace emend {

/// A closest pair of words: `correction` turns `word` into the other, and its cost is the
/// difference. A swap shows as two replacements.
struct Difference {
  Word word;
  Correction correction;
};

/// The least cost at which `system` turns a word of `from` into a word of `to`; use Nfa::ofWord for
/// a single word. For a product of n steps it takes O(n log n) time, and O(n) if the automata are
/// acyclic or all costs are 0 or 1. An error means that the system cannot do it at any cost.
Result<Difference> difference(const Nfa& from, const Nfa& to, const EditSystem& system);

/// The least distance between two different words of `language`: a code detects every error of
/// fewer edits. The Hamming distance takes quadratic time; the others take that times the number of
/// symbols that the automaton tells apart. An error means that there is no such pair of words.
Result<Difference> innerDistance(const Nfa& language, Metric metric);

/// The part of `system` that turns words of `from` into words of `to`: the automaton of all such
/// edit strings, with their costs. Every state lies on an accepting path. An error means that there
/// is no such edit string.
Result<EditSystem> editStrings(const Nfa& from, const Nfa& to, const EditSystem& system);

} // namespace emend
