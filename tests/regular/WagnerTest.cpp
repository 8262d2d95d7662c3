#include "emend/regular/Wagner.h"

#include "automata/Normalize.h"
#include "emend/automata/Formats.h"
#include "emend/regular/Similarity.h"
#include "regular/Distances.h"
#include "regular/WagnerReference.h"
#include "regular/WagnerRun.h"

#include <gtest/gtest.h>

namespace emend::test {
namespace {

void expectCorrection(const Nfa& nfa, WordView input, const Correction& correction, double cost) {
  EXPECT_EQ(correction.cost, cost);
  EXPECT_TRUE(accepts(nfa, correction.word));
  EXPECT_TRUE(replays(input, correction));
}

TEST(Wagner, AgreesWithThePapersTables) {
  std::mt19937 random(1);
  for (unsigned round = 0; round < 150; ++round) {
    const Nfa nfa = randomNfa(random, 1 + round % 7);
    const WagnerReference reference(nfa);
    Result<WagnerCorrector> corrector = WagnerCorrector::create(nfa);
    if (!corrector) {
      EXPECT_EQ(corrector.error().message, "the language is empty");
      EXPECT_EQ(reference.distance(U""), WagnerReference::far);
      continue;
    }
    std::vector<Word> inputs = allWords(U"abcx", 3);
    inputs.push_back(randomWord(random, U"abcx", 200));
    inputs.push_back(Word(60, 'a') + Word(90, 'b'));
    for (const Word& input : inputs) {
      const Correction correction = *corrector->correct(input);
      expectCorrection(nfa, input, correction, reference.distance(input));
      EXPECT_EQ(correction.edits.size(), correction.cost);
      EXPECT_EQ(correction.cost == 0, accepts(nfa, input));
    }
  }
}

TEST(Wagner, AgreesWithBruteForceUnderRandomCosts) {
  std::mt19937 random(2);
  for (unsigned round = 0; round < 60; ++round) {
    const Nfa nfa = randomNfa(random, 1 + round % 3);
    const auto salt = random();
    const auto cost = [salt](Symbol from, Symbol to) {
      const auto draw = static_cast<std::uint32_t>((salt >> (from % 5 * 5 + to % 5)) % 4);
      return draw == 0 ? SymbolCosts::never : draw;
    };
    const auto price = [&](Symbol from, Symbol to) {
      return cost(from, to) == SymbolCosts::never ? infinite : cost(from, to);
    };
    Result<WagnerCorrector> corrector =
        WagnerCorrector::create(nfa, {128, [&](Symbol to) { return cost(noSymbol, to); },
                                      [&](Symbol from) { return cost(from, noSymbol); }, cost});
    if (!corrector)
      continue;
    const std::vector<Word> words = wordsOf(nfa, 6);
    for (const Word& input : allWords(U"abc", 2)) {
      double best = infinite;
      for (const Word& word : words)
        best = std::min(best, weightedDistance(input, word, price));
      const Result<Correction> correction = corrector->correct(input);
      if (!correction) {
        EXPECT_EQ(best, infinite);
        continue;
      }
      EXPECT_LE(correction->cost, best);
      expectCorrection(nfa, input, *correction, weightedDistance(input, correction->word, price));
    }
  }
}

TEST(Wagner, ReturnsToABranchThatFellFarBehind) {
  Nfa nfa;
  for (const Symbol symbol : WordView(U"ab")) {
    const Nfa::State state = nfa.addState();
    nfa.addStart(state);
    nfa.addFinal(state);
    nfa.addArc(state, symbol, state);
  }
  WagnerCorrector corrector = *WagnerCorrector::create(nfa);
  EXPECT_EQ(corrector.correct(Word(500, 'a') + Word(501, 'b'))->word, Word(1001, 'b'));
  EXPECT_EQ(corrector.correct(Word(501, 'a') + Word(500, 'b'))->word, Word(1001, 'a'));
}

TEST(Wagner, AgreesWithThePapersTablesOnLongInput) {
  std::mt19937 random(4);
  const Nfa nfa = *parseRegex("(abc{7}|b)*");
  Word input;
  while (input.size() < 40'000)
    input += random() % 8 == 0 ? randomWord(random, U"abc", 2) : U"abccccccc";
  const Nfa normal = *normalize(nfa);
  expectCorrection(nfa, input, *WagnerCorrector::create(nfa)->correct(input),
                   WagnerReference(normal).distance(input));
}

TEST(Wagner, TheSizeOfTheCacheDoesNotChangeTheResult) {
  std::mt19937 random(3);
  for (unsigned round = 0; round < 40; ++round) {
    const Result<Nfa> nfa = normalize(randomNfa(random, 8));
    if (!nfa)
      continue;
    const WagnerColumns columns(*nfa, {});
    WagnerCache small(columns, WagnerColumns::unreachable, 10 * round);
    WagnerCache large(columns, WagnerColumns::unreachable, 1'000'000);
    for (const std::size_t length : {0, 1, 2, 300, 7, 300}) {
      const Word input = randomWord(random, U"abc", length);
      EXPECT_EQ(runWagner(columns, small, input).value().edits,
                runWagner(columns, large, input).value().edits);
    }
  }
}

TEST(Wagner, RefusesWorkPastItsLimit) {
  WagnerCorrector corrector = *WagnerCorrector::create(Nfa::ofWord(Word(200'000, 'a')));
  EXPECT_EQ(corrector.correct(Word(200'000, 'a')).error().message,
            "the input is too long for an automaton of this size");
}

TEST(Similarity, IsRestrictedDamerauDistanceOfAtMostOne) {
  const std::vector<Word> words = allWords(U"abc", 5);
  for (const Word& name : words)
    for (const Word& word : words) {
      const double distance = damerau(name, word);
      const Similarity expected = distance > 1                ? Similarity::Different
                                  : distance == 0             ? Similarity::Identical
                                  : word.size() > name.size() ? Similarity::ExtraLetter
                                  : word.size() < name.size() ? Similarity::MissingLetter
                                  : hamming(name, word) == 1  ? Similarity::WrongLetter
                                                              : Similarity::SwappedLetters;
      ASSERT_EQ(similarity(name, word), expected);
    }
}

TEST(Similarity, MatchesAgainstASetOfNames) {
  const NameSet names({"while", "for", "if", "fork", "or"});
  using Matches = std::vector<NameSet::Match>;
  EXPECT_EQ(names.similarTo("whiel"), (Matches{{0, Similarity::SwappedLetters}}));
  EXPECT_EQ(names.similarTo("for"), (Matches{{1, Similarity::Identical},
                                             {3, Similarity::MissingLetter},
                                             {4, Similarity::ExtraLetter}}));
  EXPECT_EQ(names.similarTo("\xFF"), Matches{});
}

} // namespace
} // namespace emend::test
