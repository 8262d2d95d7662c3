#include "automata/Oracles.h"
#include "common/Shell.h"
#include "emend/automata/Formats.h"
#include "emend/regular/Wagner.h"

#include <gtest/gtest.h>

namespace emend::test {
namespace {

/// Runs in a new folder that holds the word list `w`. The exit status ends the output.
std::string outputOf(const std::string& script) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  valueOf(writeFile(folder.file("w"), "ten 9\nthe 90\ncafé 2\n"));
  const ShellResult result = runShell(script, folder.file("."));
  return result.output + std::to_string(result.status);
}

TEST(NearestCommand, WritesOneObjectForEachLine) {
  EXPECT_EQ(outputOf(R"(printf 'teh\nthe\n\nt"\033' |
                        emend nearest --words w --edits damerau --format json)"),
            R"({"input":"teh","cost":1,"matches":["the","ten"]}
{"input":"the","cost":0,"matches":["the"]}
{"input":"","cost":3,"matches":["the","ten"]}
{"input":"t\"\u001b","cost":2,"matches":["the","ten"]}
1)");
  EXPECT_EQ(outputOf("echo the | emend nearest --words w"), "the -> the (0)\n0");
  EXPECT_EQ(outputOf("echo teh | emend nearest --words w --margin 1 --script --format json"),
            R"({"input":"teh","cost":1,"matches":["ten","the"],"costs":[1,2],)"
            R"("edits":[{"op":"replace","begin":2,"end":3,"text":"n"}]})"
            "\n1");
}

TEST(NearestCommand, CanBeToldWhatTheFieldsOfAnArcMean) {
  const std::string nearest = "; echo b | emend nearest --automaton a ";
  const std::string weighted = R"(printf '0 1 97 2\n1\n' > a)";
  EXPECT_TRUE(outputOf(weighted + nearest).ends_with("arcs with weights\n2"));
  EXPECT_EQ(outputOf(weighted + nearest + "--arcs acceptor"), "b -> a (1)\n1");
  EXPECT_EQ(outputOf(weighted + nearest + "--arcs acceptor --labels text"), "b -> 97 (2)\n1");
  EXPECT_EQ(outputOf(weighted + "; emend distance a --automaton a --arcs acceptor"),
            "0\na -> a\n0");
  const std::string doubtful = R"(printf '0 1 a 0.5\n1\n' > a)";
  EXPECT_EQ(outputOf(doubtful + nearest), "b -> a (1)\n1");
  EXPECT_TRUE(outputOf(doubtful + nearest + "--arcs transducer").ends_with("\n2"));
}

TEST(NearestCommand, GoesOnAfterALineThatItCannotCorrect) {
  EXPECT_EQ(outputOf("printf 'x\\nthe' | emend nearest --words w --edits hamming --format json"),
            R"({"input":"x","error":"no edits that are allowed lead from the one to the other"}
{"input":"the","cost":0,"matches":["the"]}
2)");
}

TEST(NearestCommand, ReadsAnyEncodingAndLineEnding) {
  for (const std::string encoding : {"UTF-8", "UTF-16", "UTF-16BE", "WINDOWS-1252"})
    EXPECT_EQ(outputOf("save() { iconv -f UTF-8 -t " + encoding + "; }\n" +
                       R"(tr '\n' '\r' < w | save > saved
                          printf 'cafés\r\nten\r\n' | save | emend nearest --words saved)"),
              "cafés -> café (1)\nten -> ten (0)\n1")
        << encoding;
}

TEST(NearestCommand, AnswersBeforeTheInputEnds) {
  EXPECT_EQ(outputOf(R"(coproc emend nearest --words w
                        echo tan >&"${COPROC[1]}"; read -r -t 60 line <&"${COPROC[0]}"
                        echo "$line")"),
            "tan -> ten (1)\n0");
}

TEST(RegularCommands, RefuseWithTheCause) {
  const std::vector<std::pair<std::string, std::string>> refusals{
      {"nearest", "give exactly one of --words, --regex and --automaton"},
      {"nearest --regex 'a(b'", "pattern 'a(b': column 2: '(' is not closed"},
      {"nearest --automaton <(echo 0 1 a) 2>&1 | sed s,/dev/fd/..,a,; exit 2",
       "a: the language is empty"},
      {"nearest --automaton w", "w: line 1: expected the number of a state, not 'ten'"},
      {"nearest --words w --edits w", "w: line 1: expected 'emend-edits 1'"},
      {"nearest --words w --limit 0", "--limit must be at least 1"},
      {"nearest --words w --margin x", "--margin takes a number that is not negative, not 'x'"},
      {"nearest --words -", "--words cannot read standard input, which holds the lines"},
      {"nearest --regex a --method regional",
       "--method regional needs --words and --edits damerau, and takes no margin"},
      {"distance a", "give two words, a word and a language, two languages, or one language"},
      {"distance --words w --edits typing",
       "the distance within a language needs --edits levenshtein, damerau or hamming"},
  };
  for (const auto& [command, message] : refusals)
    EXPECT_EQ(outputOf("emend " + command), "emend: error: " + message + "\n2");
}

TEST(DistanceCommand, GivesAWitness) {
  EXPECT_EQ(outputOf("emend distance --words w cafe --reverse --format json"),
            R"({"cost":1,"from":"café","to":"cafe",)"
            R"("edits":[{"op":"replace","begin":3,"end":4,"text":"e"}]})"
            "\n0");
  EXPECT_EQ(outputOf("emend distance abc cab --edits rearrangement --format json"),
            R"({"cost":3,"from":"abc","to":"cab","phrases":[{"from":2,"to":0,"length":1,)"
            R"("moved":true},{"from":0,"to":1,"length":2,"moved":false}]})"
            "\n0");
}

TEST(TokensCommand, MovesAPhraseAsOneChange) {
  const std::string tokens = R"(printf '%s\n' '%token A B C D E' %% 's: A B C D E | A ;' > g.y
                                echo C D E A B | emend tokens --grammar g.y --method rearrangement)";
  EXPECT_EQ(outputOf(tokens + " --alternatives 5"),
            "A B C D E  # cost 3: move A B from 4 to 1\n"
            "# or A  # cost 6: delete C at 1; delete D at 2; delete E at 3; delete B at 5\n1");
  EXPECT_EQ(outputOf(tokens + " --format json"),
            R"({"cost":3,"lower_bound":3,"tokens":["A","B","C","D","E"],"edits":[{"op":"move",)"
            R"("index":3,"length":2,"to":0,"message":"move A B from 4 to 1"}]})"
            "\n1");
  EXPECT_NE(outputOf(tokens + " --budget 1").find("not proven minimal"), std::string::npos);
}

/// With one more state, 0, since the format has a single start.
std::string attOf(const Nfa& nfa) {
  std::string text;
  const auto arc = [&](Nfa::State source, Nfa::State target, Symbol label) {
    text +=
        std::to_string(source) + ' ' + std::to_string(target) + ' ' + std::to_string(label) + '\n';
  };
  for (const Nfa::State start : nfa.starts())
    arc(0, start + 1, 0);
  for (Nfa::State state = 0; state < nfa.stateCount(); ++state) {
    for (const auto& [symbols, target] : nfa.arcs(state))
      for (const Symbol label : {U'\0', U'a', U'b', U'c'})
        if (symbols.contains(label == 0 ? noSymbol : label))
          arc(state + 1, target + 1, label);
    text += nfa.isFinal(state) ? std::to_string(state + 1) + '\n' : "";
  }
  return text;
}

TEST(Peers, OpenFstFindsTheSameDistanceAndItsOutputIsRead) {
  std::string script = R"(set -e
    for a in 0 97 98 99; do for b in 0 97 98 99; do echo 0 0 $a $b $((a != b)); done; done |
      sed '1d; $a0' | fstcompile | fstarcsort > edits
    compare() {
      fstcompile --acceptor <<< "$2" | fstarcsort > language
      fstcompile --acceptor <<< "$1" | fstcompose - edits | fstcompose - language |
        fstshortestpath | fstprint | awk '{ cost += $5 } END { print cost + 0 }'
      emend distance "$3" --labels numbers --automaton <(fstprint language) | sed -n 1p
    }
  )";
  std::string expected;
  std::mt19937 random(1);
  for (unsigned round = 0; round < 16; ++round) {
    const Nfa nfa = randomNfa(random, 4 + round);
    const Word input = randomWord(random, U"abc", 2 * round);
    if (Result<WagnerCorrector> corrector = WagnerCorrector::create(nfa)) {
      script += "compare '" + attOf(Nfa::ofWord(input)) + "' '" + attOf(nfa) + "' '" +
                utf8OfWord(input) + "'\n";
      const std::string cost = std::to_string(corrector->correct(input)->edits.size()) + '\n';
      expected += cost + cost;
    }
  }
  EXPECT_EQ(outputOf(script), expected + '0');
}

TEST(Peers, FomasOutputIsRead) {
  EXPECT_EQ(outputOf(R"(foma -q -e 'regex {café} " " ["ten" | %0+] ?;' -e 'write att a' -s > log
                        printf 'café ten!\ncafe 00 \n' | emend nearest --automaton a)"),
            "café ten! -> café ten! (0)\ncafe 00  -> café 00  (1)\n1");
}

} // namespace
} // namespace emend::test
