// Holds the repairs of inputs with many errors and deep nesting, which are beyond brute force, to a
// chart parser's distance. These are the inputs on which the search's bounds do their work.
#include "BruteForce.h"
#include "Derivations.h"
#include "Grammars.h"
#include "common/TestGrammar.h"

#include <gtest/gtest.h>

namespace emend::oracle {
namespace {

/// Scattered edits, a run of one token, a lost stretch, or a lost end.
Kinds damagedSentence(const Subject& subject, Random& random) {
  Kinds kinds = randomSentence(subject.description, random, 5 + random.below(30));
  kinds.resize(std::min<std::size_t>(kinds.size(), 60));
  for (std::uint32_t damage = 1 + random.below(6); damage > 0; --damage) {
    const std::size_t index = random.below(kinds.size() + 1);
    const std::size_t count = random.oneIn(6) ? 2 + random.below(7) : 1;
    const auto place = kinds.begin() + static_cast<std::ptrdiff_t>(index);
    const TokenKind kind = subject.randomTokens(random, 1).front();
    if (index == kinds.size() || random.oneIn(3))
      kinds.insert(place, count, kind);
    else if (random.oneIn(15))
      kinds.resize(index);
    else if (random.oneIn(2))
      kinds.erase(place,
                  place + static_cast<std::ptrdiff_t>(std::min(count, kinds.size() - index)));
    else
      *place = kind;
  }
  return kinds;
}

/// Returns how many of the repairs were proven minimal.
int checkRepairs(const Subject& subject, Random& random, const CostTable& costs,
                 std::uint64_t budget, int count) {
  Repairer repairer(subject.grammar, {.costs = costs, .budget = budget});
  int proven = 0;
  for (int round = 0; round < count && !testing::Test::HasFailure(); ++round) {
    const Kinds kinds = damagedSentence(subject, random);
    SCOPED_TRACE("budget " + std::to_string(budget) + ", input:" + subject.show(kinds) + '\n' +
                 subject.show(costs));
    const Problem problem{inputOf(kinds), costs};
    const std::optional<Cost> least = chartDistance(subject.description, costs, kinds);
    const Result<Repair> repair = repairer.repair(problem.input);
    EXPECT_EQ(static_cast<bool>(repair), least.has_value())
        << (repair ? "" : repair.error().message);
    if (!repair || !least)
      continue;
    EXPECT_EQ(faultOf(subject, problem, *repair), "");
    EXPECT_LE(repair->lowerBound, *least);
    EXPECT_LE(*least, repair->cost);
    proven += repair->isMinimal() ? 1 : 0;
  }
  return proven;
}

void checkSubject(const Subject& subject, Random& random, int count) {
  constexpr std::uint64_t ample = 300'000;
  const CostTable unit(subject.grammar);
  EXPECT_GE(checkRepairs(subject, random, unit, ample, 4 * count), 3 * count);
  checkRepairs(subject, random, subject.randomCosts(random, 0), ample, count);
  checkRepairs(subject, random, subject.randomCosts(random, 10), ample, count);
  for (const std::uint64_t budget : {0, 100, 1000})
    checkRepairs(subject, random, unit, budget, count);
}

class NestingGrammar : public testing::TestWithParam<Example> {};

TEST_P(NestingGrammar, CostAndBoundEncloseTheChartDistance) {
  SCOPED_TRACE(GetParam().text);
  Random random(firstSeed());
  checkSubject(GetParam().subject(), random, 30);
}

INSTANTIATE_TEST_SUITE_P(, NestingGrammar, testing::ValuesIn(nestingGrammars()),
                         testing::PrintToStringParamName());

TEST(RandomGrammarsWithoutConflicts, CostAndBoundEncloseTheChartDistance) {
  Random random(firstSeed());
  for (int judged = 0; judged < 10 && !HasFailure();) {
    const std::string text = randomGrammar(random, Shape::SeldomInConflict);
    const Result<CompiledGrammar> compiled = compileText(text);
    if (!compiled || compiled->source.hasConflicts ||
        randomSentence(compiled->source.parser, random, 20).size() < 8)
      continue;
    SCOPED_TRACE(text);
    checkSubject(Subject(*compiled, text), random, 8);
    ++judged;
  }
}

TEST(Oracles, AgreeWithEachOther) {
  const Subject subject = nestingGrammars()[2].subject();
  BruteForce bruteForce(subject);
  Random random(firstSeed());
  for (int round = 0; round < 200; ++round) {
    const Kinds kinds = subject.randomTokens(random, random.below(4));
    const CostTable costs = subject.randomCosts(random, 0);
    const std::optional<Cost> least = chartDistance(subject.description, costs, kinds);
    ASSERT_TRUE(least);
    ASSERT_EQ(bruteForce.leastCost({inputOf(kinds), costs}, *least), least) << subject.show(kinds);
  }
}

} // namespace
} // namespace emend::oracle
