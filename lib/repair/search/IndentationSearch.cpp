// The parser notices an unclosed block only at the end of the input, and by the grammar it may end
// almost anywhere. A sweep for all those repairs is slow in a long text, and ranking would then
// take the one that agrees with the indentation. So this search starts there: it sweeps a short
// window at the end of each unclosed block, and keeps only the candidates that have closed it.
// Other failures get their regions as usual. That proves nothing, but one tilted table often shows
// that no repair is cheaper.
#include "repair/search/IndentationSearch.h"

#include "repair/search/RegionSearch.h"
#include "repair/search/UnclosedBlocks.h"
#include "repair/search/Unedited.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline repair_impl {
namespace {

/// A window in which some blocks must be closed, and nothing else may be left open.
struct Closing {
  Window window;
  Depth blocks;
};

/// The last line of a block may be half written, so its window takes that in.
Closing closingOf(const UnclosedBlock& block, std::size_t reach) {
  const std::size_t back = std::min(block.end - block.lastLine, 4 * reach);
  return {{block.end - back, block.end + reach}, Depth(Bracket{block.family, 1})};
}

/// Whether every repair so far has made up an opener that nothing closes, such as the `do` of a
/// half-typed loop.
bool leavesOwnOpener(RepairTask& task, const Frontier& frontier,
                     std::span<const Closing> closings) {
  Depth unmatched = task.brackets().depthBefore(task.end);
  for (const Closing& closing : closings)
    unmatched = unmatched - closing.blocks;
  return llvm::all_of(frontier.candidates, [&](const Candidate& one) {
    return llvm::any_of((unmatched + one.addedDepth).of, [](auto depth) { return depth > 0; });
  });
}

/// Sorts the windows, makes them fit the input and its mends, and joins those that touch.
std::vector<Closing> joined(const RepairTask& task, std::vector<Closing> closings) {
  llvm::stable_sort(closings, [](const Closing& one, const Closing& other) {
    return one.window.end < other.window.end;
  });
  std::vector<Closing> apart;
  for (auto [window, blocks] : closings) {
    window = task.mends().widen(window);
    if (window.end >= task.tokenCount)
      window.end = task.end;
    for (; !apart.empty() && apart.back().window.end >= window.begin; apart.pop_back()) {
      window.begin = std::min(window.begin, apart.back().window.begin);
      blocks = blocks + apart.back().blocks;
    }
    apart.push_back({window, blocks});
  }
  return apart;
}

class IndentationSearch {
public:
  IndentationSearch(RepairTask& task, const RepairedPrefix& repaired, std::size_t firstEdit)
      : task_(task), repaired_(repaired.branchAt(firstEdit)), places_(repaired_.regions().size()) {}

  std::optional<IndentedSolution> run(std::span<const Closing> closings) {
    for (std::size_t index = 0; index < closings.size(); ++index) {
      const Closing& closing = closings[index];
      const std::size_t next =
          index + 1 < closings.size() ? closings[index + 1].window.begin : task_.tokenCount;
      if (!repairUpTo(closing.window.begin) ||
          !close(closing, std::min(next, closing.window.end + task_.limits.closerHorizon)))
        return std::nullopt;
    }
    if (!repairUpTo(task_.end))
      return std::nullopt;
    return IndentedSolution{solutionOf(task_, repaired_.frontier()), places_};
  }

private:
  std::uint64_t deadline() const { return task_.budget.deadlineIn(task_.limits.closerSteps); }

  bool repairUpTo(std::size_t end) {
    while (true) {
      const Result<std::optional<std::size_t>> failure = repaired_.advanceToFailure(end);
      if (!failure || task_.hasTooManyForks)
        return false;
      if (!*failure)
        return true;
      ++places_;
      RegionSearch region(task_, repaired_, **failure);
      region.stopWhenFar(true);
      const std::uint64_t until = deadline();
      RegionSearch::Outcome outcome = region.resume(until);
      if (outcome == RegionSearch::Outcome::Hard)
        outcome = region.resume(until);
      if (outcome != RegionSearch::Outcome::Repaired)
        return false;
    }
  }

  /// The added depth at which a candidate has closed the blocks. A region may have closed some.
  Depth goalFor(const Depth& added, const Depth& blocks) const {
    Depth goal = added;
    for (std::size_t family = 0; family < goal.of.size(); ++family)
      goal.of[family] -= std::clamp(added.of[family] + ended_.of[family], 0, blocks.of[family]);
    return goal;
  }

  /// Its repairs are compared up to the position `horizon`.
  bool close(const Closing& closing, std::size_t horizon) {
    ++places_;
    ended_ = ended_ + closing.blocks;
    Window window{std::max(closing.window.begin, repaired_.anchor()), closing.window.end};
    if (const Region* region = repaired_.regionAround(window.begin))
      window.begin = region->window.begin;
    window.end = std::max(window.end, repaired_.position());
    const Frontier start = repaired_.frontierAt(window.begin);
    if (start.empty())
      return false;
    const Candidate& first = start.candidates.front();
    Bound bound(task_, window, StartStack::Known);
    if (window.end < task_.end)
      bound.aimAt(goalFor(first.addedDepth, closing.blocks));
    bound.addTilts(first.addedDepth);

    Frontier closed = sweepToGoal(start, bound, {window.end, std::max(window.end, horizon)});
    if (closed.empty())
      return false;
    closed.exhaustive = false;
    repaired_.settle(window.end, std::move(closed));
    return true;
  }

  /// The cheapest ways to the goal of `bound`. But those may misread the text that follows, so if
  /// they all fail there, slightly dearer ones that get further are taken.
  Frontier sweepToGoal(const Frontier& start, const Bound& bound, Window following) {
    const SweepRules rules{start.leastCost(), task_.limits.closerWidth, deadline()};
    Cost dearest = infiniteCost - 1;
    Frontier cheapest;
    for (Cost limit = rules.limit; limit <= dearest;) {
      Frontier frontier = start;
      const SweepResult result =
          sweep(task_, frontier, bound, {limit, rules.width, rules.deadline});
      if (result.outcome == SweepResult::Stopped)
        break;
      limit = result.nextLimit;
      if (bound.window().end < task_.end)
        std::erase_if(frontier.candidates,
                      [&](const Candidate& one) { return bound.unmatched(one.addedDepth) != 0; });
      if (cheapest.empty() && !frontier.empty()) {
        cheapest = frontier;
        cheapest.keepCheapest();
        dearest = cheapest.leastCost() + 2 * task_.workspace.costs().lowest();
      }
      std::erase_if(frontier.candidates, [&](const Candidate& one) {
        Frontier alone{{one}};
        return task_.budget.isPast(rules.deadline) ||
               advanceUnedited(task_, alone, following, StartStack::Known).has_value();
      });
      if (!frontier.empty()) {
        frontier.keepCheapest();
        return frontier;
      }
    }
    return cheapest;
  }

  RepairTask& task_;
  RepairedPrefix repaired_;
  std::size_t places_;
  /// The unclosed blocks that have ended so far.
  Depth ended_;
};

} // namespace

std::optional<IndentedSolution> searchByIndentation(RepairTask& task,
                                                    const RepairedPrefix& repaired) {
  if (task.tokenCount < task.limits.indentedTokens || task.input.text.empty() ||
      !task.isWholeText() || !task.startsAtTop() || !task.brackets().isExact())
    return std::nullopt;
  const std::vector<UnclosedBlock> blocks = findUnclosedBlocks(task.tables, task.input);
  if (blocks.size() > task.limits.unclosedBlocks)
    return std::nullopt;
  const std::size_t reach = task.limits.closerReach;
  std::vector<Closing> closings;
  closings.reserve(blocks.size() + 1);
  for (const UnclosedBlock& block : blocks)
    closings.push_back(closingOf(block, reach));
  if (!repaired.regions().empty() && leavesOwnOpener(task, repaired.frontier(), closings)) {
    const Window last = repaired.regions().back().window;
    closings.push_back({{last.begin - std::min(last.begin, reach), last.end + reach}, {}});
  }
  if (closings.size() == 1 && task.tokenCount < task.limits.tokensForOneBlock)
    return std::nullopt;
  closings = joined(task, std::move(closings));
  if (closings.empty() || closings.front().window.begin < repaired.anchor())
    return std::nullopt;
  std::optional<IndentedSolution> found =
      IndentationSearch(task, repaired, closings.front().window.begin).run(closings);
  if (found && found->solution.cost > task.witnesses.lowerBound())
    task.witnesses.add(
        {{0, task.end}, Bound::byNesting(task, found->solution.cost), Evidence::Method::Nesting});
  return found;
}

} // namespace emend::inline repair_impl
