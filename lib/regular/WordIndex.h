#pragma once

#include "emend/automata/Lexicon.h"
#include "emend/regular/EditSystem.h"

#include <array>

namespace emend::inline regular_impl {

/// A lexicon laid out for finding the nearest words under a metric: its automaton and that of its
/// reversed words, in flat arrays.
class WordIndex {
public:
  /// A bit for each number of symbols that may remain.
  using Lengths = std::uint64_t;
  /// The most symbols in an input, and in a word that is found.
  static constexpr std::size_t reach = 62;

  /// An arc, with what a search must know of its target.
  struct Link {
    /// Of the words that the target accepts.
    Lengths lengths = 0;
    std::uint32_t firstChild = 0;
    std::uint16_t childCount = 0;
    /// An index into the alphabet.
    std::uint16_t letter = 0;
  };

  struct Nearest {
    unsigned distance = 0;
    /// Ascending.
    std::vector<Word> words;
  };

  /// Nothing if the alphabet or the reversed automaton is too large.
  static std::optional<WordIndex> build(const Lexicon& lexicon);

  /// All words at the least distance. Nothing if none is within reach.
  std::optional<Nearest> nearest(WordView input, Metric metric);

  /// The automaton of the words. The first link leads to the start.
  std::span<const Link> links() const { return forward_; }
  WordView alphabet() const { return alphabet_; }
  bool hasWordsOutOfReach() const { return hasWordsOutOfReach_; }

private:
  WordIndex() = default;
  std::vector<Link> flatten(const Nfa& nfa) const;
  /// The size of the alphabet for a symbol that is not in it.
  std::uint16_t letterOf(Symbol symbol) const;
  void collect(WordView input, bool backward, Metric metric, unsigned distance,
               std::vector<Word>& words);

  Word alphabet_;
  bool hasWordsOutOfReach_ = false;
  std::array<std::uint16_t, 128> asciiLetters_{};
  /// The first link of each leads to the start.
  std::vector<Link> forward_;
  std::vector<Link> backward_;
  /// Where each letter stands in the input; all zero between searches.
  std::vector<Lengths> places_;
};

} // namespace emend::inline regular_impl
