#include "emend/regular/Difference.h"

#include "emend/automata/Formats.h"
#include "emend/automata/Lexicon.h"

#include "emend/regular/Wagner.h"
#include "regular/Distances.h"
#include "support/Files.h"

#include <gtest/gtest.h>

#include <bit>
#include <map>

namespace emend::test {
namespace {

Result<Difference> between(WordView from, WordView to, const EditSystem& system) {
  return difference(Nfa::ofWord(from), Nfa::ofWord(to), system);
}

double costOf(const Result<Difference>& found) {
  return found ? found->correction.cost : infinite;
}

/// The two words are in their languages, and are as far apart as is claimed.
void expectWitness(const Difference& found, const Nfa& from, const Nfa& to, Metric metric) {
  EXPECT_TRUE(accepts(from, found.word));
  EXPECT_TRUE(accepts(to, found.correction.word));
  EXPECT_TRUE(replays(found.word, found.correction));
  EXPECT_EQ(distance(metric, found.word, found.correction.word), found.correction.cost);
}

Nfa automatonOf(const std::vector<Word>& words) {
  std::vector<Lexicon::Entry> entries(words.size());
  for (std::size_t index = 0; index < words.size(); ++index)
    entries[index].word = words[index];
  return Lexicon::build(entries)->automaton();
}

TEST(Difference, OfTwoWordsIsTheClassicDistance) {
  const std::vector<Word> words = allWords(U"abc", 3);
  for (const Metric metric : metrics)
    for (const Word& from : words)
      for (const Word& to : words) {
        const Result<Difference> found = between(from, to, EditSystem(metric));
        ASSERT_EQ(costOf(found), distance(metric, from, to));
        if (found)
          expectWitness(*found, Nfa::ofWord(from), Nfa::ofWord(to), metric);
      }
}

// The witness shows that a cost is not too low, and the short words that it is not too high.
TEST(Difference, OfAndWithinRandomLanguagesIsTheLeast) {
  std::mt19937 random(1);
  for (unsigned round = 0; round < 240; ++round) {
    const Metric metric = metrics[round % 3];
    const Nfa from = randomNfa(random, 2 + round % 7);
    const Nfa to = randomNfa(random, 2 + round % 5);
    const std::vector<Word> fromWords = wordsOf(from, 4);
    const std::vector<Word> toWords = wordsOf(to, 4);
    const Result<Difference> across = difference(from, to, EditSystem(metric));
    const Result<Difference> within = innerDistance(from, metric);
    for (const Word& word : fromWords) {
      for (const Word& other : toWords)
        ASSERT_LE(costOf(across), distance(metric, word, other));
      for (const Word& other : fromWords)
        ASSERT_LE(costOf(within), word == other ? infinite : distance(metric, word, other));
    }
    if (across)
      expectWitness(*across, from, to, metric);
    if (within) {
      expectWitness(*within, from, from, metric);
      EXPECT_NE(within->word, within->correction.word);
    }
  }
}

TEST(InnerDistance, OfEveryPairOfShortWordsIsTheirDistance) {
  const std::vector<Word> words = allWords(U"abc", 4);
  for (const Metric metric : {Metric::Levenshtein, Metric::Damerau})
    for (std::size_t first = 0; first < words.size(); ++first)
      for (std::size_t second = 0; second < first; ++second)
        ASSERT_EQ(costOf(innerDistance(automatonOf({words[first], words[second]}), metric)),
                  distance(metric, words[first], words[second]));
}

TEST(InnerDistance, OfHammingsCodeIsThree) {
  std::vector<Word> code;
  for (unsigned data = 0; data < 16; ++data) {
    Word& word = code.emplace_back();
    for (const unsigned checked : {0b1101, 0b1011, 0b1000, 0b0111, 0b0100, 0b0010, 0b0001})
      word += static_cast<Symbol>('0' + std::popcount(data & checked) % 2);
  }
  EXPECT_EQ(costOf(innerDistance(automatonOf(code), Metric::Hamming)), 3);
  EXPECT_EQ(costOf(innerDistance(automatonOf(code), Metric::Levenshtein)), 2);
}

TEST(InnerDistance, OfEan13IsTwoYetASwapCanPass) {
  Nfa ean;
  while (ean.stateCount() < 140)
    ean.addState();
  for (unsigned place = 0; place < 13; ++place)
    for (unsigned sum = 0; sum < 10; ++sum)
      for (unsigned digit = 0; digit < 10; ++digit)
        ean.addArc(10 * place + sum, '0' + digit,
                   10 * place + 10 + (sum + digit * (place % 2 == 0 ? 1 : 3)) % 10);
  ean.addStart(0);
  ean.addFinal(130);
  ASSERT_TRUE(accepts(ean, U"4006381333931"));
  EXPECT_EQ(costOf(innerDistance(ean, Metric::Hamming)), 2);
  EXPECT_EQ(costOf(innerDistance(ean, Metric::Damerau)), 1);
}

TEST(InnerDistance, ChoosesAmongTheSymbolsOfARange) {
  const Nfa nfa = *parseRegex("[c-e]?c{5}");
  expectWitness(*innerDistance(nfa, Metric::Levenshtein), nfa, nfa, Metric::Levenshtein);
  EXPECT_EQ(costOf(innerDistance(*parseRegex("(abc)*"), Metric::Levenshtein)), 3);
  EXPECT_EQ(innerDistance(*parseRegex("(abc)*"), Metric::Hamming).error().message,
            "the language has no two words of the same length");
  EXPECT_EQ(innerDistance(*parseRegex("ab|ab"), Metric::Levenshtein).error().message,
            "the language has only one word");
}

// Kari's Table 1 has a list of commands, any sequence of them, (abc)*, and a dictionary.
TEST(Difference, AgreesWithWagnerOnTheShapesOfKarisTable) {
  const std::string commands = "(dh_installxfonts|edusers|dig|evolution|rep|python|zsh4|bibtex);";
  const std::vector<std::tuple<std::string, WordView, double>> rows{
      {commands, U"dh_installxfonts;", 0},
      {commands, U"The Dog Ran", 10},
      {commands, U"dh_innnnnstalllllllxfonts;", 9},
      {'(' + commands + ")+", U"edusers;dig;evolution;rep;rep;python;", 0},
      {'(' + commands + ")+", U"edusersdigevolutionrepreppython;", 5},
      {'(' + commands + ")+", U"xxxxxxxxxxxxxxxx", 14},
      {"(abc)*", U"abcabcaabbcc", 3},
      {"qualif(y|ied|ication|ications)|quantification|words", U"quamificaton", 2},
  };
  for (const auto& [pattern, word, cost] : rows) {
    const Nfa nfa = *parseRegex(pattern);
    EXPECT_EQ(costOf(difference(Nfa::ofWord(word), nfa, EditSystem(Metric::Levenshtein))), cost);
    EXPECT_EQ(WagnerCorrector::create(nfa)->correct(word)->cost, cost);
  }
}

TEST(Difference, OfALongWordIsTheSameFromEitherSide) {
  std::mt19937 random(3);
  const Nfa word = Nfa::ofWord(randomWord(random, U"abc", 400));
  const Nfa language = *parseRegex("(abc|ba)*");
  const Difference found = *difference(word, language, EditSystem(Metric::Levenshtein));
  expectWitness(found, word, language, Metric::Levenshtein);
  EXPECT_EQ(found.correction.cost,
            costOf(difference(language, word, EditSystem(Metric::Levenshtein))));
}

TEST(EditStrings, AllowExactlyThePairsOfTheTwoLanguages) {
  std::mt19937 random(2);
  const std::vector<Word> words = allWords(U"abc", 2);
  for (unsigned round = 0; round < 45; ++round) {
    const Metric metric = metrics[round % 3];
    const Nfa from = randomNfa(random, 3);
    const Nfa to = randomNfa(random, 3);
    const Result<EditSystem> strings = editStrings(from, to, EditSystem(metric));
    ASSERT_EQ(bool(strings), bool(difference(from, to, EditSystem(metric))));
    if (!strings)
      continue;
    const EditSystem reread = *EditSystem::parse(strings->format());
    for (const Word& a : words)
      for (const Word& b : words)
        ASSERT_EQ(costOf(between(a, b, reread)),
                  accepts(from, a) && accepts(to, b) ? distance(metric, a, b) : infinite);
  }
}

TEST(EditSystem, ReadsBurstsFromAFileOfVersion1) {
  const EditSystem bursts =
      *EditSystem::parse(*readFile(EMEND_SOURCE_DIR "/tests/regular/data/bursts-1.edits"));
  EXPECT_EQ(costOf(between(U"000000", U"011100", bursts)), 1.5);
  EXPECT_EQ(costOf(between(U"000000", U"010100", bursts)), 2);
  EXPECT_EQ(between(U"00", U"0", bursts).error().message,
            "no edits that are allowed lead from the one to the other");
}

TEST(EditSystem, CostsMayDependOnContextAndAddUpExactly) {
  const EditSystem system = *EditSystem::parse("emend-edits 1\nstart s\nfinal s e\n"
                                               "keep * s [^e] 0\nkeep * e e 0\n"
                                               "insert e s d 0.1 # often left out\n"
                                               "insert * s [d\\#] 0.2\n");
  EXPECT_EQ(costOf(between(U"e", U"ed", system)), 0.1);
  EXPECT_EQ(costOf(between(U"g", U"gd", system)), 0.2);
  EXPECT_EQ(costOf(between(U"e", U"ed#", system)), 0.3);
}

TEST(EditSystem, NamesTheLineAndTheCause) {
  const std::string head = "emend-edits 1\nstart s\nfinal s\n";
  const std::map<std::string, std::string> refusals{
      {"", "the file is empty"},
      {"start s\n", "line 1: expected 'emend-edits 1'"},
      {"emend-edits 2\n", "line 1: version '2' is not known; this release reads 1"},
      {"emend-edits 1\nfinal s\n", "line 2: expected 'start STATE'"},
      {"emend-edits 1\nstart s\n", "the edit system has no final state"},
      {head + "insert s s a -0.5", "line 4: the cost '-0.5' is negative"},
      {head + "insert s s a nan", "line 4: the cost 'nan' is not a number"},
      {head + "insert s s a 1e9", "line 4: the cost '1e9' is above 100000"},
      {head + "swap s s a 1", "line 4: expected 'swap STATE NEXT SYMBOLS SYMBOLS COST'"},
      {head + "keep s s ab 1", "line 4: expected one character or one class in brackets, not 'ab'"},
      {head + "keep s s [a 1", "line 4: in '[a', column 1: '[' is not closed"},
      {head + "keep s z a 1", "line 4: the state 'z' is named nowhere else"},
      {head + "keep s * a 1", "line 4: a rule may start from '*' but not lead to it"},
      {head + "copy", "line 4: expected final, keep, insert, delete, replace or swap, not 'copy'"},
  };
  for (const auto& [text, message] : refusals)
    EXPECT_EQ(EditSystem::parse(text).error().message, message);
  EXPECT_EQ(EditSystem::create({{.cost = -1}}, std::array{0U}).error().message,
            "a cost is negative");
}

TEST(EditSystem, TypingFindsCommonSlipsCheap) {
  const auto cost = [](WordView typed, WordView meant) {
    return costOf(between(typed, meant, EditSystem::typing()));
  };
  EXPECT_EQ(cost(U"Wörd 1", U"Wörd 1"), 0);
  EXPECT_LT(cost(U"ocur", U"occur"), cost(U"ccur", U"occur"));
  EXPECT_LT(cost(U"seperate", U"separate"), cost(U"sepxrate", U"separate"));
  EXPECT_LT(cost(U"paris", U"Paris"), cost(U"maris", U"Paris"));
  EXPECT_LT(cost(U"naive?", U"naïve"), infinite);
}

} // namespace
} // namespace emend::test
