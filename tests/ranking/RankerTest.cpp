// What a new grammar gets with no model and no costs of its own.
#include "ranking/Blocks.h"

#include <gtest/gtest.h>

#include <random>

namespace emend::blocks {
namespace {

/// Expects that ranking makes the one edit that is marked in `expected`.
void expectEdit(const std::string& expected) {
  const std::size_t open = expected.find('[');
  const std::string text = expected.substr(0, open) +
                           expected.substr(open + 1, expected.find('>') - open - 1) +
                           expected.substr(expected.find(']') + 1);
  EXPECT_EQ(bestEdit(text), expected);
}

Repair choose(const Input& input, const Lattice& lattice) {
  const CostTable costs(grammar());
  const Model model;
  return Ranker(grammar(), costs, model, input).choose(lattice);
}

TEST(Ranker, ClosesABlockWhereItsIndentationEnds) {
  expectEdit("while a begin\n  f();[>end]\ng();\nh();\n");
  expectEdit("while a begin\n  f();\n  g();[>end]\nh();\n");
  expectEdit("begin\n  begin\n    f();[>end]\n  g();\nend\nh();\n");
  expectEdit("begin\n  begin\n    f();\n  end\n  g();[>end]\nh();\n");
  expectEdit("begin\r\tf();[>end]\rg();\rh();");
}

TEST(Ranker, DeletesTheCloserThatMatchesNothingByIndentation) {
  expectEdit("begin\n  f();\n  [end>]\n  g();\nend\n");
}

TEST(Ranker, ReadsSpacingAsTheFileUsesIt) {
  expectEdit("f(a, b);\ng(a, 1);\nx = a + b;\nh(a[>,] b);\n");
  expectEdit("f(g(a), b);\nf(g(b), a);\nf(g(a[>)], b);\n");
}

TEST(Ranker, PrefersWhatTheFileOftenDoes) {
  expectEdit("f(a + b); f(b + c); f(c + a); f(a[>+] c);");
  expectEdit("f(a , b); f(b , c); f(c , a); f(a[>,] c);");
}

TEST(Ranker, CallsANameThatTheFileAlwaysCalls) {
  expectEdit("log(a); x = a; log(b); y = b;\nlog[>(] a);\n");
}

TEST(Ranker, MendsEachKindOfSlipInAKeyword) {
  for (const std::string word : {"retrun", "retun", "returnn", "reyurn", "Return", "RETURN"})
    expectEdit("x = 1;\n[" + word + ">return] x;\n");
  expectEdit("x = 1;\nresult[>=] x;\n");
}

TEST(Ranker, ChoosesTheLikeliestTokenOfAClass) {
  expectEdit("while a [=>==] 1 begin end");
  const Input input = lex("x = a <= b; y = b <= c; z = a c;");
  Lattice lattice;
  append(lattice, {0, Lattice::none, {Operation::Insert, *grammar().kindOfName("'<'"), 15}});
  EXPECT_EQ(grammar().token(choose(input, lattice).edits.at(0).kind).spelling, "<=");
}

TEST(Ranker, DoubtsAnEditWithACloseRival) {
  const Input input = lex("f(1); x = 2; g(a b);");
  const Repair doubted = choose(input, singleEdits(input));
  ASSERT_EQ(doubted.doubts.size(), 1U);
  EXPECT_EQ(doubted.doubts[0].rival.size(), 1U);
  EXPECT_NE(doubted.doubts[0].rival, doubted.edits);
}

TEST(Ranker, DoesNotDoubtBetweenEditsThatLeaveTheSameTokens) {
  const Input input = lex("f(g(1));\nf(g(2));\nf(g(3);\n");
  const Repair repair = choose(input, singleEdits(input));
  EXPECT_EQ(grammar().token(repair.edits.at(0).kind).spelling, ")");
  EXPECT_TRUE(repair.doubts.empty());
}

TEST(Ranker, FollowsTheLexerBetweenMends) {
  Input input = lex("x = ?;");
  Lattice lattice;
  append(lattice, {0, Lattice::none, {Operation::Mend, endToken, 2, 0}});
  append(lattice, {0, Lattice::none, {Operation::Mend, endToken, 2, 1}});
  append(lattice, {1, 2});
  for (const float penalty : {0.0F, 9.0F}) {
    const std::vector<TokenKind> number{*grammar().kindOfName("NUMBER")};
    input.mends = {{2, 1, number, 4, 5, "1", "one", penalty}, {2, 1, number, 4, 5, "2", "two", 4}};
    EXPECT_EQ(choose(input, lattice).edits.at(0).mend, penalty == 0 ? 0U : 1U);
  }
}

TEST(Ranker, RestoresAnyCloserOfWellIndentedBlocks) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 8; ++trial) {
    std::string text;
    for (std::size_t line = 0, depth = 0; line < 14 || depth > 0; ++line) {
      const std::size_t choice = line < 14 ? random() % 3 : 0;
      if (choice == 0 && depth > 0)
        text += std::string(2 * --depth, ' ') + "end\n";
      text += std::string(2 * depth, ' ') + (choice == 1 ? "begin\n" : "f();\n");
      if (choice == 1)
        text += std::string(2 * ++depth, ' ') + "g();\n";
    }
    for (std::size_t at = 0; (at = text.find("end", at + 1)) != std::string::npos;) {
      const std::size_t lineEnd = text.rfind('\n', at);
      expectEdit(text.substr(0, lineEnd) + "[>end]" + text.substr(at + 3));
    }
  }
}

TEST(Ranker, FindsTheOneGoodPlaceAmongTensOfThousands) {
  constexpr std::uint32_t blockCount = 20'000;
  constexpr std::uint32_t broken = 3'000;
  std::string text;
  for (std::uint32_t block = 0; block < blockCount; ++block)
    text += block == broken ? "begin\n  f();\n" : "begin\n  f();\nend\n";
  const Input input = lex(text);
  Lattice lattice;
  for (std::uint32_t index = 6 * broken + 1; index <= input.tokens.size(); ++index) {
    const Edit edit{Operation::Insert, *grammar().kindOfName("\"end\""), index};
    const char last = text[input.tokens[index - 1].end - 1];
    if (last != ';' && last != 'n' && last != 'd')
      continue;
    if (const Lattice::NodeId id = append(lattice, {0, Lattice::none, edit}); id > 1)
      append(lattice, {id - 1, id});
  }
  EXPECT_EQ(choose(input, lattice).edits.at(0).index, 6 * broken + 5);
}

} // namespace
} // namespace emend::blocks
