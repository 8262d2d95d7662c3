#pragma once

#include "emend/repair/Repairer.h"
#include "repair/bounds/Columns.h"
#include "repair/search/History.h"
#include "repair/search/Stepper.h"

#include <list>

namespace emend::inline repair_impl {

/// What a Repairer keeps from one input to the next. Whatever legal input does not need is made on
/// first use.
class Workspace {
public:
  Workspace(Grammar givenGrammar, RepairOptions givenOptions, const SearchLimits& givenLimits = {});
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  const Grammar grammar;
  const RepairOptions options;
  const SearchLimits limits;
  const Tables& tables;
  StackPool pool;
  Stepper stepper;
  History history;
  /// By stack, where it was last put in a frontier.
  std::vector<std::uint32_t> frontierSlots;
  /// How many Mergers were made. Only the newest may use frontierSlots.
  std::uint64_t mergerCount = 0;

  /// Forgets all stacks and history.
  void beginInput();
  /// Forgets the stacks that `roots` do not need, and renumbers those.
  void keepStacks(std::span<StackId* const> roots);

  EditCosts& costs() { return costs_ ? *costs_ : makeCosts(); }
  const Model& model();
  Completion& completion();
  /// The result stays valid while up to three other tilts are asked for.
  Columns& columns(const Tilt& tilt);

private:
  EditCosts& makeCosts();

  std::optional<EditCosts> costs_;
  std::optional<Model> model_;
  std::optional<Completion> completion_;
  /// The most recently used first.
  std::list<Columns> columns_;
};

} // namespace emend::inline repair_impl
