#include "stream/Layout.h"

#include <gtest/gtest.h>

#include <random>

namespace emend {
namespace {

/// Each token's offset and text.
std::string found(std::string_view text, const std::vector<Sighting>& tokens) {
  TextLocator locator(text);
  std::string result;
  for (const Sighting& token : tokens) {
    const Token range = locator.find(token);
    result += std::to_string(range.begin) + ':';
    result.append(text.substr(range.begin, range.end - range.begin)) += ' ';
  }
  return result;
}

Sighting seen(std::string_view spelling, Place place = {}) {
  return {unknownToken, spelling, place};
}

TEST(TextLocator, FindsTokensWithNoLocationsAtAll) {
  EXPECT_EQ(found("IF iffy <= 1.5\n \"a\\\"b\" /* c */ ;",
                  {seen("if"), seen(""), seen("<="), seen(""), seen(""), seen(";")}),
            "0:IF 3:iffy 8:<= 11:1.5 16:\"a\\\"b\" 31:; ");
}

TEST(TextLocator, SkipsCommentsByLineAndColumn) {
  EXPECT_EQ(
      found("# a ;\n/* ; */ a /* ; */ ;", {seen("", {2, 9, 2, 10}), seen(";", {2, 19, 2, 20})}),
      "14:a 24:; ");
}

TEST(TextLocator, CopesWithAnyWayToCountColumns) {
  const std::string_view text = "\té = ab;";
  const std::string expected = "1:é 4:= 6:ab 8:; ";
  const auto withColumns = [&](std::array<int, 4> at, int past) {
    return found(text,
                 {seen("", {1, at[0], 1, at[0] + past}), seen("=", {1, at[1], 1, at[1] + past}),
                  seen("", {1, at[2], 1, at[2] + 1 + past}), seen(";", {1, at[3]})});
  };
  EXPECT_EQ(withColumns({2, 5, 7, 9}, 1), expected) << "bytes";
  EXPECT_EQ(withColumns({1, 3, 5, 7}, 0), expected) << "characters from 0, inclusive";
  EXPECT_EQ(withColumns({9, 11, 13, 15}, 1), expected) << "cells";
  EXPECT_EQ(withColumns({1, 1, 1, 1}, 0), expected) << "never counted";
}

TEST(TextLocator, FindsLineBreaksAndTokensOfSeveralLines) {
  EXPECT_EQ(found("a\n[[b\nc]] d",
                  {seen("", {1}), seen("\n", {2}), seen("", {2, 1, 3, 4}), seen("", {3, 5, 3, 6})}),
            "0:a 1:\n 2:[[b\nc]] 10:d ");
}

TEST(TextLocator, GivesAscendingRangesWhateverItIsTold) {
  std::mt19937 random(1);
  const auto number = [&] { return static_cast<std::int64_t>(random() % 16) - 3; };
  for (int round = 0; round < 2000; ++round) {
    std::string text(random() % 20, ' ');
    for (char& c : text)
      c = "a1 \n\"\\;"[random() % 7];
    TextLocator locator(text);
    for (std::uint32_t count = 0, end = 0; count < 8; ++count) {
      const Token token = locator.find(seen(std::string_view("a;\n").substr(random() % 4, 1),
                                            {number(), number(), number(), number()}));
      ASSERT_TRUE(end <= token.begin && token.begin <= token.end && token.end <= text.size());
      end = token.end;
    }
  }
}

TEST(Sketch, KeepsLinesIndentationAndSpacing) {
  Sketch sketch;
  for (const Sighting& token :
       {seen("f", {1, 1, 1, 2}), seen("(", {1, 2, 1, 3}), seen("a", {2, 3, 2, 4}),
        seen(")", {2, 9, 2, 10}), seen(";", {900})})
    sketch.add(token);
  EXPECT_EQ(sketch.text(), "f(\n  a )\n\n;");
}

} // namespace
} // namespace emend
