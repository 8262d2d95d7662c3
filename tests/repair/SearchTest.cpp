// The searches and their bounds, checked against each other on real grammars. The chart knows only
// the rules, and the others only the automaton, so they share no reasoning.
#include "repair/search/Search.h"

#include "Samples.h"
#include "repair/ApproximateRepair.h"
#include "repair/bounds/Bound.h"
#include "repair/chart/ChartSearch.h"
#include "repair/search/NestingSearch.h"
#include "repair/search/RegionSearch.h"
#include "repair/search/Unedited.h"

#include <gtest/gtest.h>

namespace emend {
namespace {

struct Sample {
  const Language& (*language)();
  const std::string* text;
};

class Searches : public testing::TestWithParam<Sample> {
protected:
  const Grammar& grammar() { return GetParam().language().grammar(); }
  std::vector<TokenKind> legal() { return kindsOf(GetParam().language(), *GetParam().text); }

  /// Unit costs, then random ones.
  std::vector<CostTable> costTables() {
    CostTable uneven(grammar());
    for (TokenKind kind = 0; kind < grammar().tokenCount(); ++kind) {
      uneven.setInsertion(kind, 2 + static_cast<Cost>(random_() % 2));
      uneven.setDeletion(kind, 2 + static_cast<Cost>(random_() % 2));
      for (TokenKind to = 0; to < grammar().tokenCount(); ++to)
        uneven.setReplacement(kind, to, 2 + static_cast<Cost>(random_() % 3));
    }
    return {CostTable(grammar()), uneven};
  }

  /// Calls `check(workspace, input, least)` on damaged input, with the chart's cost for it.
  template <typename Check>
  void forDamagedInputs(int count, int mostEdits, Check check) {
    for (const CostTable& costs : costTables()) {
      Workspace workspace(grammar(), {.costs = costs});
      for (int trial = 0; trial < count; ++trial) {
        SCOPED_TRACE(trial);
        const Input input = inputOf(damaged(legal(), 1 + trial % mostEdits, random_));
        RepairTask task(workspace, input, {}, Ending::Final);
        ASSERT_TRUE(task.prepare());
        const Solution exact = searchByChart(task).value();
        const Repair repair = chooseRepair(task, exact);
        ASSERT_TRUE(isSentence(grammar(), applyEdits(input, repair.edits)));
        ASSERT_EQ(costOf(input, repair.edits, costs), exact.cost);
        check(workspace, input, exact.cost);
      }
    }
  }

private:
  std::mt19937 random_{1974};
};

TEST_P(Searches, RegionsAloneFindAndProveTheLeastCost) {
  forDamagedInputs(40, 4, [](Workspace& workspace, const Input& input, Cost least) {
    RepairTask task(workspace, input, {}, Ending::Final);
    ASSERT_TRUE(task.prepare());
    RepairedPrefix repaired(task);
    while (const std::optional<std::size_t> failure = valueOf(repaired.advanceToFailure())) {
      RegionSearch region(task, repaired, *failure);
      RegionSearch::Outcome outcome = region.resume(UINT64_MAX);
      if (outcome == RegionSearch::Outcome::Hard)
        outcome = region.resume(UINT64_MAX);
      ASSERT_EQ(outcome, RegionSearch::Outcome::Repaired);
    }
    EXPECT_EQ(repaired.frontier().leastCost(), least);
    EXPECT_EQ(task.witnesses.lowerBound(), least);
  });
}

TEST_P(Searches, NestingNeverProvesTooMuch) {
  int solved = 0;
  forDamagedInputs(20, 3, [&](Workspace& workspace, const Input& input, Cost least) {
    RepairTask task(workspace, input, {}, Ending::Final);
    ASSERT_TRUE(task.prepare());
    const std::optional<Solution> solution = searchByNesting(task, 300'000);
    EXPECT_LE(task.witnesses.lowerBound(), least);
    if (solution) {
      EXPECT_GE(solution->cost, least);
      solved += solution->cost == task.witnesses.lowerBound() ? 1 : 0;
    }
  });
  EXPECT_GT(solved, 5);
}

TEST_P(Searches, EveryBudgetGivesALegalRepairAndATrueBound) {
  std::uint64_t budget = 0;
  forDamagedInputs(12, 6, [&](Workspace& workspace, const Input& input, Cost least) {
    budget = (budget * 7 + 50) % 20'000;
    const CostTable& costs = *workspace.options.costs;
    const Repair repair =
        valueOf(Repairer(grammar(), {.costs = costs, .budget = budget}).repair(input));
    EXPECT_TRUE(isSentence(grammar(), applyEdits(input, repair.edits)));
    EXPECT_EQ(costOf(input, repair.edits, costs), repair.cost);
    EXPECT_LE(repair.lowerBound, least);
    EXPECT_GE(repair.cost, least);
    EXPECT_LE(repair.cost, 2 * least);
  });
}

TEST_P(Searches, TheCachedColumnsGiveWagnersDistance) {
  // One edit never spreads a column beyond its cap.
  forDamagedInputs(20, 1, [&](Workspace& workspace, const Input& input, Cost least) {
    const Cost distance =
        valueOf(approximateRepair(grammar(), *workspace.options.costs, input)).cost;
    RepairTask task(workspace, input, {}, Ending::Final);
    ASSERT_TRUE(task.prepare());
    const Bound bound(task, {0, task.end}, StartStack::Any);
    EXPECT_EQ(bound.at(0, workspace.stepper.approximationOf(task.start().candidates[0].stack), {}),
              distance);
    EXPECT_LE(distance, least);
  });
}

TEST_P(Searches, EveryPieceOfASentencePassesFromAnUnknownStack) {
  Workspace workspace(grammar(), {});
  const Input input = inputOf(legal());
  RepairTask task(workspace, input, {}, Ending::Final);
  ASSERT_TRUE(task.prepare());
  for (std::size_t begin = 0; begin < task.end; ++begin) {
    Frontier frontier{{Candidate{}}};
    EXPECT_EQ(advanceUnedited(task, frontier, {begin, task.end}, StartStack::Any), std::nullopt);
  }
}

TEST_P(Searches, NoRepairHasFewerEditsThanThereAreMisfits) {
  EXPECT_EQ(countMisfits(grammar(), inputOf(legal())).count, 0);
  std::size_t found = 0;
  forDamagedInputs(6, 6, [&](Workspace&, const Input& input, Cost least) {
    const std::size_t count = countMisfits(grammar(), input).count;
    EXPECT_LE(count, least);
    found += count;
  });
  EXPECT_GT(found, 10);
}

INSTANTIATE_TEST_SUITE_P(Languages, Searches,
                         testing::Values(Sample{cLanguage, &legalC}, Sample{luaLanguage, &legalLua},
                                         Sample{jsonLanguage, &legalJson}));

TEST(Witnesses, AddUpOnlyWhereTheyDoNotOverlap) {
  Witnesses witnesses;
  witnesses.add({{0, 4}, 1});
  witnesses.add({{4, 6}, 1});
  witnesses.add({{5, 9}, 2});
  EXPECT_EQ(witnesses.lowerBound(), 3);
  EXPECT_EQ(witnesses.evidence(), (std::vector<Evidence>{{0, 4, 1}, {5, 9, 2}}));
  witnesses.add({{3, 9}, 4});
  EXPECT_EQ(witnesses.lowerBound(), 4);
  EXPECT_EQ(witnesses.evidence(), (std::vector<Evidence>{{3, 9, 4}}));
}

} // namespace
} // namespace emend
