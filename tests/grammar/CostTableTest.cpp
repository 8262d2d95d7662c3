#include "emend/grammar/CostTable.h"

#include "common/Repository.h"
#include "common/TestGrammar.h"

#include <gtest/gtest.h>

namespace emend {
namespace {

const Grammar& sums() {
  static const Grammar grammar = grammarFromText(readSource("tests/grammar/data/sums.y"));
  return grammar;
}

TokenKind kind(std::string_view name) {
  return sums().kindOfName(name).value();
}

std::string errorOf(std::string_view text) {
  const Result<CostTable> table = CostTable::parse(text, sums());
  return table ? "none" : table.error().message;
}

TEST(CostTable, OfVersionOneOpensWhole) {
  const CostTable table =
      valueOf(CostTable::parse(readSource("tests/grammar/data/sums.costs"), sums()));
  EXPECT_EQ(table.insertion(kind("'('")), 2);
  EXPECT_EQ(table.deletion(kind("\"number\"")), CostTable::never);
  EXPECT_EQ(table.deletion(kind("'+'")), 1);
  EXPECT_EQ(table.replacement(kind("'+'"), kind("')'")), 7);
  EXPECT_EQ(table.replacement(kind("')'"), kind("'+'")), 1);
  EXPECT_EQ(table.mend(), 3);
}

TEST(CostTable, TakesLaterLinesOverEarlierOnesWithAnyLineEnds) {
  const CostTable table =
      valueOf(CostTable::parse("\xEF\xBB\xBF"
                               "emend-costs 1\r\ndelete * 5 # all\rdelete\t$unknown 2",
                               sums()));
  EXPECT_EQ(table.deletion(kind("'+'")), 5);
  EXPECT_EQ(table.deletion(unknownToken), 2);
}

TEST(CostTable, NamesTheLineAndTheCause) {
  EXPECT_EQ(errorOf(""), "line 1: the file must start with 'emend-costs 1'");
  EXPECT_EQ(errorOf("emend-costs 2"),
            "line 1: the file has format version 2, and this release reads up to 1");
  EXPECT_EQ(errorOf("emend-costs 1\n\ninsert numbr 1"),
            "line 3: the grammar has no token numbr; the nearest is \"number\"");
  EXPECT_EQ(errorOf("emend-costs 1\ninsert '+' 0"),
            "line 2: a cost is 'never' or a whole number from 1 to 100, not '0'");
  EXPECT_EQ(errorOf("emend-costs 1\nreplace '+' 1"), "line 2: expected 'replace FROM TO COST'");
  EXPECT_EQ(errorOf("emend-costs 1\nswap"),
            "line 2: expected insert, delete, replace or mend, not 'swap'");
  EXPECT_EQ(errorOf("emend-costs 1\ninsert '+ 1"), "line 2: missing closing quote");
}

TEST(CostTable, ClampsWhatIsSet) {
  CostTable table(sums());
  table.setMend(0);
  EXPECT_EQ(table.mend(), 1);
  table.setMend(1000);
  EXPECT_EQ(table.mend(), CostTable::highest);
}

} // namespace
} // namespace emend
