#include "ShrunkLimits.h"

#include "repair/RecognizerAccess.h"
#include "repair/search/Search.h"

namespace emend::oracle {
namespace {

#define LIMIT(name) #name, &SearchLimits::name
constexpr ShrunkLimit table[] = {
    {LIMIT(proofWidth), 2},
    {LIMIT(sweepWidth), 2},
    {LIMIT(exitWidth), 1},
    {LIMIT(nodesPerSweep), 12},
    {LIMIT(reductionsPerToken), 1},
    {LIMIT(checkpointSpacing), 2},
    {LIMIT(longestStretch), 1},
    {LIMIT(garbageSlack), 0},
    {LIMIT(liveStacks), 6, Regime::Regions, Effect::Refusal},
    {LIMIT(forks), 1, Regime::Regions, Effect::Refusal},
    {LIMIT(budgetShares), 1000},
    {LIMIT(hardSweeps), 1, Regime::Short},
    {LIMIT(hardSteps), 0},
    {LIMIT(denseSteps), 0, Regime::Short},
    {LIMIT(denseStepsPerToken), 0, Regime::Short},
    {LIMIT(stepsBeforeChart), 0, Regime::Nesting},
    {LIMIT(stepsAfterGivingUp), 0, Regime::Short},
    {LIMIT(indentedTokens), 15, Regime::Indentation},
    {LIMIT(tokensForOneBlock), 15, Regime::Indentation},
    {LIMIT(farBack), 0, Regime::Indentation},
    {LIMIT(unclosedBlocks), 1, Regime::Indentation},
    {LIMIT(closerReach), 1, Regime::Indentation},
    {LIMIT(closerHorizon), 0, Regime::Indentation},
    {LIMIT(closerWidth), 1, Regime::Indentation},
    {LIMIT(closerSteps), 50, Regime::Indentation},
    {LIMIT(stepsPerPlace), 0, Regime::Indentation},
    {LIMIT(nestingTokens), 4, Regime::Nesting},
    {LIMIT(nestingBeam), 1, Regime::Nesting},
    {LIMIT(tokensPerBracket), 0, Regime::Nesting},
    {LIMIT(chartCells), 100, Regime::Chart},
    {LIMIT(chartCeiling), 3, Regime::Chart},
    {LIMIT(chartPieces), 10, Regime::Chart},
    {LIMIT(wideBeam), 4, Regime::Fallback},
    {LIMIT(wideSteps), 0, Regime::Fallback},
    {LIMIT(wideStepsPerToken), 0, Regime::Fallback},
    {LIMIT(lookBack), 0, Regime::Fallback},
    {LIMIT(furthestBack), 0, Regime::Short},
    {LIMIT(leastReach), 1, Regime::Fallback},
    {LIMIT(greatestReach), 1, Regime::Fallback},
    {LIMIT(completions), 0, Regime::Fallback, Effect::Refusal},
    {LIMIT(detours), 0, Regime::Fallback, Effect::Refusal},
    {LIMIT(columnSpread), 0},
    {LIMIT(tiltedColumnSpread), 0, Regime::Nesting},
    {LIMIT(columnBytes), 250},
    {LIMIT(columnSteps), 0, Regime::Regions, Effect::None},
    {LIMIT(matrixBytes), 0, Regime::Regions, Effect::None},
    {LIMIT(tables), 4, Regime::Nesting, Effect::None},
    {LIMIT(setMoves), 0, Regime::Regions, Effect::None},
};
#undef LIMIT
static_assert(std::size(table) * sizeof(std::size_t) == sizeof(SearchLimits),
              "every limit needs a row in the table");

} // namespace

std::span<const ShrunkLimit> shrunkLimits() {
  return table;
}

Means Means::of(Regime regime) {
  Means means{.budget = 60'000};
  SearchLimits& limits = means.limits;
  if (regime == Regime::Nesting || regime == Regime::Chart)
    limits.denseSteps = limits.denseStepsPerToken = 0;
  if (regime == Regime::Nesting)
    means.budget = 150'000;
  if (regime == Regime::Indentation) {
    limits.indentedTokens = limits.tokensForOneBlock = 0;
    limits.farBack = limits.closerReach = 2;
    limits.checkpointSpacing = 4;
  }
  if (regime == Regime::Chart)
    limits.nestingTokens = limits.stepsBeforeChart = 0;
  if (regime == Regime::Fallback || regime == Regime::Short) {
    // The windows must be shorter than the inputs, and the wide beam must run out of steps.
    means.budget = regime == Regime::Short ? 1500 : 0;
    limits.lookBack = limits.leastReach = 2;
    limits.wideSteps = 100;
    limits.wideStepsPerToken = 100;
    limits.hardSteps = limits.chartCells = 0;
    limits.denseSteps = 200;
    limits.denseStepsPerToken = 20;
  }
  return means;
}

Means Means::random(Random& random) {
  const std::vector<Regime> regimes{Regime::Regions,    Regime::Regions,  Regime::Nesting,
                                    Regime::Chart,      Regime::Fallback, Regime::Short,
                                    Regime::Indentation};
  const std::size_t regime = random.below(regimes.size());
  Means means = of(regimes[regime]);
  means.shrunk = "regime " + std::to_string(static_cast<int>(regimes[regime])) + ", shrunk:";
  const std::size_t odds = 2 + random.below(4);
  for (const ShrunkLimit& limit : table)
    if (limit.effect != Effect::Refusal && random.oneIn(odds))
      means.shrink(limit);
  return means;
}

void Means::shrink(const ShrunkLimit& limit) {
  limits.*limit.field = limit.value;
  shrunk.append(" ").append(limit.name);
}

std::vector<Attempt> attemptAll(const Grammar& grammar, const Means& means,
                                std::span<const Problem> problems) {
  Workspace workspace(grammar, {.costs = problems.front().costs, .budget = means.budget},
                      means.limits);
  std::vector<Attempt> attempts;
  for (const Problem& problem : problems) {
    Recognizer prefix(grammar);
    for (const TokenKind kind : problem.prefix)
      prefix.push(kind);
    RepairTask task(workspace, problem.input,
                    problem.prefix.empty() ? std::span<const LrState>()
                                           : RecognizerAccess::stack(prefix),
                    problem.ending);
    Result<Repair> repair = bestRepair(task);
    attempts.push_back({std::move(repair), task.budget.spent()});
  }
  return attempts;
}

} // namespace emend::oracle
