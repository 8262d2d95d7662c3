#pragma once

#include "emend/automata/Nfa.h"

#include <memory>
#include <optional>

namespace emend {

/// A finite set of words with their frequencies, held as the minimal acyclic automaton.
/// Immutable, cheap to copy, and safe to share between threads.
class Lexicon {
public:
  struct Entry {
    Word word;
    double frequency = 0;
  };

  /// Takes the words in any order, and adds up the frequencies of one that is repeated. An error
  /// means that there is no word, that a frequency is negative, or that the automaton is too large.
  static Result<Lexicon> build(std::vector<Entry> entries);

  /// Reads UTF-8 text with one word a line, perhaps with its frequency. An error names the line.
  static Result<Lexicon> parse(std::string_view text);

  /// Deterministic and minimal. State 0 is the start, each state's arcs ascend by symbol, and
  /// every arc leads to a greater state.
  const Nfa& automaton() const;

  /// Where the automaton goes from `state` on `symbol`.
  std::optional<Nfa::State> follow(Nfa::State state, Symbol symbol) const;

  std::size_t wordCount() const;

  /// All words, in ascending order.
  std::vector<Word> words() const;

  /// Whether any frequency is above 0.
  bool hasFrequencies() const;

  /// Nothing if `word` is not in the set.
  std::optional<double> frequency(WordView word) const;

private:
  struct Data;
  explicit Lexicon(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  std::shared_ptr<const Data> data_;
};

} // namespace emend
