#pragma once

#include "emend/automata/Lexicon.h"
#include "emend/regular/Correction.h"
#include "emend/regular/EditSystem.h"

namespace emend {

struct NearestOptions {
  /// The most words to give; at least 1.
  std::size_t limit = 10;
  /// Words that cost up to this much more than the nearest are given too. Not negative.
  double margin = 0;
  /// If above 0, a word of a lexicon ranks as if it cost this much less for each factor of ten in
  /// its frequency, and the margin applies to that. It can make up for at most 1 of cost. A word of
  /// the lexicon is still its own nearest.
  double frequencyWeight = 0;
  /// Whether to fill in Correction::edits, which takes longer. A swap shows as two replacements.
  bool withEdits = false;
};

/// Finds the words of a language that an edit system turns an input into most cheaply. The search
/// is exact, with no cap on the cost. Use each finder on one thread at a time.
///
///     emend::NearestFinder finder(lexicon, emend::EditSystem::typing());
///     emend::Result<std::vector<emend::Correction>> nearest = finder.find(U"recieve");
class NearestFinder {
public:
  /// Under Metric::Levenshtein, a longer input gets just one word, in time linear in its length.
  static constexpr std::size_t longInput = 60;

  NearestFinder(Lexicon lexicon, EditSystem system);

  /// An error means that the language is empty or the automaton too large.
  static Result<NearestFinder> create(const Nfa& language, EditSystem system);

  NearestFinder(NearestFinder&&) noexcept;
  NearestFinder& operator=(NearestFinder&&) noexcept;
  ~NearestFinder();

  /// Distinct words, at least one, best first: by cost, then by falling frequency, then ascending.
  /// Where any member of a wildcard or a negated class would do, one stands for all. An error means
  /// that the system cannot reach the language from `input`, or that the search grew too large.
  Result<std::vector<Correction>> find(WordView input, const NearestOptions& options = {});

private:
  struct State;
  explicit NearestFinder(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

} // namespace emend
