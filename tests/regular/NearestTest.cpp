#include "emend/regular/Nearest.h"

#include "emend/automata/Formats.h"
#include "emend/regular/Difference.h"
#include "emend/regular/Regional.h"
#include "regular/Distances.h"

#include <gtest/gtest.h>

#include <numeric>

namespace emend::test {
namespace {

using Words = std::vector<Word>;
using Priced = std::vector<std::pair<double, Word>>;

Lexicon randomLexicon(std::mt19937& random, std::size_t count, std::size_t longest) {
  std::vector<Lexicon::Entry> entries(count);
  for (Lexicon::Entry& entry : entries)
    entry.word = randomWord(random, U"abcé", random() % (longest + 1));
  return *Lexicon::build(entries);
}

Priced pricesOf(const Result<std::vector<Correction>>& corrections) {
  Priced priced;
  for (std::size_t index = 0; corrections && index < corrections->size(); ++index)
    priced.emplace_back((*corrections)[index].cost, (*corrections)[index].word);
  return priced;
}

TEST(Nearest, TheWalkForTypingAgreesWithTheGeneralSearch) {
  const EditSystem typing = EditSystem::typing();
  std::vector<std::uint32_t> states(typing.stateCount());
  std::iota(states.begin(), states.end(), 0);
  // The same rules, which the finder does not know for those of typing.
  const EditSystem copy =
      *EditSystem::create({typing.rules().begin(), typing.rules().end()}, states);
  std::mt19937 random(11);
  std::vector<Lexicon::Entry> entries(150);
  for (Lexicon::Entry& entry : entries)
    entry.word = randomWord(random, U"aaeessttAS'", random() % 7);
  const Lexicon lexicon = *Lexicon::build(entries);
  NearestFinder walking(lexicon, typing);
  NearestFinder searching(lexicon, copy);
  for (int round = 0; round < 150; ++round) {
    const Word input = randomWord(random, U"aestz", random() % 8);
    const NearestOptions options{.limit = 1000, .margin = round % 3 * 0.415};
    EXPECT_EQ(pricesOf(walking.find(input, options)), pricesOf(searching.find(input, options)))
        << utf8OfWord(input);
  }
}

template <typename Measure>
Priced nearestOf(const Words& words, double margin, const Measure& measure) {
  Priced priced;
  for (const Word& word : words)
    priced.emplace_back(measure(word), word);
  std::sort(priced.begin(), priced.end());
  const double most = priced[0].first + margin + 1e-9;
  std::erase_if(priced,
                [&](const auto& pair) { return pair.first > most || pair.first == infinite; });
  return priced;
}

TEST(Nearest, InAWordListAgreesWithBruteForce) {
  std::mt19937 random(1);
  for (unsigned round = 0; round < 90; ++round) {
    const Metric metric = metrics[round % 3];
    const Lexicon lexicon = randomLexicon(random, 1 + round, 3 + round % 11);
    const Words words = lexicon.words();
    NearestFinder indexed(lexicon, EditSystem(metric));
    NearestFinder general = *NearestFinder::create(lexicon.automaton(), EditSystem(metric));
    for (unsigned query = 0; query < 30; ++query) {
      const Word input = randomWord(
          random, U"aabbcéx",
          query == 0 ? (metric == Metric::Levenshtein ? 60 : 58 + round % 8) : query % 12);
      const NearestOptions options{SIZE_MAX, query % 7 == 6 ? 1. : 0., 0, query % 2 == 0};
      const Priced expected = nearestOf(
          words, options.margin, [&](WordView word) { return distance(metric, input, word); });
      for (NearestFinder* finder : {&indexed, &general}) {
        const Result<std::vector<Correction>> found = finder->find(input, options);
        ASSERT_EQ(pricesOf(found), expected) << round << ' ' << utf8OfWord(input);
        EXPECT_TRUE(!found || !options.withEdits || replays(input, found->back()));
      }
    }
  }
}

TEST(Nearest, UnderTypingAgreesWithMeasuringEachWord) {
  std::mt19937 random(2);
  const Lexicon lexicon = randomLexicon(random, 30, 6);
  NearestFinder finder(lexicon, EditSystem::typing());
  for (unsigned query = 0; query < 20; ++query) {
    const Word input = randomWord(random, U"abcéA", query % 7);
    EXPECT_EQ(pricesOf(finder.find(input, {SIZE_MAX, 0.4})),
              nearestOf(lexicon.words(), 0.4, [&](WordView word) {
                return difference(Nfa::ofWord(input), Nfa::ofWord(word), EditSystem::typing())
                    ->correction.cost;
              }));
  }
}

TEST(Nearest, InAnAutomatonGivesEachWordOnce) {
  std::mt19937 random(3);
  for (unsigned round = 0; round < 60; ++round) {
    const Nfa nfa = randomNfa(random, 3);
    Result<NearestFinder> finder = NearestFinder::create(nfa, EditSystem(Metric::Damerau));
    if (!finder)
      continue;
    const Words words = wordsOf(nfa, 6);
    const Word input = randomWord(random, U"abc", round % 4);
    EXPECT_EQ(pricesOf(finder->find(input, {SIZE_MAX})),
              nearestOf(words, 0, [&](WordView word) { return damerau(input, word); }));
  }
}

TEST(Nearest, BreaksTiesByFrequencyBeforeTheLimit) {
  const Lexicon lexicon = *Lexicon::parse("tea 5\nten 9\nthe 90\ntech 1\n");
  for (const double margin : {0., 1.})
    EXPECT_EQ(
        pricesOf(NearestFinder(lexicon, EditSystem(Metric::Damerau)).find(U"teh", {2, margin})),
        (Priced{{1, U"the"}, {1, U"ten"}}));
}

TEST(Nearest, CorrectsASlipInTyping) {
  Result<Lexicon> lexicon = Lexicon::parse("receive\nrelieve\n");
  NearestFinder finder(*lexicon, EditSystem::typing());
  Result<std::vector<Correction>> nearest = finder.find(U"recieve");
  EXPECT_EQ(nearest->front().word, U"receive");
}

TEST(Nearest, AFrequentWordCanMakeUpForADearerSlip) {
  NearestFinder finder(*Lexicon::parse("tech 10\nthe 9000\nten\n"), EditSystem::typing());
  const NearestOptions weighted{.frequencyWeight = EditSystem::typingFrequencyWeight};
  EXPECT_EQ(finder.find(U"teh")->front().word, U"tech");
  EXPECT_EQ(finder.find(U"teh", weighted)->front().word, U"the");
  EXPECT_EQ(pricesOf(finder.find(U"ten", weighted)), (Priced{{0, U"ten"}}));
}

TEST(Nearest, FindsWordsOfAnyLength) {
  for (std::size_t length = 58; length < 70; ++length) {
    const Lexicon lexicon = *Lexicon::build({{Word(length, 'a')}, {U"b"}});
    EXPECT_EQ(pricesOf(NearestFinder(lexicon, EditSystem(Metric::Damerau)).find(Word(58, 'a'))),
              (Priced{{length - 58, Word(length, 'a')}}));
  }
}

TEST(Nearest, StopsAmongEndlessTies) {
  const EditSystem free = *EditSystem::parse("emend-edits 1\nstart s\nfinal s\ninsert s s . 0\n");
  EXPECT_EQ(pricesOf(NearestFinder::create(*parseRegex("a*b"), free)->find(U"", {3})).size(), 3);
  NearestFinder finder = *NearestFinder::create(*parseRegex("[ab]*"), EditSystem(Metric::Hamming));
  EXPECT_EQ(pricesOf(finder.find(Word(500, 'x'), {5})).size(), 5);
}

TEST(Nearest, CorrectsLongInput) {
  NearestFinder finder =
      *NearestFinder::create(*parseRegex("(a[^a]*c)*"), EditSystem(Metric::Levenshtein));
  const Word middle(100'000, 'b');
  EXPECT_EQ(pricesOf(finder.find(U"a" + middle + U"cab")).at(0).first, 1);
}

TEST(Regional, FollowsTheExampleOfThePaper) {
  const Lexicon lexicon = *Lexicon::parse("chorizo\ncohabitante\ncoherente\ncooperase\n");
  const RegionalRepairer repairer(lexicon);
  const auto after = [&](WordView prefix) {
    Nfa::State state = 0;
    for (const Symbol symbol : prefix)
      state = lexicon.follow(state, symbol).value();
    return state;
  };
  EXPECT_EQ(repairer.drain(after(U"coh")), after(U"cohere"));
  EXPECT_EQ(repairer.drain(after(U"co")), after(U"cooperas"));
  EXPECT_EQ(repairer.drain(after(U"c")), after(U"chorizo"));

  const WordRepair regional = *repairer.repair(U"coharizo");
  EXPECT_EQ(pricesOf(regional.corrections), (Priced{{2, U"chorizo"}}));
  EXPECT_TRUE(replays(U"coharizo", regional.corrections[0]));
}

TEST(Regional, LooksNoFurtherThanItMust) {
  const RegionalRepairer repairer(*Lexicon::parse("bart\ncard\ncare\n"));
  EXPECT_EQ(pricesOf(repairer.repair(U"cart")->corrections), (Priced{{1, U"card"}, {1, U"care"}}));
  EXPECT_EQ(repairer.repair(U"cart", RepairScope::Global)->corrections.size(), 3);
}

TEST(Regional, MendsIndependentErrorsOneAtATime) {
  const RegionalRepairer repairer(*Lexicon::parse("ab---ef\ncd---ef\nab---gh\ncd---gh\n"));
  const WordRepair regional = *repairer.repair(U"ax---gx");
  EXPECT_EQ(pricesOf(regional.corrections), (Priced{{2, U"ab---gh"}}));
  EXPECT_LT(regional.items, repairer.repair(U"ax---gx", RepairScope::Global)->items);
}

TEST(Regional, IsLegalAndGlobalLookUpIsExact) {
  std::mt19937 random(4);
  for (unsigned round = 0; round < 100; ++round) {
    const Lexicon lexicon = randomLexicon(random, 1 + round % 25, 7);
    const RegionalRepairer repairer(lexicon);
    for (unsigned query = 0; query < 16; ++query) {
      const Word input = randomWord(random, U"abcé", query % 8);
      const Priced expected =
          nearestOf(lexicon.words(), 0, [&](WordView word) { return damerau(input, word); });
      ASSERT_EQ(pricesOf(repairer.repair(input, RepairScope::Global)->corrections), expected);
      const WordRepair regional = *repairer.repair(input);
      ASSERT_FALSE(regional.corrections.empty());
      for (const Correction& correction : regional.corrections) {
        EXPECT_TRUE(lexicon.frequency(correction.word));
        EXPECT_TRUE(replays(input, correction));
        EXPECT_GE(correction.cost, damerau(input, correction.word));
        EXPECT_EQ(correction.cost == 0, expected[0].first == 0);
      }
    }
  }
}

} // namespace
} // namespace emend::test
