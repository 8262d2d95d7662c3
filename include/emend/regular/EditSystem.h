#pragma once

#include "emend/automata/Nfa.h"

#include <memory>
#include <optional>

namespace emend {

/// The classic distances, in which every edit costs 1.
enum class Metric : std::uint8_t {
  /// Insertions, deletions and replacements.
  Levenshtein,
  /// Those, and swaps of two neighbours, which are not edited again.
  Damerau,
  /// Replacements alone.
  Hamming,
};

/// One transition of an edit system.
struct EditRule {
  enum class Kind : std::uint8_t {
    /// Copies a symbol of `first`.
    Keep,
    /// Writes a symbol of `first`.
    Insert,
    /// Drops a symbol of `first`.
    Delete,
    /// Changes a symbol of `first` to a different one of `second`.
    Replace,
    /// Exchanges a symbol of `first` with the next, a different one of `second`.
    Swap,
  };

  /// As a source: the rule applies in every state.
  static constexpr std::uint32_t anyState = UINT32_MAX;
  static constexpr double highestCost = 100'000;

  Kind kind = Kind::Keep;
  std::uint32_t source = 0;
  std::uint32_t target = 0;
  SymbolRange first{0, lastSymbol};
  SymbolRange second{0, lastSymbol};
  /// From 0 to `highestCost`. It is rounded to millionths, so that sums and ties are exact.
  double cost = 0;
};

inline namespace regular_impl {
class Product;
class RuleTable;
} // namespace regular_impl

/// An automaton over edits that says which may follow which, and what each costs: the weighted
/// finite-state e-system of Kari et al., "Finite-state error/edit-systems and difference-measures
/// for languages and words". State 0 is the start. Where several rules apply, the cheapest way
/// counts. Immutable, cheap to copy, and safe to share between threads.
class EditSystem {
public:
  explicit EditSystem(Metric metric);

  /// Slips in typing and spelling English, learned from codespell's list of misspellings. A common
  /// slip costs less than 1, and a rare one more.
  static EditSystem typing();
  /// The NearestOptions::frequencyWeight that ranks words under typing() by their probability.
  static constexpr double typingFrequencyWeight = 0.384;

  /// An error means that a cost or a range is invalid, that no state is final, or that there are
  /// more states or rules than Nfa::largestSize.
  static Result<EditSystem> create(std::vector<EditRule> rules,
                                   std::span<const std::uint32_t> finalStates);

  /// Reads an edit system file, in UTF-8. An error gives the line and the cause.
  static Result<EditSystem> parse(std::string_view text);

  /// This system as a file. parse() reads it back, unless some state is of no use.
  std::string format() const;

  std::span<const EditRule> rules() const;
  std::size_t stateCount() const;
  /// Requires state < stateCount().
  bool isFinal(std::uint32_t state) const;
  /// The metric that this was constructed from, if it was.
  std::optional<Metric> metric() const { return metric_; }

private:
  friend class regular_impl::Product;
  explicit EditSystem(std::shared_ptr<const RuleTable> table) : table_(std::move(table)) {}

  std::shared_ptr<const RuleTable> table_;
  std::optional<Metric> metric_;
};

} // namespace emend
