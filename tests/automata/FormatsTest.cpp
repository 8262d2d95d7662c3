#include "emend/automata/Formats.h"

#include "automata/Normalize.h"
#include "automata/Oracles.h"
#include "emend/automata/Lexicon.h"

#include <gtest/gtest.h>
#include <regex.h>

#include <map>

namespace emend::test {
namespace {

using Words = std::vector<Word>;
using Refusals = std::initializer_list<std::pair<std::string_view, std::string_view>>;

template <typename T>
std::string errorOf(const Result<T>& result) {
  return result ? "no error" : result.error().message;
}

TEST(Normalize, KeepsTheLanguageAndOrdersTheStates) {
  std::mt19937 random(1);
  for (unsigned round = 0; round < 200; ++round) {
    const Nfa nfa = randomNfa(random, 1 + round % 4);
    const Words words = wordsOf(nfa, 4);
    const Result<Nfa> normal = normalize(nfa);
    ASSERT_EQ(errorOf(normal), words.empty() ? "the language is empty" : "no error");
    if (!normal)
      continue;
    EXPECT_EQ(wordsOf(*normal, 4), words);
    // With four states, a word of four to seven symbols passes a cycle if any word does.
    if (round < 40) {
      EXPECT_EQ(isAcyclic(*normal), wordsOf(nfa, 7).back().size() < 4);
    }
  }
}

std::string randomPattern(std::mt19937& random) {
  std::vector<std::string> parts{"a", "b", "c", ".", "[ab]", "[^a]", "()"};
  const auto any = [&] { return parts[random() % parts.size()]; };
  const std::array repeats{"*", "+", "?", "{2}", "{0,2}", "{2,}", "{1,3}", "{0}"};
  for (int count = 0; count < 7; ++count) {
    const std::string recent = random() % 2 == 0 ? parts.back() : any();
    const auto choice = random() % 3;
    parts.push_back(choice == 0   ? recent + any()
                    : choice == 1 ? '(' + recent + '|' + any() + ')'
                                  : '(' + recent + ')' + repeats[random() % repeats.size()]);
  }
  return parts.back();
}

TEST(Regex, AgreesWithTheCLibrary) {
  std::mt19937 random(2);
  for (int round = 0; round < 200; ++round) {
    const std::string pattern = randomPattern(random);
    const Nfa nfa = *parseRegex(pattern);
    regex_t posix;
    ASSERT_EQ(regcomp(&posix, pattern.c_str(), REG_EXTENDED), 0) << pattern;
    for (const Word& word : allWords(U"abc", 4)) {
      regmatch_t match{};
      const bool whole = regexec(&posix, utf8OfWord(word).c_str(), 1, &match, 0) == 0 &&
                         static_cast<std::size_t>(match.rm_eo - match.rm_so) == word.size();
      EXPECT_EQ(accepts(nfa, word), whole) << pattern << " on " << utf8OfWord(word);
    }
    regfree(&posix);
  }
}

TEST(Regex, ReadsClassesEscapesAndAnchors) {
  const std::vector<std::tuple<std::string_view, WordView, WordView>> cases{
      {R"(\d\s\w\D\S\W)", U"1 _x.é", U"1 _1.é"},
      {R"([]a-]\.\t\x41\u00e9\x{1F600})", U"].\tAé😀", U"b.\tAé😀"},
      {"[[:upper:][:digit:]é-ë]+", U"A7ê", U"a"},
      {"^a+?$|^(?:b){,2}$", U"bb", U"bbb"},
      {"a+?", U"aa", U""},
      {R"([[.][\<][\[=a=])", U".<=", U".<b"},
      {R"([^\d\-])", U"x", U"-"},
      {"", U"", U"a"},
  };
  for (const auto& [pattern, inside, outside] : cases) {
    const Nfa nfa = *parseRegex(pattern);
    EXPECT_TRUE(accepts(nfa, inside)) << pattern;
    EXPECT_FALSE(accepts(nfa, outside)) << pattern;
  }
}

TEST(Regex, NamesTheColumnAndTheCause) {
  for (const auto& [pattern, message] : Refusals{
           {"é(a|b", "column 2: '(' is not closed"},
           {"ab)", "column 3: ')' closes nothing"},
           {"a[b-", "column 2: '[' is not closed"},
           {"a|*", "column 3: there is nothing to repeat"},
           {"[z-a]", "column 2: the range runs backwards"},
           {R"([a-\d])", "column 2: a range cannot end in a class"},
           {"a{3,2}", "column 2: the counts run backwards"},
           {"a{x}", "column 2: expected a count such as {2}, {2,} or {2,5}"},
           {"a\\", "column 2: nothing follows the backslash"},
           {R"((a)\1)", R"(column 4: unsupported escape '\1')"},
           {R"(\x{12)", "column 1: malformed hexadecimal escape"},
           {"[[:vowel:]]", "column 2: unknown character class"},
           {"[[=a=]]", "column 2: equivalence classes are not supported"},
           {"x[^b[.-.]]", "column 5: collating symbols are not supported"},
           {"[A-[.].]]", "column 4: collating symbols are not supported"},
           {R"(\<a)", R"(column 1: the anchor \< is not supported; for the character itself, )"
                      "leave out the backslash"},
           {R"(a\')", R"(column 2: the anchor \' is not supported; for the character itself, )"
                      "leave out the backslash"},
           {"a^b", "column 2: an anchor may only stand at an end of the pattern"},
           {"(?=a)", "column 1: of the groups that start with '(?', only '(?:' is supported"},
           {"a\xFF", "column 2: the pattern is not valid UTF-8"},
           {"(a{9999}){9999}",
            "column 10: the automaton is too large: the limit is 8000000 states and arcs"},
       })
    EXPECT_EQ(errorOf(parseRegex(pattern)), message);
}

TEST(Regex, NestsToAnyDepth) {
  const Nfa nfa = *parseRegex(std::string(100'000, '(') + 'a' + std::string(100'000, ')'));
  EXPECT_EQ(wordsOf(nfa, 2), Words{U"a"});
}

TEST(Att, ReadsEveryLayout) {
  for (const char* text : {
           "5 1 a\n1 2 <eps>\n2 3 b\n3\n1\n",
           "0\t1\ta\ta\r\n1\t2\t@0@\t@0@\r\n2\t3\tb\tb\r\n3\r\n1\r\n",
           "0\t1\t97\t97\n1\t2\t0\t0\n1\n2\t3\t98\t98\t0.5\n3\t1.5\n2\t4\t99\t99\n4\tInfinity\n",
           "0 1 a 0.5\n0 1 ab 2\n1 0\n",
           "\357\273\2770 1 a 97\n1 2 b 98\n\n1\n2",
       })
    EXPECT_EQ(wordsOf(*parseAtt(text), 3), (Words{U"a", U"ab"})) << text;
}

TEST(Att, TellsDigitsFromNumbers) {
  const char* text = "0 1 0 0\n1 2 1 1\n2\n";
  EXPECT_TRUE(accepts(*parseAtt(text), U"01"));
  EXPECT_TRUE(accepts(*parseAtt(text, AttLabels::Numbers), U"\x01"));
  EXPECT_TRUE(accepts(*parseAtt("0 1 97\n1\n", AttLabels::Text), U"97"));
}

TEST(Att, ReadsFomasSpaceAndWildcard) {
  const Nfa nfa = *parseAtt("0\t1\t \t \n1\t2\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@\n2\n");
  EXPECT_TRUE(accepts(nfa, U" é"));
  EXPECT_FALSE(accepts(nfa, U"  "));
}

TEST(Att, NamesTheLineAndTheCause) {
  for (const auto& [text, message] : Refusals{
           {"0 1 a\n\nx\n", "line 3: expected the number of a state, not 'x'"},
           {"0 1 a a -1\n", "line 1: the weight '-1' is negative"},
           {"0 1 a\n1 b\n", "line 2: the weight 'b' is not a number"},
           {"0 1 a a 1 2\n", "line 1: expected 1 to 5 fields, not 6"},
           {"0 1 97 98\n",
            "line 1: the arc reads '97' but writes '98'; project the transducer onto one side, "
            "or say that these are an acceptor's arcs with weights"},
           {"0 1 @U.a.b@\n",
            "line 1: the flag diacritic '@U.a.b@' is not supported; eliminate flags first"},
           {"0 1 \xFF\n", "line 1: the text is not valid UTF-8"},
       })
    EXPECT_EQ(errorOf(parseAtt(text)), message);
}

TEST(Lexicon, IsMinimalAndKeepsFrequencies) {
  std::mt19937 random(3);
  for (unsigned round = 1; round < 80; ++round) {
    std::vector<Lexicon::Entry> entries;
    std::map<Word, double> expected;
    while (entries.size() < round) {
      entries.push_back({randomWord(random, U"abc", random() % 6), double(random() % 9)});
      expected[entries.back().word] += entries.back().frequency;
    }
    const Lexicon lexicon = *Lexicon::build(entries);
    // A minimal automaton has one state for each distinct set of endings.
    std::map<Word, std::set<Word>> endings;
    Words words;
    for (const auto& [word, frequency] : expected) {
      EXPECT_EQ(lexicon.frequency(word), frequency);
      words.push_back(word);
      for (std::size_t cut = 0; cut <= word.size(); ++cut)
        endings[word.substr(0, cut)].insert(word.substr(cut));
    }
    std::set<std::set<Word>> distinct;
    for (const auto& [prefix, set] : endings) {
      distinct.insert(set);
      EXPECT_EQ(lexicon.frequency(prefix).has_value(), expected.contains(prefix));
    }
    EXPECT_EQ(lexicon.automaton().stateCount(), distinct.size());
    EXPECT_TRUE(isAcyclic(lexicon.automaton()));
    EXPECT_EQ(lexicon.words(), words);
    EXPECT_EQ(lexicon.wordCount(), words.size());
  }
}

TEST(WordList, ReadsEveryLayout) {
  for (const char* text : {
           "café\t7\nice cream\n",
           "ice cream\r\n\r\n café 7 \r\n",
           "\"café\",3\rice cream,\rcafé,4",
           "café;7\nice cream;0\n;\n",
           "\"café\"\t\"7\"\n\"ice cream\"\t\"0\"\n",
           "café,7,\nice cream,0,\n",
           "      7 café\n      0 ice cream\n",
       }) {
    const Lexicon lexicon = *Lexicon::parse(text);
    EXPECT_EQ(lexicon.words(), (Words{U"café", U"ice cream"})) << text;
    EXPECT_EQ(lexicon.frequency(U"café"), 7) << text;
  }
  EXPECT_EQ(Lexicon::parse("route 66\n12\na,b\n")->words(), (Words{U"12", U"a,b", U"route 66"}));
}

TEST(WordList, NamesTheLineAndTheCause) {
  for (const auto& [text, message] : Refusals{
           {"\n \n", "the language is empty: there are no words"},
           {"a\t1\nb\t-2\n", "line 2: the frequency '-2' is negative"},
           {"word,count\na,1\n", "line 1: the frequency 'count' is not a number"},
           {"a\tnoun\t1\n", "line 1: expected a word and a frequency, but there are more columns"},
       })
    EXPECT_EQ(errorOf(Lexicon::parse(text)), message);
}

} // namespace
} // namespace emend::test
