#include "grammars/Trial.h"

#include "support/Characters.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <random>

namespace emend::test {
namespace {

const Language& language = jsonLanguage();

TEST(Json, AgreesWithAnotherParserAndRepairsWhatItRejects) {
  const std::string sample = R"({"a": [1, -0.5e+3, true, null], "b\n\u00e9": {"c": "d é"}})";
  const std::string junk = "{}[],:\"'\\ \n\t\x01\xff-+.0eux/";
  std::mt19937 random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    std::string text = sample;
    for (auto changes = 1 + random() % 2; changes > 0; --changes) {
      const std::size_t place = random() % text.size();
      const std::size_t removed = random() % 2;
      const std::size_t added = random() % 2;
      text.replace(place, removed, added, junk[random() % junk.size()]);
    }
    EXPECT_EQ(isLegal(language, text), nlohmann::json::accept(text)) << text;
    const std::string repaired = fixed(language, text);
    EXPECT_TRUE(nlohmann::json::accept(repaired)) << text << " became " << repaired;
  }
}

TEST(Json, KeepsTheUsersData) {
  expectRepairs(language, {
                              {"[1 2 3]", "[1, 2, 3]"},
                              {R"({"a": [1,], "b": 2,})", R"({"a": [1], "b": 2})"},
                              {R"({"a": })", R"({"a": null})"},
                              {R"({"a": [{"b": [1)", R"({"a": [{"b": [1]}]})"},
                              {R"([1, ")", "[1]"},
                              {R"({"a", "b", "c"})", R"(["a", "b", "c"])"},
                              {"[1 'a' 2]", R"([1, "a", 2])"},
                          });
}

TEST(Json, MendsQuotes) {
  expectRepairs(language,
                {
                    {R"({"a":"x,"b":1})", R"({"a":"x","b":1})"},
                    {"{\n \"a\": \"x, y,\n \"b\": 1\n}", "{\n \"a\": \"x, y\",\n \"b\": 1\n}"},
                    {R"({"a:1,"b":2})", R"({"a":1,"b":2})"},
                    {R"({a":x y"})", R"({"a":"x y"})"},
                    {R"({'a': 'it\'s "so"'})", R"({"a": "it's \"so\""})"},
                    {"{“a”: ‘b’}", R"({"a": "b"})"},
                    {R"({key: some words, 2: http://a.b/c})",
                     R"({"key": "some words", "2": "http://a.b/c"})"},
                    {R"(["say "hi" now"])", R"(["say \"hi\" now"])"},
                });
}

TEST(Json, TellsInnerQuotesFromLostOnes) {
  expectRepairs(language,
                {
                    {R"({"a": "He said "no", and left.", "b": 1})",
                     R"({"a": "He said \"no\", and left.", "b": 1})"},
                    {R"(["a 3" nail", "a 9""])", R"(["a 3\" nail", "a 9\""])"},
                    {R"({"a": "size "5" it is"})", R"({"a": "size \"5\" it is"})"},
                    {R"({"a": "<p id="x">y</p>"})", R"({"a": "<p id=\"x\">y</p>"})"},
                    {R"({"a": "{"b": [1], "c": 2}"})", R"({"a": "{\"b\": [1], \"c\": 2}"})"},
                    {"[\"one\nthe \"two\" words\nthree\"]", R"(["one\nthe \"two\" words\nthree"])"},
                    {R"({""a"": ""b""})", R"({"a": "b"})"},
                    {R"({"a": "x" "b": 'y'})", R"({"a": "x", "b": "y"})"},
                    {R"({"a":"x""b":1})", R"({"a":"x", "b":1})"},
                });
}

TEST(Json, ReadsWhatOtherLanguagesWrite) {
  expectRepairs(language,
                {
                    {R"({\"a\": [\"b\\n\", 1]})", R"({"a": ["b\n", 1]})"},
                    {R"([Id("7f"), new Date(5), rgb(1, 2, 3)])", R"x(["7f", 5, "rgb(1, 2, 3)"])x"},
                    {R"(app.load({"a": 1});)", R"({"a": 1})"},
                    {"[0, (1, 2), (3), ()]", "[0, [1, 2], 3, []]"},
                    {"[\"a\" + 'b' +\n \"c\"]", R"(["abc"])"},
                    {"{at: 12:30, on: 2024-01-31, size: 3 px, re: /[a-z]\\d/}",
                     R"({"at": "12:30", "on": "2024-01-31", "size": "3 px", "re": "/[a-z]\\d/"})"},
                    {"[1, 2, ...]", "[1, 2]"},
                    {R"({"a" => 1})", R"({"a" : 1})"},
                });
}

TEST(Json, KeepsAllOfADocumentThatWasCutOffAnywhere) {
  const std::string whole =
      R"({"k": [[{"a, b": "c: \"d\"\u00e9\ud83d\ude00\\", "e": {"f": [true, null, 1.5e+3, {"g": [[[]]]}]}}]]})";
  for (std::size_t size = 1; size < whole.size(); ++size) {
    const std::string cut = whole.substr(0, size);
    const std::string repaired = fixed(language, cut);
    ASSERT_TRUE(nlohmann::json::accept(repaired)) << cut << " became " << repaired;
    // Only a last comma, an opening quote or part of an escape may go, and no name is made up.
    const std::size_t same =
        std::mismatch(cut.begin(), cut.end(), repaired.begin(), repaired.end()).first - cut.begin();
    EXPECT_TRUE(same == size || isOneOf(cut[same], ",\\ \"")) << cut << " became " << repaired;
    EXPECT_LE(size - same, 11U) << cut << " became " << repaired;
    EXPECT_EQ(repaired.find("missing"), repaired.npos) << cut << " became " << repaired;
  }
}

TEST(Json, ClosesDeepNestingAtItsEnd) {
  std::string open;
  std::string closers;
  for (int depth = 0; depth < 200; ++depth) {
    open += R"({"x":{},"a":[2,{"b":1},)";
    closers += "]}";
  }
  EXPECT_EQ(fixed(language, open), open.substr(0, open.size() - 1) + closers);
  EXPECT_EQ(fixed(language, open + R"({"c)"), open + R"({"c": null})" + closers);
  EXPECT_EQ(fixed(language, "[\n [[\n  [{\n   \"a\": 1\n"),
            "[\n [[\n  [{\n   \"a\": 1\n  }]\n ]]\n]\n");
}

TEST(Json, LosesNoWordOrNumberToDamagedMarks) {
  const std::string sample = R"({"w0": ["w1 w2", 13, {"w4": "w5"}], "w6": {"w7": 18, "w9": []}})";
  const std::string marks = "{}[],:\"' ";
  std::mt19937 random(2);
  for (int trial = 0; trial < 500; ++trial) {
    std::string text = sample;
    for (int change = 0; change < 2; ++change)
      if (const std::size_t place = text.find_first_of(marks, random() % text.size());
          place != text.npos)
        text.replace(place, 1, random() % 3, marks[random() % marks.size()]);
    const std::string repaired = fixed(language, text);
    EXPECT_TRUE(nlohmann::json::accept(repaired)) << text << " became " << repaired;
    for (const char* data : {"w0", "w1", "w2", "13", "w4", "w5", "w6", "w7", "18", "w9"})
      EXPECT_NE(repaired.find(data), repaired.npos) << text << " became " << repaired;
  }
}

TEST(Json, AgreesWithAnotherParserOnComments) {
  const Language withComments = jsonEntry().choose({.dialect = "jsonc"});
  const std::string sample = "// a\n{\"b\" /* c */: [1/**/, \"//\"] // d\n}/* e\n*/";
  const std::string junk = "/*\n\",1";
  std::mt19937 random(3);
  for (int trial = 0; trial < 1000; ++trial) {
    std::string text = sample;
    const std::size_t place = random() % text.size();
    const std::size_t removed = random() % 2;
    text.replace(place, removed, random() % 2, junk[random() % junk.size()]);
    // That parser takes neither a trailing comma nor a file with no value.
    if (nlohmann::json::accept(text, /*ignore_comments=*/true)) {
      EXPECT_TRUE(isLegal(withComments, text)) << text;
    } else if (std::count(text.begin(), text.end(), ',') == 1 && text.starts_with("// a\n{")) {
      EXPECT_FALSE(isLegal(withComments, text)) << text;
    }
  }
}

TEST(Json, MendsOtherDamage) {
  expectRepairs(language,
                {
                    {"[True, None, fals, NaN]", "[true, null, false, null]"},
                    {"[.5, +1, 012, 0x1F, 1., 1_000]", R"([0.5, 1, "012", 31, 1.0, 1000])"},
                    {R"(["C:\new\dir", "\x41"])", R"(["C:\\new\\dir", "\u0041"])"},
                    {"[\"a\tb\nc\"]", R"(["a\tb\nc"])"},
                    {"[1,/* a */2]// b", "[1,2]"},
                    {"{\"a\"=1;\u00a0\"b\"\uff1a2}", R"({"a":1, "b":2})"},
                });
}

} // namespace
} // namespace emend::test
