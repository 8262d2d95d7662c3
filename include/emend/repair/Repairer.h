#pragma once

#include "emend/repair/Model.h"
#include "emend/repair/Recognizer.h"
#include "emend/repair/Repair.h"

#include <atomic>
#include <memory>
#include <optional>

namespace emend {

inline namespace repair_impl {
struct RepairerAccess;
} // namespace repair_impl

struct RepairOptions {
  static constexpr std::uint64_t defaultBudget = 20'000'000;
  static constexpr std::uint64_t tokensPerBudget = 200'000;

  /// Unset: CostTable::ofGrammar. Must be for the same grammar.
  std::optional<CostTable> costs;
  /// Unset: Model::ofGrammar. Must be for the same grammar.
  std::optional<Model> model;
  /// The parser steps that the exact search may take; it earns as many again for every
  /// tokensPerBudget tokens that need no edit. Past it the repair is legal but may not be minimal.
  /// Work is counted, never time, so every machine gives the same repair.
  std::uint64_t budget = defaultBudget;
  /// If set, must outlive the Repairer. Once any thread stores true, the budget counts as spent.
  const std::atomic<bool>* cancel = nullptr;
};

/// Whether the tokens given to Repairer::repairFrom reach the end of the input.
enum class Ending { Final, Open };

/// The repairs of one input, near to far: by cost, then by rank. No two give the same sequence of
/// token classes. They are found on demand, in memory that the budget bounds.
class Alternatives {
public:
  Alternatives(Alternatives&&) noexcept;
  Alternatives& operator=(Alternatives&&) noexcept;
  ~Alternatives();

  /// The next repair, or nothing once no more are found within the budget. The first is the one
  /// that Repairer::repair gives, and the only one with doubts.
  std::optional<Repair> next();

private:
  friend class Repairer;
  struct State;
  explicit Alternatives(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

/// Repairs arrays of tokens, with no parser attached.
///
///     emend::Repairer repairer(grammar);
///     emend::Result<emend::Repair> repair = repairer.repair(input);
///
/// A Repairer keeps caches that make later repairs faster and never change their results. Use each
/// on one thread at a time; any number may share a Grammar.
class Repairer {
public:
  explicit Repairer(Grammar grammar, RepairOptions options = {});
  Repairer(Repairer&&) noexcept;
  Repairer& operator=(Repairer&&) noexcept;
  ~Repairer();

  /// The best-ranked among the cheapest ways to make `input` a sentence of the parser. An error
  /// means that the cost table left no repair, or that `input` breaks its contract or a limit.
  Result<Repair> repair(const Input& input);

  /// As repair(), for input that follows `prefix`, which stays as it is: cost and bound speak of
  /// the repairs that leave it alone. With Ending::Open the result need only be a legal prefix.
  Result<Repair> repairFrom(const Recognizer& prefix, const Input& input, Ending ending);

  /// All repairs of `input`. It and this Repairer must outlive the result, which uses both.
  Result<Alternatives> alternatives(const Input& input);

private:
  friend struct repair_impl::RepairerAccess;
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace emend
