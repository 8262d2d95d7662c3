#pragma once

#include "emend/regular/Correction.h"

#include <functional>
#include <memory>

namespace emend {

/// What each edit costs: from 1 to `highest`, or `never`. Other values are clamped.
struct SymbolCosts {
  static constexpr std::uint32_t highest = 254;
  static constexpr std::uint32_t never = 255;

  /// The functions are asked only about symbols below this, which is at most 65,536. An edit that
  /// involves any other symbol costs 1, as does one whose function is unset.
  Symbol symbolCount = 0;
  std::function<std::uint32_t(Symbol)> insertion;
  std::function<std::uint32_t(Symbol)> deletion;
  std::function<std::uint32_t(Symbol from, Symbol to)> replacement;
};

/// Finds the nearest word of a regular language, by insertions, deletions and replacements, after
/// Wagner, "Order-n Correction for Regular Languages" (1974).
///
///     emend::Result<emend::WagnerCorrector> corrector = emend::WagnerCorrector::create(nfa);
///     emend::Result<emend::Correction> correction = corrector->correct(U"recieve");
///
/// It keeps a bounded cache that makes later corrections faster and never changes their results.
/// Use each on one thread at a time.
class WagnerCorrector {
public:
  /// An error means that the language is empty or the automaton too large.
  static Result<WagnerCorrector> create(const Nfa& nfa, SymbolCosts costs = {});

  WagnerCorrector(WagnerCorrector&&) noexcept;
  WagnerCorrector& operator=(WagnerCorrector&&) noexcept;
  ~WagnerCorrector();

  /// A correction of least cost, which is 0 exactly if the automaton accepts `input`. Takes time
  /// linear in the input. An error means that the costs leave no correction, or that the input is
  /// too long for an automaton of this size.
  Result<Correction> correct(WordView input);

private:
  struct State;
  explicit WagnerCorrector(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

} // namespace emend
