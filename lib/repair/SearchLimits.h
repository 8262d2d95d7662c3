#pragma once

// Every width and cap of the search, in one place. A low value may cost time, the best ranking or
// the proof, but never the truth: the repair stays legal and the bound stays a bound. The oracle
// tests hold that by shrinking each value until small inputs reach it.

#include <cstddef>
#include <cstdint>

namespace emend::inline repair_impl {

struct SearchLimits {
  // Sweeps.

  /// The candidates at one position of a sweep from any stack, which gives up past this.
  std::size_t proofWidth = 50'000;
  /// The candidates that go on from one position of a sweep from the real stacks.
  std::size_t sweepWidth = 4096;
  /// The candidates that go on after a region. Only garbage has more, and they are all as bad.
  std::size_t exitWidth = 512;
  /// The stacks, and the nodes of history, that one sweep may add.
  std::size_t nodesPerSweep = 2'000'000;
  /// The reductions before one token from an unknown stack, after which the stack is forgotten.
  std::size_t reductionsPerToken = 512;

  // Running on between regions.

  /// The tokens between two frontiers that are kept to start again from.
  std::size_t checkpointSpacing = 1024;
  /// The tokens that candidates take, one by one, before those that have met are joined.
  std::size_t longestStretch = 1024;
  /// The stacks and nodes of history that may be garbage before any is collected.
  std::size_t garbageSlack = 100'000;
  /// The entries of the parser's stacks, past which the input is refused.
  std::size_t liveStacks = 8'000'000;
  /// The stacks that tokens with choices may lead to in one stretch, past which the input is
  /// refused.
  std::size_t forks = 1'000'000;

  // When the searches of the whole input are called in.

  /// One search may use the budget divided by this.
  std::size_t budgetShares = 4;
  /// A region is hard after this many failed sweeps and this many steps.
  std::size_t hardSweeps = 2;
  std::size_t hardSteps = 20'000;
  /// Errors are dense once the search has spent more than this.
  std::size_t denseSteps = 200'000;
  std::size_t denseStepsPerToken = 200;
  /// The searches that rank get from one to five times this many steps before a quick chart, which
  /// does not rank.
  std::size_t stepsBeforeChart = 100'000;
  /// What is left of the budget once a failure could not be repaired exactly.
  std::size_t stepsAfterGivingUp = 500'000;

  // The search by indentation.

  /// The shortest input that it takes, and the shortest if it has only one block to close. In a
  /// shorter one every place for a closer is ranked.
  std::size_t indentedTokens = 128;
  std::size_t tokensForOneBlock = 1000;
  /// It is called in when a region would reach back further than this.
  std::size_t farBack = 128;
  /// The most unclosed blocks that it takes.
  std::size_t unclosedBlocks = 16;
  /// The tokens after the end of a block that its window takes in.
  std::size_t closerReach = 8;
  /// The tokens after that window over which its repairs are compared.
  std::size_t closerHorizon = 4096;
  /// The width of a sweep through that window, and the steps for all sweeps through it.
  std::size_t closerWidth = 256;
  std::size_t closerSteps = 500'000;
  /// If its repair is not proven, the other searches get this many more steps for each place that
  /// it repairs.
  std::size_t stepsPerPlace = 100'000;

  // The search by nesting.

  /// The longest input that it takes. Its tables need 24 bytes a token.
  std::size_t nestingTokens = 1'000'000;
  /// The width of the beam that follows if its sweeps fail.
  std::size_t nestingBeam = 64;
  /// That beam is not tried if there are more tokens than this for each unmatched bracket.
  std::size_t tokensPerBracket = 100;

  // The chart.

  std::size_t chartCells = 64'000'000;
  /// Costs in the chart are clipped at this. Two of them must add up to less than 32,768.
  std::size_t chartCeiling = 16'000;
  /// The symbols of a derivation that is read out of it. Rules may derive themselves for ever.
  std::size_t chartPieces = 4'000'000;

  // The regional repair.

  std::size_t wideBeam = 32;
  /// The wide beam has steps of its own, so that a small budget still gives a good repair.
  std::size_t wideSteps = 2'000'000;
  std::size_t wideStepsPerToken = 8;
  /// The tokens before a failure that its window takes in, and the most if a region lies there.
  std::size_t lookBack = 24;
  std::size_t furthestBack = 256;
  /// The tokens after a failure that its window takes in, at first and at most.
  std::size_t leastReach = 32;
  std::size_t greatestReach = 512;
  /// The candidates that are tried at the end of the input, and Completion's detours for each.
  std::size_t completions = 16;
  std::size_t detours = 4000;

  // Caches.

  /// Wagner's columns are clipped at this many times the dearest edit, plain and tilted.
  std::size_t columnSpread = 2;
  std::size_t tiltedColumnSpread = 10;
  /// What one table may keep of columns, of steps between them, and of matrices of arcs.
  std::size_t columnBytes = 8 << 20;
  std::size_t columnSteps = 200'000;
  std::size_t matrixBytes = 32 << 20;
  /// The tables that are kept. One search uses four at once, so it is at least that.
  std::size_t tables = 8;
  /// The moves that are kept for sets of unknown states.
  std::size_t setMoves = 200'000;
};

} // namespace emend::inline repair_impl
