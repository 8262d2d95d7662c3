// Holds the repairs of short inputs to Bison's own parser and a brute-force search.
#include "EvidenceChecker.h"
#include "Grammars.h"
#include "ShrunkLimits.h"
#include "common/TestGrammar.h"
#include "grammar/Tables.h"
#include "repair/ApproximateRepair.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace emend::oracle {
namespace {

/// A claim that there is no repair is checked up to this cost.
constexpr Cost refusalBound = 7;

/// Enough to prove nearly every repair here. Where there is none, the search may spend it all.
constexpr std::uint64_t ample = 30'000;

/// Each check stops at its first failure. `effort` scales the number of inputs.
class Judge {
public:
  Judge(const Subject& subject, std::size_t seed, std::size_t effort)
      : subject_(subject), grammar_(subject.grammar), bruteForce_(subject), random_(seed),
        effort_(effort) {
    for (const Kinds& kinds : subject.shortInputs(200))
      if (prefixes_.size() < 12 && subject.parse(kinds).tookAll)
        prefixes_.push_back(kinds);
  }

  void checkAll() {
    run({&Judge::checkRecognizer, &Judge::checkUnitCosts, &Judge::checkCostTables,
         &Judge::checkChoicesAndMends, &Judge::checkAfterPrefix, &Judge::checkTinyBudgets,
         &Judge::checkShrunkLimits, &Judge::checkAlternatives});
  }

private:
  void run(std::initializer_list<void (Judge::*)()> checks) {
    for (const auto check : checks)
      if (!testing::Test::HasFailure())
        (this->*check)();
  }

  std::string show(const Problem& problem) const {
    return "prefix:" + subject_.show(problem.prefix) + "\ninput:" + subject_.show(problem.input) +
           (problem.ending == Ending::Open ? " (open)\n" : "\n") + subject_.show(problem.costs);
  }

  Input randomInput(std::size_t longest) {
    return inputOf(subject_.randomTokens(random_, random_.below(longest + 1)));
  }

  /// Where edits are forbidden, a small budget may run out before any repair is found.
  void expectFoundWithDefaultBudget(const Problem& problem, Cost least) {
    Recognizer prefix(grammar_);
    for (const TokenKind kind : problem.prefix)
      prefix.push(kind);
    Repairer repairer(grammar_, {.costs = problem.costs});
    const Result<Repair> repair = repairer.repairFrom(prefix, problem.input, problem.ending);
    ASSERT_TRUE(repair) << repair.error().message << '\n' << show(problem);
    ASSERT_EQ(faultOf(subject_, problem, *repair), "") << show(problem);
    ASSERT_EQ(repair->cost, least) << show(problem);
  }

  /// The repair is legal and none costs less than its bound, or there is none.
  void expectSound(const Problem& problem, const Result<Repair>& repair) {
    if (!repair) {
      if (const std::optional<Cost> least = bruteForce_.leastCost(problem, refusalBound))
        expectFoundWithDefaultBudget(problem, *least);
      return;
    }
    ASSERT_EQ(faultOf(subject_, problem, *repair), "") << show(problem);
    const auto holds = [&](const Claim& claim) {
      return holdsOnParser(bruteForce_, prefixes_, claim);
    };
    ASSERT_EQ(faultOfEvidence(problem, *repair, holds), "") << show(problem);
    if (repair->lowerBound > 0) {
      ASSERT_EQ(bruteForce_.leastCost(problem, repair->lowerBound - 1), std::nullopt)
          << "the bound is " << repair->lowerBound << '\n'
          << show(problem);
    }
  }

  void checkRecognizer() {
    for (const Kinds& kinds : subject_.shortInputs(30 * effort_)) {
      Recognizer recognizer(grammar_);
      const bool tookAll = std::all_of(kinds.begin(), kinds.end(),
                                       [&](TokenKind kind) { return recognizer.push(kind); });
      ASSERT_EQ(tookAll && recognizer.allows(endToken), subject_.accepts(kinds))
          << subject_.show(kinds);
      ASSERT_TRUE(!tookAll || subject_.parse(kinds).tookAll) << subject_.show(kinds);
    }
  }

  /// As no edit is free, a least cost of 0 also means that legal input is unchanged, and that the
  /// approximation accepts it.
  void checkUnitCosts() {
    Repairer repairer(grammar_, {.budget = ample});
    for (const Kinds& kinds : subject_.shortInputs(20 * effort_)) {
      const Problem problem{inputOf(kinds), CostTable(grammar_)};
      const Result<Repair> repair = repairer.repair(problem.input);
      ASSERT_NO_FATAL_FAILURE(expectSound(problem, repair));
      ASSERT_TRUE(repair && repair->isMinimal()) << show(problem);
      ASSERT_TRUE(subject_.accepts(applyEdits(problem.input, repair->edits))) << show(problem);
      ASSERT_LE(valueOf(approximateRepair(grammar_, problem.costs, problem.input)).cost,
                repair->cost)
          << show(problem);
    }
  }

  void checkCostTables() {
    for (const std::size_t neverOdds : {0, 0, 6, 6, 3, 2}) {
      const CostTable costs = subject_.randomCosts(random_, neverOdds);
      Repairer repairer(grammar_, {.costs = costs, .budget = ample});
      for (std::size_t round = 0; round < effort_ / 2; ++round) {
        const Problem problem{randomInput(5), costs};
        const Result<Repair> repair = repairer.repair(problem.input);
        ASSERT_NO_FATAL_FAILURE(expectSound(problem, repair));
        if (repair) {
          ASSERT_LE(valueOf(approximateRepair(grammar_, costs, problem.input)).cost, repair->cost)
              << show(problem);
        }
      }
    }
  }

  Input randomAmbiguousInput() {
    return subject_.withChoicesAndMends(random_, subject_.randomTokens(random_, random_.below(7)),
                                        3, 5);
  }

  void checkChoicesAndMends() {
    for (const CostTable& costs : {CostTable(grammar_), subject_.randomCosts(random_, 8)}) {
      Repairer repairer(grammar_, {.costs = costs, .budget = ample});
      for (std::size_t round = 0; round < 2 * effort_; ++round) {
        const Problem problem{randomAmbiguousInput(), costs};
        const Result<Repair> repair = repairer.repair(problem.input);
        ASSERT_NO_FATAL_FAILURE(expectSound(problem, repair));
        const Result<Repair> approximate = approximateRepair(grammar_, costs, problem.input);
        if (repair && approximate) {
          ASSERT_LE(approximate->lowerBound, repair->cost) << show(problem);
        }
      }
    }
  }

  /// Gives the problem a random prefix and ending, and returns the parser after the prefix.
  Recognizer addContext(Problem& problem) {
    Recognizer prefix(grammar_);
    for (const TokenKind kind : subject_.randomTokens(random_, random_.below(7)))
      if (prefix.push(kind))
        problem.prefix.push_back(kind);
    problem.ending = random_.oneIn(2) ? Ending::Open : Ending::Final;
    return prefix;
  }

  void checkAfterPrefix() {
    Repairer repairer(grammar_, {.budget = ample});
    for (std::size_t round = 0; round < 2 * effort_; ++round) {
      Problem problem{randomInput(4), CostTable(grammar_)};
      const Recognizer prefix = addContext(problem);
      ASSERT_NO_FATAL_FAILURE(
          expectSound(problem, repairer.repairFrom(prefix, problem.input, problem.ending)));
    }
  }

  void checkTinyBudgets() {
    for (const std::uint64_t budget : {0, 1, 10, 40, 200}) {
      const CostTable costs =
          random_.oneIn(2) ? CostTable(grammar_) : subject_.randomCosts(random_, 0);
      Repairer exact(grammar_, {.costs = costs, .budget = ample});
      Repairer hurried(grammar_, {.costs = costs, .budget = budget});
      for (std::size_t round = 0; round < effort_ / 2; ++round) {
        const Problem problem{randomAmbiguousInput(), costs};
        const Result<Repair> repair = hurried.repair(problem.input);
        ASSERT_TRUE(repair) << repair.error().message << ", budget " << budget << '\n'
                            << show(problem);
        ASSERT_EQ(faultOf(subject_, problem, *repair), "") << "budget " << budget << '\n'
                                                           << show(problem);
        ASSERT_LE(repair->lowerBound, valueOf(exact.repair(problem.input)).cost)
            << "budget " << budget << '\n'
            << show(problem);
      }
    }
  }

  void checkShrunkLimits() {
    for (std::size_t round = 0; round < effort_ / 5; ++round) {
      const Means means = Means::random(random_);
      SCOPED_TRACE(means.shrunk);
      const CostTable costs =
          random_.oneIn(3) ? CostTable(grammar_) : subject_.randomCosts(random_, 0);
      std::vector<Problem> problems;
      while (problems.size() < 6) {
        problems.push_back({randomAmbiguousInput(), costs});
        if (random_.oneIn(3))
          addContext(problems.back());
      }
      const std::vector<Attempt> attempts = attemptAll(grammar_, means, problems);
      for (std::size_t index = 0; index < problems.size(); ++index)
        ASSERT_NO_FATAL_FAILURE(expectSound(problems[index], attempts[index].repair));
    }
  }

  Kinds classesOf(Kinds kinds) const {
    for (TokenKind& kind : kinds)
      kind = GrammarAccess::tables(grammar_).classOf[kind];
    return kinds;
  }

  void checkAlternatives() {
    for (const CostTable& costs : {CostTable(grammar_), subject_.randomCosts(random_, 0)}) {
      Repairer repairer(grammar_, {.costs = costs, .budget = 10 * ample});
      for (std::size_t round = 0; round < effort_ / 5; ++round)
        ASSERT_NO_FATAL_FAILURE(expectAllInOrder(repairer, {randomInput(4), costs}));
    }
  }

  void expectAllInOrder(Repairer& repairer, const Problem& problem) {
    const Repair best = valueOf(repairer.repair(problem.input));
    ASSERT_TRUE(best.isMinimal()) << show(problem);
    const Cost bound = best.cost + 1;
    std::map<Kinds, Cost> expected;
    for (const auto& [kinds, cost] : bruteForce_.within(problem, bound)) {
      Cost& least = expected.try_emplace(classesOf(kinds), cost).first->second;
      least = std::min(least, cost);
    }

    Alternatives alternatives = valueOf(repairer.alternatives(problem.input));
    std::optional<Repair> repair = alternatives.next();
    ASSERT_TRUE(repair && repair->edits == best.edits) << show(problem);
    std::map<Kinds, Cost> listed;
    for (Cost last = 0; repair && repair->cost <= bound; repair = alternatives.next()) {
      ASSERT_EQ(faultOf(subject_, problem, *repair), "") << show(problem);
      ASSERT_LE(std::exchange(last, repair->cost), repair->cost) << show(problem);
      const Kinds result = applyEdits(problem.input, repair->edits);
      ASSERT_TRUE(listed.emplace(classesOf(result), repair->cost).second)
          << "listed twice:" << subject_.show(result) << '\n'
          << show(problem);
    }
    ASSERT_EQ(listed, expected) << show(problem);
  }

  const Subject& subject_;
  const Grammar& grammar_;
  BruteForce bruteForce_;
  Random random_;
  std::size_t effort_;
  /// The shortest prefixes that the parser takes. Windows that hold for any stack are tried on
  /// them.
  std::vector<Kinds> prefixes_;
};

class SmallGrammar : public testing::TestWithParam<Example> {};

TEST_P(SmallGrammar, RepairsAreLegalAndMinimal) {
  SCOPED_TRACE(GetParam().text);
  const Subject subject = GetParam().subject();
  Judge(subject, firstSeed(), 100).checkAll();
}

INSTANTIATE_TEST_SUITE_P(, SmallGrammar, testing::ValuesIn(smallGrammars()),
                         testing::PrintToStringParamName());

/// True if the real parser accepts some short input of the letters from a to d.
bool acceptsAny(const RealParser& parser) {
  std::vector<std::vector<int>> inputs(1);
  for (std::size_t next = 0; next < inputs.size() && next < 100'000; ++next) {
    const RealParser::Verdict verdict = parser.parse(inputs[next]);
    if (verdict.outcome == RealParser::Outcome::Accepts)
      return true;
    for (int letter = 'a'; verdict.tookAll && inputs[next].size() < 12 && letter <= 'd'; ++letter) {
      std::vector<int> longer = inputs[next];
      longer.push_back(letter);
      inputs.push_back(std::move(longer));
    }
  }
  return false;
}

/// A loop is taken on trust, since the shortest input that reaches one may be long.
void expectRefusalIsTrue(const std::string& text, const std::string& message) {
  if (message.find("bison failed") != std::string::npos) {
    EXPECT_THROW(RealParser{text}, std::runtime_error) << message;
  } else if (message.find("loops") == std::string::npos) {
    EXPECT_FALSE(acceptsAny(RealParser(text))) << message;
  }
}

class RandomGrammars : public testing::TestWithParam<std::size_t> {};

TEST_P(RandomGrammars, RepairsAreLegalAndMinimal) {
  Random random(firstSeed() + GetParam());
  for (int judged = 0; judged < 6 && !HasFailure();) {
    const std::string text =
        randomGrammar(random, random.oneIn(2) ? Shape::Any : Shape::WithPrecedence);
    SCOPED_TRACE(text);
    const Result<CompiledGrammar> compiled = compileText(text);
    if (!compiled) {
      expectRefusalIsTrue(text, compiled.error().message);
      continue;
    }
    const Subject subject(*compiled, text);
    Judge(subject, random.below(1000), 30).checkAll();
    ++judged;
  }
}

INSTANTIATE_TEST_SUITE_P(, RandomGrammars, testing::Range<std::size_t>(0, 6));

} // namespace
} // namespace emend::oracle
