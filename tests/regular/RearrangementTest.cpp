#include "emend/regular/Rearrangement.h"

#include "automata/Oracles.h"

#include <gtest/gtest.h>

namespace emend::test {
namespace {

std::size_t eta(WordView a, WordView b, WordEnd end = WordEnd::Marked) {
  return rearrangement(a, b, end)->cost;
}

/// Bradford's definitions 1 to 8, over every match set. `partners` is that of the first symbols.
std::size_t byDefinition(WordView a, WordView b, std::vector<std::size_t> partners = {}) {
  if (partners.size() < a.size()) {
    const Symbol symbol = a[partners.size()];
    std::size_t best = SIZE_MAX;
    for (std::size_t j = 0; j <= b.size(); ++j)
      if (j == b.size() || (b[j] == symbol && !std::count(partners.begin(), partners.end(), j))) {
        partners.push_back(j);
        best = std::min(best, byDefinition(a, b, partners));
        partners.pop_back();
      }
    return best;
  }
  std::size_t cost = a.size() + b.size();
  for (std::size_t i = 0; i < a.size(); ++i)
    if (partners[i] < b.size())
      cost -= partners[(i + 1) % a.size()] == (partners[i] + 1) % b.size() ? 2 : 1;
  return cost;
}

TEST(Rearrangement, GivesBradfordsExample) {
  EXPECT_EQ(eta(U"abcd", U"bdac", WordEnd::Wrapped), 3);
  EXPECT_EQ(eta(U"abcd", U"aab", WordEnd::Wrapped), 4);
  EXPECT_EQ(eta(U"bdac", U"aab", WordEnd::Wrapped), 5);
  EXPECT_EQ(eta(U"ab", U"ba", WordEnd::Wrapped), 0);
}

TEST(Rearrangement, AgreesWithTheDefinition) {
  const auto check = [](const Word& a, const Word& b) {
    EXPECT_EQ(eta(a, b, WordEnd::Wrapped), byDefinition(a, b));
    EXPECT_EQ(eta(a, b), byDefinition(a + U'$', b + U'$'));
  };
  for (const Word& a : allWords(U"ab", 3))
    for (const Word& b : allWords(U"abc", 3))
      check(a, b);
  std::mt19937 random(1);
  for (unsigned round = 0; round < 150; ++round) {
    const Word a = randomWord(random, U"abc", 4 + round % 4);
    check(a, randomWord(random, U"abc", 4 + round % 5));
  }
}

TEST(Rearrangement, IsAMetricWithAnEndMarker) {
  const std::vector<Word> words = allWords(U"abc", 4);
  std::vector<std::vector<std::size_t>> table(words.size());
  for (std::size_t a = 0; a < words.size(); ++a)
    for (const Word& word : words)
      table[a].push_back(eta(words[a], word));
  for (std::size_t a = 0; a < words.size(); ++a)
    for (std::size_t b = 0; b < words.size(); ++b) {
      ASSERT_EQ(table[a][b] == 0, a == b);
      ASSERT_EQ(table[a][b], table[b][a]);
      for (std::size_t c = 0; c < words.size(); ++c)
        ASSERT_LE(table[a][c], table[a][b] + table[b][c]);
    }
}

TEST(Rearrangement, AMovedPhraseIsOneChange) {
  const Rearrangement found = *rearrangement(U"abcdefghij", U"adefghbcij");
  EXPECT_EQ(found.cost, 3);
  EXPECT_EQ(found.phrases, (std::vector<Phrase>{{0, 0, 1}, {3, 1, 5}, {1, 6, 2, true}, {8, 8, 2}}));
}

TEST(Rearrangement, StatesItsLimit) {
  EXPECT_EQ(eta(Word(62, 'a') + U'b', U'b' + Word(62, 'a')), 3);
  EXPECT_EQ(rearrangement(Word(64, 'a'), U"").error().message,
            "the rearrangement distance takes at most 63 symbols, not 64");
}

/// Balanced brackets, with `x` allowed inside them.
class Brackets : public SentencePrefix {
public:
  bool push(Symbol symbol) override {
    if (symbol != '(' && (depths.back() == 0 || (symbol != ')' && symbol != 'x')))
      return false;
    depths.push_back(depths.back() + (symbol == '(') - (symbol == ')'));
    return true;
  }
  void pop() override { depths.pop_back(); }
  bool isSentence() const override { return depths.back() == 0; }

  std::vector<int> depths{0};
};

TEST(NearestSentences, ComeNearToFarAndMissNone) {
  std::vector<Word> sentences = allWords(U"()x", 8);
  std::erase_if(sentences, [](const Word& word) {
    Brackets prefix;
    return !std::all_of(word.begin(), word.end(), [&](Symbol s) { return prefix.push(s); }) ||
           !prefix.isSentence();
  });
  for (const Word& input : allWords(U"()x?", 3)) {
    std::vector<std::size_t> expected;
    expected.reserve(sentences.size());
    for (const Word& sentence : sentences)
      expected.push_back(eta(input, sentence));
    std::sort(expected.begin(), expected.end());
    Brackets prefix;
    const NearestSentences found = *nearestSentences(input, prefix, {U"()x", 6});
    EXPECT_EQ(prefix.depths.size(), 1);
    std::set<Word> distinct;
    for (const Rearrangement& sentence : found.sentences) {
      EXPECT_EQ(sentence.cost, expected[distinct.size()]);
      EXPECT_EQ(sentence.cost, eta(input, sentence.word));
      distinct.insert(sentence.word);
    }
    EXPECT_EQ(distinct.size(), 6);
  }
}

TEST(NearestSentences, GiveABoundWhenTheBudgetRunsOut) {
  Brackets prefix;
  const NearestSentences found = *nearestSentences(Word(40, '('), prefix, {U"()x", 1, 1000});
  EXPECT_TRUE(found.sentences.empty());
  EXPECT_GT(found.lowerBound, 1);
  EXPECT_LE(found.lowerBound, 41);
}

} // namespace
} // namespace emend::test
