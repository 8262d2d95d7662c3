// Blocks that are left open in a long text, as they are while a function is typed.
#include "Samples.h"
#include "repair/ranking/TokenShape.h"
#include "repair/search/Search.h"
#include "repair/search/UnclosedBlocks.h"

#include <gtest/gtest.h>

namespace emend {
namespace {

/// The text, with a `@` where each unclosed block is found to end.
std::string withEnds(const Language& language, std::string text) {
  const Input input = lexText(language, text).input;
  const std::vector<UnclosedBlock> blocks =
      findUnclosedBlocks(GrammarAccess::tables(language.grammar()), input);
  std::size_t marks = 0;
  for (const UnclosedBlock& block : blocks)
    text.insert(input.tokens[block.end - 1].end + marks++, "@");
  return text;
}

void expectEnds(const Language& language, const std::string& marked) {
  std::string text = marked;
  std::erase(text, '@');
  EXPECT_EQ(withEnds(language, text), marked);
}

TEST(UnclosedBlocks, EndWhereTheIndentationDoes) {
  expectEnds(luaLanguage(), "function f()\n  if a then\n    g()@\n  h()\nend\n");
  expectEnds(luaLanguage(), "function f()\n  if a then\n    g(1,@@@\nx = 1\n");
  expectEnds(luaLanguage(), "if a then\n  g()\nelse\n  h()@\nx = 1\n");
  expectEnds(luaLanguage(), "if a then\n  g()@\nreturn function()\n  h()\nend\n");
  expectEnds(luaLanguage(), "x = f(\n  g(1,@\n  2,\n  3)\n");
  expectEnds(cLanguage(), "int f() {\n  if (a &&\n      b) {\n    g();@\n  h();\n}\n");
}

TEST(UnclosedBlocks, AreNotThoseThatAreOnlyBadlyIndented) {
  expectEnds(luaLanguage(), "do\nx = 1\nfunction f()\n  g()@\nx = 2\nx = 3\nend\n");
  expectEnds(luaLanguage(), "function f()\n  g()@\nfunction h()\n  g()\nprint(1)\n  g()\nend\n");
  expectEnds(luaLanguage(), "do\nx = 1\nend\ndo\nx = 1\nfunction f()@\nx = 2\nx = 3\nend\n");
}

TEST(UnclosedBlocks, AreAsManyAsTheMissingClosersHoweverTheTextIsIndented) {
  const std::vector<std::string> words{"do",  "if a then", "x = {", "f(",  "1",  ")",
                                       "x()", "}",         "else",  "end", "end"};
  const std::vector<std::string> gaps{" ", "\n", "\n  ", "\n\t", "\r\n      "};
  std::mt19937 random(1);
  for (int round = 0; round < 300; ++round) {
    const std::size_t missing = random() % 3;
    std::string text;
    for (std::size_t word = 0; word + missing < words.size(); ++word)
      text += words[word] + gaps[random() % gaps.size()];
    EXPECT_EQ(withEnds(luaLanguage(), text).size(), text.size() + missing) << text;
  }
}

struct Typed {
  Repair repair;
  /// The index of the first token after what was typed.
  std::size_t end = 0;
  std::uint64_t stepsPerToken = 0;
};

/// Repairs 25,000 tokens of Lua with something typed into their middle.
Typed repairTyped(const std::string& typed, const std::string& next = "") {
  const std::string half = repeated(legalLua, 220);
  const std::string text = half + typed + "\n" + next + half;
  const Grammar& grammar = luaLanguage().grammar();
  const Input input = lexText(luaLanguage(), text).input;
  Workspace workspace(grammar, {.costs = costsByShape(grammar)});
  RepairTask task(workspace, input, {}, Ending::Final);
  Repair repair = valueOf(bestRepair(task));
  EXPECT_TRUE(isSentence(grammar, applyEdits(input, repair.edits)));
  return {std::move(repair), kindsOf(luaLanguage(), half + typed).size(),
          task.budget.spent() / input.tokens.size()};
}

TEST(SearchByIndentation, ClosesBlocksWhereTheyEndAndProvesIt) {
  const auto [repair, end, stepsPerToken] =
      repairTyped("function f(t)\n  for _, v in t do\n    if v then\n      n = n + 1");
  const Edit closer{Operation::Insert, kindsOf(luaLanguage(), "end").front(),
                    static_cast<std::uint32_t>(end)};
  EXPECT_EQ(repair.edits, std::vector(3, closer));
  EXPECT_TRUE(repair.isMinimal());
  EXPECT_LT(stepsPerToken, 4);
}

TEST(SearchByIndentation, KeepsTheRepairNearAHalfTypedLineInFewSteps) {
  const std::string typed = "function f(t)\n  for _, v in g(t) do\n    if v > 1 then\n      n = -n";
  for (std::size_t length = 9; length <= typed.size(); length += 2) {
    SCOPED_TRACE(typed.substr(0, length));
    const auto [repair, end, stepsPerToken] = repairTyped(typed.substr(0, length));
    for (const Edit& edit : repair.edits)
      EXPECT_NEAR(edit.index, static_cast<double>(end), 10);
    EXPECT_GE(repair.lowerBound, 1);
    EXPECT_LT(stepsPerToken, 20);
  }
}

TEST(SearchByIndentation, ClosesABlockThatItsOwnRepairOpens) {
  const auto [repair, end, stepsPerToken] = repairTyped("for _, v in g(t)");
  ASSERT_EQ(repair.edits.size(), 2);
  EXPECT_EQ(repair.edits.back().index, end);
  EXPECT_LT(stepsPerToken, 4);
}

TEST(SearchByIndentation, RepairsOtherErrorsOnTheWay) {
  const Repair repair =
      repairTyped("function f()\n  if a then\n    g()", repeated(legalLua, 9) + "x = = 1\n").repair;
  EXPECT_EQ(repair.cost, 3);
  EXPECT_EQ(repair.edits.size(), 3);
  EXPECT_EQ(repair.edits[0], repair.edits[1]);
}

} // namespace
} // namespace emend
