// Holds the repairs of inputs with many errors and deep nesting, which are beyond brute force, to a
// chart parser's distance. These are the inputs on which the search's bounds do their work.
#include "Derivations.h"
#include "EvidenceChecker.h"
#include "Grammars.h"
#include "ShrunkLimits.h"
#include "common/TestGrammar.h"
#include "repair/chart/ChartSearch.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace emend::oracle {
namespace {

/// Scattered edits, a run of one token, a lost stretch, or a lost end.
Kinds damagedSentence(const Subject& subject, Random& random, std::size_t longest) {
  Kinds kinds = randomSentence(subject.description, random, 5 + random.below(longest / 2));
  kinds.resize(std::min(kinds.size(), longest));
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

/// Holds a repair to the least cost by the rules, and checks its evidence by them too.
void expectSound(const Subject& subject, const Problem& problem, const Result<Repair>& repair) {
  SCOPED_TRACE("input:" + subject.show(problem.input) + '\n' + subject.show(problem.costs));
  const std::optional<Cost> least = chartDistance(subject, problem.costs, problem.input);
  ASSERT_EQ(static_cast<bool>(repair), least.has_value()) << (repair ? "" : repair.error().message);
  if (!repair || !least)
    return;
  EXPECT_EQ(faultOf(subject, problem, *repair), "");
  EXPECT_EQ(faultOfEvidence(problem, *repair,
                            [&](const Claim& claim) { return holdsByRules(subject, claim); }),
            "");
  EXPECT_LE(repair->lowerBound, *least);
  EXPECT_LE(*least, repair->cost);
}

/// Returns how many of the repairs were proven minimal.
int checkRepairs(const Subject& subject, Random& random, const CostTable& costs,
                 std::uint64_t budget, int count) {
  SCOPED_TRACE("budget " + std::to_string(budget));
  Repairer repairer(subject.grammar, {.costs = costs, .budget = budget});
  int proven = 0;
  for (int round = 0; round < count && !testing::Test::HasFailure(); ++round) {
    const Problem problem{inputOf(damagedSentence(subject, random, 60)), costs};
    const Result<Repair> repair = repairer.repair(problem.input);
    expectSound(subject, problem, repair);
    proven += repair && repair->isMinimal() ? 1 : 0;
  }
  return proven;
}

/// Gives the tokens a text in which they start lines at random, and are indented at random.
void indentAtRandom(Input& input, Random& random) {
  // Each token has a copy of this, and is one of its letters.
  constexpr std::string_view cell = "\na\n b\n  c d";
  static const std::string text = [&] {
    std::string cells;
    for (int count = 0; count < 100; ++count)
      cells += cell;
    return cells;
  }();
  input.text = text;
  for (std::size_t index = 0; index < input.tokens.size(); ++index) {
    Token& token = input.tokens[index];
    token.begin =
        static_cast<std::uint32_t>(index * cell.size() + cell.find("abcdd"[random.below(5)]));
    token.end = token.begin + 1;
  }
  for (Mend& mend : input.mends) {
    mend.begin = input.tokens[mend.first].begin;
    mend.end = input.tokens[mend.first + mend.count - 1].end;
  }
}

/// Damaged sentences under one cost table. Half have choices and mends.
std::vector<Problem> randomProblems(const Subject& subject, Random& random, std::size_t count) {
  const CostTable costs =
      random.oneIn(3) ? CostTable(subject.grammar) : subject.randomCosts(random, 0);
  std::vector<Problem> problems;
  while (problems.size() < count) {
    const Kinds kinds = damagedSentence(subject, random, 20);
    problems.push_back(
        {random.oneIn(2) ? inputOf(kinds) : subject.withChoicesAndMends(random, kinds, 10, 8),
         costs});
    indentAtRandom(problems.back().input, random);
  }
  return problems;
}

void checkShrunkLimits(const Subject& subject, Random& random, int count) {
  for (int round = 0; round < count && !testing::Test::HasFailure(); ++round) {
    const Means means = Means::random(random);
    SCOPED_TRACE(means.shrunk);
    const std::vector<Problem> problems = randomProblems(subject, random, 5);
    const std::vector<Attempt> attempts = attemptAll(subject.grammar, means, problems);
    for (std::size_t index = 0; index < problems.size(); ++index)
      expectSound(subject, problems[index], attempts[index].repair);
  }
}

void checkSubject(const Subject& subject, Random& random, int count) {
  constexpr std::uint64_t ample = 300'000;
  const CostTable unit(subject.grammar);
  EXPECT_GE(checkRepairs(subject, random, unit, ample, 4 * count), 3 * count);
  checkRepairs(subject, random, subject.randomCosts(random, 0), ample, count);
  checkRepairs(subject, random, subject.randomCosts(random, 10), ample, count);
  for (const std::uint64_t budget : {0, 100, 1000})
    checkRepairs(subject, random, unit, budget, count);
  checkShrunkLimits(subject, random, count);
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

TEST(TheChart, FindsTheLeastCostWithChoicesAndMendsOfAnyLength) {
  for (const Example& example : nestingGrammars()) {
    SCOPED_TRACE(example.text);
    const Subject subject = example.subject();
    Random random(firstSeed());
    for (int round = 0; round < 60 && !HasFailure(); ++round) {
      const Problem problem{
          subject.withChoicesAndMends(random, damagedSentence(subject, random, 10), 6, 3),
          subject.randomCosts(random, 0)};
      Workspace workspace(subject.grammar, {.costs = problem.costs});
      RepairTask task(workspace, problem.input, {}, Ending::Final);
      ASSERT_TRUE(task.prepare());
      const Repair repair = chooseRepair(task, searchByChart(task).value());
      EXPECT_TRUE(repair.isMinimal());
      expectSound(subject, problem, repair);
    }
  }
}

/// Shrinks one limit, and returns the number of problems on which that made a difference.
std::size_t countBites(const Subject& subject, const ShrunkLimit& limit,
                       const std::vector<Problem>& problems) {
  Means means = Means::of(limit.regime);
  const std::vector<Attempt> before = attemptAll(subject.grammar, means, problems);
  means.shrink(limit);
  const std::vector<Attempt> after = attemptAll(subject.grammar, means, problems);
  std::size_t bites = 0;
  for (std::size_t index = 0; index < problems.size(); ++index) {
    const Result<Repair>& was = before[index].repair;
    const Result<Repair>& is = after[index].repair;
    if (is || limit.effect != Effect::Refusal)
      expectSound(subject, problems[index], is);
    const bool isSame = was && is && was->edits == is->edits && was->evidence == is->evidence &&
                        before[index].steps == after[index].steps;
    bites += isSame ? 0 : 1;
  }
  return bites;
}

TEST(EachLimit, BitesWhenShrunkAndLeavesTheBoundTrue) {
  const Subject json = nestingGrammars()[2].subject();
  const Subject statements = nestingGrammars()[3].subject();
  for (const ShrunkLimit& limit : shrunkLimits()) {
    SCOPED_TRACE(limit.name);
    Random random(firstSeed());
    std::size_t bites = 0;
    // Some limits are seldom reached, so this goes on until one is, and fails if none ever is.
    for (int round = 0; round < 4 || (bites == 0 && limit.effect != Effect::None && round < 100);
         ++round) {
      const Subject& subject = round % 2 == 0 ? json : statements;
      bites += countBites(subject, limit, randomProblems(subject, random, 5));
    }
    EXPECT_EQ(bites == 0, limit.effect == Effect::None);
  }
}

TEST(Oracles, AgreeWithEachOther) {
  const Subject subject = nestingGrammars()[2].subject();
  BruteForce bruteForce(subject);
  Random random(firstSeed());
  for (int round = 0; round < 300; ++round) {
    const Kinds kinds = subject.randomTokens(random, random.below(4));
    const Problem problem{subject.withChoicesAndMends(random, kinds, 4, 4),
                          subject.randomCosts(random, 0),
                          {},
                          random.oneIn(2) ? Ending::Open : Ending::Final};
    const Cost least = chartDistance(subject, problem.costs, problem.input,
                                     {.after = problem.ending == Ending::Open})
                           .value();
    ASSERT_EQ(bruteForce.leastCost(problem, least), least) << subject.show(problem.input);
  }
}

TEST(EvidenceChecker, RejectsEvidenceThatWasTamperedWith) {
  const Subject subject = nestingGrammars()[2].subject();
  const auto kindOf = [&](char letter) {
    return *std::find_if(subject.alphabet.begin(), subject.alphabet.end(), [&](TokenKind kind) {
      return subject.description.tokens[kind].code == letter;
    });
  };
  Kinds kinds;
  for (const char letter : std::string_view("[n,n,nn,n,n,,n]"))
    kinds.push_back(kindOf(letter));
  Problem problem{inputOf(kinds), CostTable(subject.grammar)};
  const Repair repair = valueOf(Repairer(subject.grammar).repair(problem.input));
  ASSERT_EQ(repair.evidence, (std::vector<Evidence>{{5, 7, 1}, {11, 13, 1}}));

  BruteForce bruteForce(subject);
  const auto faultWith = [&](std::vector<Evidence> evidence, Cost bound) {
    const Repair claimed{repair.edits, {}, repair.cost, bound, {}, std::move(evidence)};
    std::string fault = faultOfEvidence(
        problem, claimed, [&](const Claim& claim) { return holdsByRules(subject, claim); });
    EXPECT_EQ(
        fault, faultOfEvidence(problem, claimed, [&](const Claim& claim) {
          return holdsOnParser(bruteForce, {{kindOf('[')}, {kindOf('['), kindOf('n')}}, claim);
        }));
    return fault;
  };
  EXPECT_EQ(faultWith(repair.evidence, 2), "");
  EXPECT_EQ(faultWith(repair.evidence, 3), "the windows need 2, not 3");
  EXPECT_EQ(faultWith({{5, 7, 2}}, 2), "the window from 5 to 7 does not need 2");
  EXPECT_EQ(faultWith({{4, 6, 1}}, 1), "the window from 4 to 6 does not need 1");
  EXPECT_EQ(faultWith({{5, 7, 1}, {5, 8, 1}}, 2), "the window from 5 to 8 is out of place");
  problem.input.mends.push_back({6, 2});
  EXPECT_EQ(faultWith(repair.evidence, 2), "the window from 5 to 7 cuts a mend");
}

} // namespace
} // namespace emend::oracle
