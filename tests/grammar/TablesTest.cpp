#include "common/Repository.h"
#include "common/TestGrammar.h"
#include "emend/repair/Repairer.h"
#include "grammar/Completion.h"
#include "grammar/TableFormat.h"

#include <gmock/gmock.h>

namespace emend {
namespace {

using testing::HasSubstr;

TokenClass classOf(const Grammar& grammar, std::string_view name) {
  return GrammarAccess::tables(grammar).classOf[grammar.kindOfName(name).value()];
}

/// Each family as its openers, a slash, and its closers.
std::vector<std::string> familiesOf(const Grammar& grammar) {
  const Tables& tables = GrammarAccess::tables(grammar);
  std::vector<std::string> families;
  for (std::size_t family = 0; family < Bracket::mostFamilies; ++family) {
    std::string sides[2];
    for (TokenKind kind = 0; kind < grammar.tokenCount(); ++kind)
      if (const Bracket bracket = tables.brackets[tables.classOf[kind]];
          bracket.depth != 0 && bracket.family == family)
        sides[bracket.depth < 0 ? 1 : 0] += grammar.token(kind).name;
    if (!sides[0].empty())
      families.push_back(sides[0] + "/" + sides[1]);
  }
  return families;
}

std::string storedTables() {
  return readSource("tests/grammar/data/sums-version-1.tables");
}

TEST(TokenClasses, HoldTheTokensThatNoStateTellsApart) {
  const Grammar grammar = grammarFromText("%token N UNUSED\n%%\n"
                                          "s: t | s '+' t | s '-' t; t: N | t '*' N | error '!';");
  EXPECT_EQ(classOf(grammar, "'+'"), classOf(grammar, "'-'"));
  EXPECT_NE(classOf(grammar, "'+'"), classOf(grammar, "'*'"));
  for (const char* name : {"error", "UNUSED", "'!'"}) {
    EXPECT_EQ(classOf(grammar, name), unknownClass) << name;
    EXPECT_FALSE(grammar.token(*grammar.kindOfName(name)).insertable) << name;
  }
}

TEST(Brackets, AreFoundFromTheRules) {
  const Grammar grammar = grammarFromText("%token IF THEN ELSEIF DO END X\n%%\n"
                                          "b: %empty | b s;\n"
                                          "s: DO b END | IF e THEN b rest END | X;\n"
                                          "rest: %empty | ELSEIF e THEN b rest;\n"
                                          "e: X | '(' e ')';");
  EXPECT_THAT(familiesOf(grammar), testing::UnorderedElementsAre("'('/')'", "IFDO/END"));
}

TEST(Brackets, PreferWhatLooksLikeOne) {
  EXPECT_THAT(familiesOf(grammarFromText("%token PART\n%%\ns: %empty | s PART '{' s '}';")),
              testing::ElementsAre("'{'/'}'"));
}

TEST(Brackets, MustBalanceInEverySentenceAndNeverCloseFirst) {
  EXPECT_THAT(familiesOf(grammarFromText("%%\ns: 'x' | '(' s ')' | 'x' 'x' 'x' ')' | 'x' 'x';")),
              testing::IsEmpty());
  EXPECT_THAT(familiesOf(grammarFromText("%%\ns: 'x' | '(' s ')' | ')' s '(';")),
              testing::IsEmpty());
}

TEST(Completion, FollowsTheTablesWhereConflictsOverruleTheRules) {
  // The rules offer `a a b`, which the parser rejects, since it always shifts the second `a`.
  const Grammar grammar = grammarFromText("%%\ns: l 'a' 'b' | l 'c' 'c' 'c' 'c'; l: 'a' | 'a' l;");
  const Tables& tables = GrammarAccess::tables(grammar);
  StackPool pool(tables);
  std::vector<Cost> insertion(tables.classCount, 1);
  insertion[endClass] = insertion[unknownClass] = infiniteCost;
  Completion completion(tables, pool, insertion);
  const StackId start = pool.push(StackPool::bottom, 0);
  const TokenClass c = classOf(grammar, "'c'");
  EXPECT_EQ(completion.lowerBound(start), 3);
  EXPECT_THAT(completion.complete(start, 1000).value(),
              testing::ElementsAre(classOf(grammar, "'a'"), c, c, c, c));
}

TEST(StackPool, KeepsTheStacksThatRootsNeed) {
  const Grammar grammar = grammarFromText("%%\ns: 'a' 'b' 'c';");
  StackPool pool(GrammarAccess::tables(grammar));
  pool.pushAll(StackPool::bottom, std::vector<LrState>{0, 3, 3});
  StackId kept = pool.pushAll(StackPool::bottom, std::vector<LrState>{0, 1, 2});
  pool.keepOnly(std::vector{&kept});
  EXPECT_EQ(pool.size(), 4);
  EXPECT_EQ(kept, pool.pushAll(StackPool::bottom, std::vector<LrState>{0, 1, 2}));
}

TEST(StoredTables, OfVersionOneOpenWhole) {
  const Grammar grammar = valueOf(Grammar::load(storedTables()));
  const TokenKind number = grammar.kindOfCode(258);
  EXPECT_EQ(grammar.token(number).name, "\"number\"");
  EXPECT_THAT(familiesOf(grammar), testing::ElementsAre("'('/')'"));
  const Input input{
      .tokens = {{grammar.kindOfCode('(')}, {number}, {grammar.kindOfCode('-')}, {number}}};
  EXPECT_EQ(valueOf(Repairer(grammar).repair(input)).cost, 1);
  EXPECT_EQ(CostTable::ofGrammar(grammar).deletion(number), CostTable::never);
}

TEST(StoredTables, AreRefusedIfTruncatedOrCorrupt) {
  const std::string bytes = storedTables();
  for (std::size_t index = 0; index < bytes.size(); ++index) {
    EXPECT_FALSE(Grammar::load(bytes.substr(0, index))) << index;
    std::string corrupt = bytes;
    corrupt[index] ^= 4;
    EXPECT_FALSE(Grammar::load(corrupt)) << index;
  }
  EXPECT_THAT(Grammar::load(bytes.substr(0, 40)).error().message, HasSubstr("truncated"));
  EXPECT_THAT(Grammar::load("%%").error().message, HasSubstr("not an Emend tables file"));
}

TEST(StoredTables, OfALaterVersionSaySo) {
  std::string bytes = storedTables();
  bytes[tableFormat.magic.size()] = 99;
  EXPECT_THAT(Grammar::load(bytes).error().message, HasSubstr("format version 99"));
}

} // namespace
} // namespace emend
