#include "repair/search/RepairTask.h"

#include "repair/InputContract.h"

namespace emend::inline repair_impl {

RepairTask::RepairTask(Workspace& givenWorkspace, const Input& givenInput,
                       std::span<const LrState> prefix, Ending ending, const Course& givenCourse)
    : workspace(givenWorkspace), input(givenInput), course(givenCourse), tables(workspace.tables),
      limits(workspace.limits), tokenCount(input.tokens.size()),
      end(tokenCount + (ending == Ending::Final ? 1 : 0)),
      budget(workspace.options.budget, workspace.options.cancel), history(workspace.history),
      startStack_(prefix.begin(), prefix.end()), startsAtTop_(prefix.empty()),
      isWholeText_(prefix.empty() && ending == Ending::Final) {
  workspace.beginInput();
  if (prefix.empty()) {
    const auto initial = initialStack(tables, GrammarAccess::startToken(workspace.grammar));
    startStack_.assign(initial.begin(), initial.end());
    startsAtTop_ =
        tables.brackets[tables.classOf[GrammarAccess::startToken(workspace.grammar)]].depth == 0;
  }
}

Frontier RepairTask::start() const {
  return {{Candidate{workspace.pool.pushAll(StackPool::bottom, startStack_)}}};
}

Result<Done> RepairTask::prepare() {
  if (prepared_)
    return Done{};
  if (workspace.options.costs && workspace.options.costs->tokenCount() != tables.tokens.size())
    return Error{"the cost table is for another grammar"};
  if (Result<Done> checked = checkContract(input, tables, /*trustsTokens=*/!course.empty());
      !checked)
    return checked;
  prepared_.emplace(Prepared{MendIndex(input.mends), BracketCounter(tables, input, course)});
  return Done{};
}

llvm::SmallVector<TokenClass, 4> RepairTask::readingsAt(std::size_t position) const {
  const Token& token = input.tokens[position];
  llvm::SmallVector<TokenClass, 4> classes{tables.classOf[token.kind]};
  if (token.choice != 0)
    for (const TokenKind kind : input.choices[token.choice - 1])
      if (!llvm::is_contained(classes, tables.classOf[kind]))
        classes.push_back(tables.classOf[kind]);
  return classes;
}

Ranker& RepairTask::ranker() {
  assert(prepared_);
  if (!ranker_)
    ranker_.emplace(workspace.grammar, workspace.costs().table(), workspace.model(), input);
  return *ranker_;
}

std::int64_t RepairTask::penalty(History::NodeId node) {
  return history.penalty(node, [&](const Edit& edit) {
    const std::uint64_t scored = ranker().editsScored();
    const std::int32_t value = ranker().penalty(edit);
    budget.spend(ranker().editsScored() == scored ? 1 : 16);
    return value;
  });
}

} // namespace emend::inline repair_impl
