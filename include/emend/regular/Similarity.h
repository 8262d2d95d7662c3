#pragma once

#include "emend/automata/Nfa.h"

namespace emend {

/// How a word departs from the name that was meant.
enum class Similarity : std::uint8_t {
  /// By more than one slip.
  Different,
  Identical,
  WrongLetter,
  ExtraLetter,
  MissingLetter,
  /// Two neighbours have changed places.
  SwappedLetters,
};

/// Compares in one pass with the deterministic automaton of Subieta, "A Simple Method of Data
/// Correction". The first form takes each byte for a letter.
Similarity similarity(std::string_view name, std::string_view word);
Similarity similarity(WordView name, WordView word);

/// A fixed set of names, such as keywords, that a word may have been meant to be. Each byte is a
/// letter. Immutable, and safe to share between threads.
class NameSet {
public:
  struct Match {
    /// In the names given to the constructor.
    std::size_t index = 0;
    Similarity similarity = Similarity::Identical;

    friend bool operator==(const Match&, const Match&) = default;
  };

  explicit NameSet(std::vector<std::string> names);

  /// The names that are not Similarity::Different from `word`, by ascending index.
  std::vector<Match> similarTo(std::string_view word) const;

private:
  std::vector<std::string> names_;
  std::vector<std::size_t> byLength_;
};

} // namespace emend
