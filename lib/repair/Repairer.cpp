#include "emend/repair/Repairer.h"

#include "grammar/RefusedTables.h"
#include "repair/RecognizerAccess.h"
#include "repair/RepairerAccess.h"
#include "repair/search/AlternativeSearch.h"
#include "repair/search/Search.h"

namespace emend {

struct Repairer::State : Workspace {
  using Workspace::Workspace;
};

Workspace& RepairerAccess::workspace(Repairer& repairer) {
  return *repairer.state_;
}

struct Alternatives::State : AlternativeSearch {
  using AlternativeSearch::AlternativeSearch;
};

Repairer::Repairer(Grammar grammar, RepairOptions options)
    : state_(std::make_unique<State>(std::move(grammar), std::move(options))) {}
Repairer::Repairer(Repairer&&) noexcept = default;
Repairer& Repairer::operator=(Repairer&&) noexcept = default;
Repairer::~Repairer() = default;

Result<Repair> Repairer::repair(const Input& input) {
  if (std::optional<Error> refusal = refusalOf(state_->tables))
    return *std::move(refusal);
  RepairTask task(*state_, input, {}, Ending::Final);
  return bestRepair(task);
}

Result<Repair> Repairer::repairFrom(const Recognizer& prefix, const Input& input, Ending ending) {
  if (std::optional<Error> refusal = refusalOf(state_->tables))
    return *std::move(refusal);
  if (RecognizerAccess::tables(prefix) != &state_->tables)
    return Error{"the recognizer is for another grammar"};
  RepairTask task(*state_, input, RecognizerAccess::stack(prefix), ending);
  return bestRepair(task);
}

Result<Alternatives> Repairer::alternatives(const Input& input) {
  if (std::optional<Error> refusal = refusalOf(state_->tables))
    return *std::move(refusal);
  auto state = std::make_unique<Alternatives::State>(*state_, input);
  if (const Result<Done> started = state->start(); !started)
    return started.error();
  return Alternatives(std::move(state));
}

Alternatives::Alternatives(std::unique_ptr<State> state) : state_(std::move(state)) {}
Alternatives::Alternatives(Alternatives&&) noexcept = default;
Alternatives& Alternatives::operator=(Alternatives&&) noexcept = default;
Alternatives::~Alternatives() = default;

std::optional<Repair> Alternatives::next() {
  return state_->next();
}

} // namespace emend
