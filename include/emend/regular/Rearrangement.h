// The distance of Bradford, "A Metric Space Defined on English and Its Relation to Error
// Correction" (1982). Equal symbols of two words are paired, in any order. Each symbol left over
// costs 1, and so does each pair whose two successors are not paired with each other. So moving a
// phrase costs 3, however long it is.
#pragma once

#include "emend/automata/Nfa.h"

namespace emend {

/// The most symbols in a word whose rearrangements are measured. The problem is NP-hard.
inline constexpr std::size_t longestRearranged = 63;

/// A stretch that two words share.
struct Phrase {
  /// Where it begins in the first word, and in the second.
  std::size_t from = 0;
  std::size_t to = 0;
  std::size_t length = 0;
  /// The phrases that are not moved keep their order, and hold as many symbols as can.
  bool moved = false;

  friend bool operator==(const Phrase&, const Phrase&) = default;
};

struct Rearrangement {
  std::size_t cost = 0;
  /// The second word.
  Word word;
  /// By Phrase::to. What they leave of the first word is deleted, and of the second inserted.
  std::vector<Phrase> phrases;
};

/// What follows the last symbol of a word.
enum class WordEnd : std::uint8_t {
  /// An end marker, and then the first symbol. This makes the distance a metric.
  Marked,
  /// The first symbol, as in the paper. All rotations of a word are then at distance 0.
  Wrapped,
};

/// The exact distance. An error means that a word is longer than `longestRearranged`, or that both
/// are long and so repetitive that the search gave up.
Result<Rearrangement> rearrangement(WordView from, WordView to, WordEnd end = WordEnd::Marked);

/// A language, as a prefix of its sentences that can grow and shrink. It starts empty.
class SentencePrefix {
public:
  virtual ~SentencePrefix() = default;
  /// Appends `symbol`, or returns false if no sentence goes on with it.
  virtual bool push(Symbol symbol) = 0;
  /// Undoes the last push() that succeeded.
  virtual void pop() = 0;
  virtual bool isSentence() const = 0;
};

struct SentenceOptions {
  /// The symbols that may be inserted.
  Word insertable;
  /// How many sentences to find.
  std::size_t count = 1;
  /// The most calls of SentencePrefix::push.
  std::uint64_t budget = 20'000'000;
};

struct NearestSentences {
  /// Distinct, near to far. Fewer than were asked for if the budget ran out or there are no more.
  std::vector<Rearrangement> sentences;
  /// No other sentence costs less.
  std::size_t lowerBound = 0;
};

/// The sentences nearest to `input`, with WordEnd::Marked. It leaves `prefix` empty again. An error
/// means that `input` is longer than `longestRearranged`.
Result<NearestSentences> nearestSentences(WordView input, SentencePrefix& prefix,
                                          const SentenceOptions& options);

} // namespace emend
