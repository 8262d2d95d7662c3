// Most of an input needs no edit, and there each candidate is simply a parser. It runs by itself
// over a stretch of tokens, without entering its stacks in the pool. Only at the end of the stretch
// are the survivors compared, and those that have reached the same stack joined.
#include "repair/search/Unedited.h"

#include "support/HashMap.h"

namespace emend::inline repair_impl {
namespace {

/// Takes one candidate through the tokens of a window, and returns how far it got. Returns nothing
/// if it forks too often.
std::optional<std::size_t> follow(RepairTask& task, Candidate candidate, Window window,
                                  Merger& survivors) {
  StackPool& pool = task.workspace.pool;
  // A token with choices, or a stack that is known only in part, makes forks.
  llvm::SmallVector<std::pair<StackId, std::size_t>, 8> pending{{candidate.stack, window.begin}};
  HashSet<std::pair<StackId, std::size_t>> seen;
  std::size_t forks = 0;
  std::size_t furthest = window.begin;
  while (!pending.empty()) {
    auto [stack, position] = pending.pop_back_val();
    if (position < window.end && pool.isKnown(pool.top(stack))) {
      StackPool::Machine machine = pool.machineAt(stack);
      const std::size_t from = position;
      const Fed fed = task.course.feed(machine, position, window.end, task.classAt());
      task.budget.spend(1 + (position - from) / 4);
      if (fed == Fed::Rejected &&
          (task.input.choices.empty() || task.input.tokens[position].choice == 0)) {
        furthest = std::max(furthest, position);
        continue;
      }
      stack = pool.stackOf(machine);
    }
    furthest = std::max(furthest, position);
    if (position == window.end) {
      candidate.stack = stack;
      survivors.add(candidate);
      continue;
    }
    for (const TokenClass reading : task.readingsAt(position)) {
      task.budget.spend(4);
      for (const StackId next : task.workspace.stepper.shift(stack, reading))
        if (seen.insert({next, position + 1})) {
          pending.emplace_back(next, position + 1);
          ++forks;
        }
    }
    if (forks > task.limits.forks)
      return std::nullopt;
  }
  return furthest;
}

void takeEndToken(RepairTask& task, Frontier& frontier, StartStack startStack,
                  MergeRule mergeRule) {
  Workspace& workspace = task.workspace;
  std::vector<Candidate> accepted;
  Merger merger(workspace, task.history, accepted, mergeRule);
  for (const Candidate& candidate : frontier.candidates)
    if (startStack == StartStack::Known
            ? workspace.pool.machineAt(candidate.stack).finish()
            : !workspace.stepper.shift(candidate.stack, endClass).empty())
      merger.add({StackPool::bottom, candidate.cost, candidate.history, {}});
  task.budget.spend(frontier.candidates.size());
  frontier.candidates = std::move(accepted);
}

} // namespace

std::optional<std::size_t> advanceUnedited(RepairTask& task, Frontier& frontier, Window window,
                                           StartStack startStack, MergeRule mergeRule) {
  // Most candidates soon fail or meet, so the first stretches are short.
  const std::size_t longestStretch = task.limits.longestStretch;
  const std::size_t tokensEnd = std::min(window.end, task.tokenCount);
  std::vector<Candidate> next;
  std::size_t length = 2;
  for (std::size_t position = window.begin; position < tokensEnd; next.clear()) {
    const bool isAlone = frontier.candidates.size() == 1 && startStack == StartStack::Known;
    length = isAlone ? longestStretch : std::min(2 * length, longestStretch);
    const std::size_t stop =
        length == longestStretch ? task.course.cutFrom(position + length) : position + length;
    const Window stretch{position, std::min(stop, tokensEnd)};
    Merger survivors(task.workspace, task.history, next, mergeRule);
    for (const Candidate& candidate : frontier.candidates) {
      const std::optional<std::size_t> reached = follow(task, candidate, stretch, survivors);
      if (!reached || next.size() > task.limits.forks) {
        task.hasTooManyForks |= startStack == StartStack::Known;
        frontier = {{}, false};
        return stretch.begin;
      }
      position = std::max(position, *reached);
    }
    frontier.candidates.swap(next);
    if (frontier.empty())
      return position;
  }
  if (window.end > task.tokenCount && window.begin < window.end) {
    takeEndToken(task, frontier, startStack, mergeRule);
    if (frontier.empty())
      return task.tokenCount;
  }
  return std::nullopt;
}

} // namespace emend::inline repair_impl
