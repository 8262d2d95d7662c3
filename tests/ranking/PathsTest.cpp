// The arithmetic and the path algorithms, against floating point and exhaustive listing.
#include "grammar/Tables.h"
#include "ranking/Blocks.h"
#include "repair/ranking/CountTable.h"
#include "repair/ranking/LatticePaths.h"

#include <gtest/gtest.h>

#include <cmath>
#include <random>
#include <set>

namespace emend::ranking {
namespace {

using NodeId = Lattice::NodeId;

TEST(RankScore, AgreesWithFloatingPoint) {
  for (std::uint64_t value = 1; value < UINT64_MAX / 2; value += value / 37 + 1)
    EXPECT_NEAR(logarithm(value), oneBit * std::log2(static_cast<double>(value)), 5) << value;
  for (Score score = 0; score < 14 * oneBit; score += 7) {
    const double chance = std::exp2(-score / double{oneBit});
    EXPECT_NEAR(static_cast<double>(chanceOfScore(score)) / certain / chance, 1, 0.01);
    EXPECT_NEAR(static_cast<double>(scoreOfEither(900 + score, 900)),
                900 - oneBit * std::log2(1 + chance), 4);
  }
}

TEST(CountTable, KeepsCountsUpToItsLargest) {
  std::string bytes = CountTable::blank(400);
  for (std::uint32_t number = 0; number < 200; ++number)
    for (int twice = 0; twice < 2; ++twice)
      CountTable::add(bytes, extendKey(7, number), number * 5000);
  for (std::uint32_t number = 0; number < 200; ++number)
    EXPECT_EQ(CountTable(bytes)[extendKey(7, number)],
              std::min(number * 10'000, CountTable::largest));
  EXPECT_EQ(CountTable(bytes)[extendKey(8, 1)], 0U);
  EXPECT_EQ(CountTable()[extendKey(7, 1)], 0U);
}

/// Steps through three layers of nodes, each reached by a few random edits from the layer before.
/// The edits of a layer lie `spread` tokens after those of the last.
Lattice randomLattice(std::mt19937& random, std::uint32_t spread) {
  Lattice lattice;
  std::vector<NodeId> layer{0};
  for (std::uint32_t depth = 0; depth < 3; ++depth) {
    std::vector<NodeId> next(depth == 2 ? 1 : 1 + random() % 2, Lattice::none);
    for (std::size_t arc = 0, arcs = 2 + random() % 3; arc < arcs; ++arc) {
      Edit edit{static_cast<Operation>(random() % 3), endToken,
                depth * spread + static_cast<std::uint32_t>(random() % spread)};
      if (edit.operation != Operation::Delete)
        edit.kind = static_cast<TokenKind>(3 + random() % (blocks::grammar().tokenCount() - 3));
      const NodeId id = blocks::append(lattice, {layer[arc % layer.size()], Lattice::none, edit});
      NodeId& target = next[arc % next.size()];
      target = target == Lattice::none ? id : blocks::append(lattice, {target, id});
    }
    layer = next;
  }
  return lattice;
}

std::vector<std::vector<NodeId>> allPaths(const Lattice& lattice) {
  std::vector<std::vector<std::vector<NodeId>>> paths{{{}}};
  for (NodeId id = 1; id < lattice.nodes.size(); ++id) {
    const Lattice::Node& node = lattice.nodes[id];
    auto here = paths[node.previous];
    if (node.other != Lattice::none)
      here.insert(here.end(), paths[node.other].begin(), paths[node.other].end());
    else
      for (std::vector<NodeId>& path : here)
        path.push_back(id);
    paths.push_back(here);
  }
  return paths.back();
}

TEST(LatticePaths, ListsThoseWithinTheBeamByScoreAndFindsTheirWaists) {
  std::mt19937 random(1);
  int innerWaists = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const Lattice lattice = randomLattice(random, 3);
    std::vector<Score> scores(lattice.nodes.size());
    for (Score& score : scores)
      score = static_cast<Score>(random() % 20) - 5;
    ScoredLattice scored(lattice);
    for (NodeId id = 1; id < lattice.nodes.size(); ++id)
      lattice.nodes[id].other == Lattice::none ? scored.addEdit({}, scores[id]) : scored.addUnion();
    const auto sum = [&](const auto& path) {
      return scores[path[0]] + scores[path[1]] + scores[path[2]];
    };
    const auto beam = static_cast<Score>(random() % 40);
    std::multiset<std::vector<NodeId>> expected;
    for (const std::vector<NodeId>& path : allPaths(lattice))
      if (sum(path) <= scored.best(scored.last()) + beam)
        expected.insert(path);

    std::multiset<std::vector<NodeId>> listed;
    LatticePaths paths(scored, 0, scored.last(), beam);
    TotalScore last = scored.best(scored.last());
    while (const auto path = paths.next()) {
      EXPECT_LE(std::exchange(last, sum(*path)), sum(*path));
      listed.emplace(path->begin(), path->end());
    }
    ASSERT_EQ(listed, expected);

    for (const NodeId waist : scored.waists(beam)) {
      std::set<std::vector<NodeId>> joined;
      LatticePaths heads(scored, 0, waist, beam);
      while (const auto head = heads.next()) {
        LatticePaths tails(scored, waist, scored.last(), beam);
        while (const auto tail = tails.next()) {
          std::vector<NodeId> path(head->begin(), head->end());
          path.insert(path.end(), tail->begin(), tail->end());
          joined.insert(path);
        }
      }
      EXPECT_TRUE(std::includes(joined.begin(), joined.end(), expected.begin(), expected.end()));
      innerWaists += waist != 0 && waist != scored.last() ? 1 : 0;
    }
  }
  EXPECT_GT(innerWaists, 300);
}

std::vector<TokenClass> classesAfter(const Input& input, const std::vector<Edit>& edits) {
  std::vector<TokenClass> classes;
  for (const TokenKind kind : applyEdits(input, edits))
    classes.push_back(GrammarAccess::tables(blocks::grammar()).classOf[kind]);
  return classes;
}

TEST(RankedPaths, GivesEveryOutcomeOfALatticeAndChooseGivesOneOfThem) {
  std::mt19937 random(2);
  const CostTable costs(blocks::grammar());
  const Model model;
  for (int trial = 0; trial < 300; ++trial) {
    Input input = blocks::lex("while x begin\n  f(g(x), (1));\n  begin\n end end ) ? (\nreturn x;");
    if (trial % 3 == 0)
      input.text = {};
    const Lattice lattice = randomLattice(random, 1 + random() % 8);
    std::set<std::vector<TokenClass>> expected;
    for (const std::vector<NodeId>& path : allPaths(lattice))
      expected.insert(classesAfter(input, {lattice.nodes[path[0]].edit, lattice.nodes[path[1]].edit,
                                           lattice.nodes[path[2]].edit}));
    Ranker ranker(blocks::grammar(), costs, model, input);
    std::set<std::vector<TokenClass>> listed;
    for (RankedPaths paths(lattice, ranker); const auto edits = paths.next();)
      listed.insert(classesAfter(input, *edits));
    EXPECT_EQ(listed, expected);

    const Repair repair = ranker.choose(lattice);
    EXPECT_TRUE(expected.contains(classesAfter(input, repair.edits)));
    for (const Doubt& doubt : repair.doubts) {
      EXPECT_FALSE(doubt.rival.empty());
      EXPECT_EQ(std::count(doubt.rival.begin(), doubt.rival.end(), repair.edits.at(doubt.edit)), 0);
    }
  }
}

} // namespace
} // namespace emend::ranking
