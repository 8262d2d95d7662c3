#include "grammars/Trial.h"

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

TEST(Json, MendsOtherDamage) {
  expectRepairs(language, {
                              {"[True, None, fals, NaN]", "[true, null, false, null]"},
                              {"[.5, +1, 012, 0x1F, 1.]", "[0.5, 1, 12, 31, 1.0]"},
                              {R"(["C:\new\dir", "\x41"])", R"(["C:\\new\\dir", "\u0041"])"},
                              {"[\"a\tb\nc\"]", R"(["a\tb\nc"])"},
                              {"[1,/* a */2]// b", "[1,2]"},
                              {"{\"a\"=1;\u00a0\"b\"\uff1a2}", R"({"a":1, "b":2})"},
                          });
}

} // namespace
} // namespace emend::test
