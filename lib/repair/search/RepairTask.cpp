#include "repair/search/RepairTask.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline repair_impl {
namespace {

Error badInput(const char* part, std::size_t index, const char* fault) {
  return {std::string(part) + " " + std::to_string(index) + " of the input " + fault};
}

} // namespace

RepairTask::RepairTask(Workspace& givenWorkspace, const Input& givenInput,
                       std::span<const LrState> prefix, Ending ending)
    : workspace(givenWorkspace), input(givenInput), tables(workspace.tables),
      tokenCount(input.tokens.size()), end(tokenCount + (ending == Ending::Final ? 1 : 0)),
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
  if (tokenCount > mostTokens)
    return Error{"there are more than " + std::to_string(mostTokens) + " tokens to repair"};
  if (Result<Done> checked = checkTokens(); !checked)
    return checked;
  if (Result<Done> checked = checkMends(); !checked)
    return checked;
  prepared_ = true;
  return Done{};
}

Result<Done> RepairTask::checkTokens() {
  const std::size_t kindCount = tables.tokens.size();
  for (std::size_t index = 0; index < input.choices.size(); ++index) {
    for (const TokenKind kind : input.choices[index]) {
      if (kind == endToken || kind >= kindCount)
        return badInput("choice", index, "has the end token, or a kind that the grammar lacks");
      countsBrackets_ &= depthOf(kind) == Depth();
    }
  }
  std::uint32_t previousEnd = 0;
  for (std::size_t index = 0; index < tokenCount; ++index) {
    const Token& token = input.tokens[index];
    if (token.kind == endToken || token.kind >= kindCount)
      return badInput("token", index, "is the end token, or of a kind that the grammar lacks");
    if (token.choice != 0) {
      if (token.choice > input.choices.size())
        return badInput("token", index, "refers to a choice that does not exist");
      countsBrackets_ &= depthOf(token.kind) == Depth();
    }
    if (!input.text.empty() &&
        (token.begin < previousEnd || token.end < token.begin || token.end > input.text.size()))
      return badInput("token", index, "lies outside the text, or before the end of the last");
    previousEnd = token.end;
  }
  return Done{};
}

Result<Done> RepairTask::checkMends() {
  for (std::size_t index = 0; index < input.mends.size(); ++index) {
    const Mend& mend = input.mends[index];
    const Window run{mend.first, std::size_t{mend.first} + mend.count};
    if (mend.count == 0 || run.end > tokenCount ||
        (index != 0 && mend.first < input.mends[index - 1].first))
      return badInput("mend", index, "is out of order, or covers no tokens of it");
    if (llvm::any_of(mend.kinds,
                     [&](auto kind) { return kind == endToken || kind >= tables.tokens.size(); }))
      return badInput("mend", index, "has the end token, or a kind that the grammar lacks");
    if (!input.text.empty() && (mend.end < mend.begin || mend.end > input.text.size()))
      return badInput("mend", index, "lies outside the text");
    if (!mendedRuns_.empty() && run.begin < mendedRuns_.back().end)
      mendedRuns_.back().end = std::max(mendedRuns_.back().end, run.end);
    else if (run.size() > 1)
      mendedRuns_.push_back(run);
  }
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

Window RepairTask::mendsIn(Window window) const {
  const auto countBefore = [&](std::size_t position) -> std::size_t {
    return llvm::partition_point(input.mends,
                                 [&](const Mend& mend) { return mend.first < position; }) -
           input.mends.begin();
  };
  return {countBefore(window.begin), countBefore(window.end)};
}

Window RepairTask::widen(Window window) const {
  const auto runAround = [&](std::size_t boundary) {
    const auto run =
        llvm::partition_point(mendedRuns_, [&](Window other) { return other.end <= boundary; });
    return run != mendedRuns_.end() && run->begin < boundary ? *run : Window{boundary, boundary};
  };
  return {runAround(window.begin).begin, runAround(window.end).end};
}

Depth RepairTask::depthOf(std::span<const TokenKind> kinds) const {
  Depth depth;
  for (const TokenKind kind : kinds)
    depth = depth + depthOf(kind);
  return depth;
}

Depth RepairTask::depthBefore(std::size_t position) {
  position = std::min(position, tokenCount);
  const auto count = [&](std::size_t index, int sign) {
    const Bracket bracket = tables.brackets[tables.classOf[input.tokens[index].kind]];
    if (bracket.depth != 0)
      depth_.of[bracket.family] += sign * bracket.depth;
  };
  while (depthPosition_ < position)
    count(depthPosition_++, 1);
  while (depthPosition_ > position)
    count(--depthPosition_, -1);
  return depth_;
}

Depth RepairTask::depthAddedBy(const Mend& mend) const {
  Depth addedDepth = depthOf(mend.kinds);
  for (const Token& token : std::span(input.tokens).subspan(mend.first, mend.count))
    addedDepth = addedDepth - depthOf(token.kind);
  return addedDepth;
}

Ranker& RepairTask::ranker() {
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
