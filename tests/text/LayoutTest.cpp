// Layout for a grammar that only names its tokens, with a lexer that knows nothing of lines.
#include "common/Repository.h"
#include "common/Shell.h"
#include "emend/text/TextCorrector.h"
#include "grammars/LayoutContract.h"
#include "support/Characters.h"
#include "text/Forecast.h"

#include <gmock/gmock.h>

#include <random>

namespace emend::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const Grammar& tasksGrammar() {
  static const Grammar grammar = valueOf(loadGrammar({sourcePath("tests/text/examples/tasks.y")}));
  return grammar;
}

int codeOf(const std::string& word) {
  const Grammar& grammar = tasksGrammar();
  if (!isWordByte(word[0]))
    return word[0];
  const TokenKind value = *grammar.kindOfName(isDigit(word[0]) ? "NUMBER" : "NAME");
  return grammar.token(grammar.kindOfName('"' + word + '"').value_or(value)).code;
}

void lexTasks(TokenWriter& out) {
  const std::string_view text = out.text();
  for (std::size_t begin = 0; (begin = skipSpaces(text, begin)) < text.size();) {
    if (text[begin] == '#' || text.substr(begin, 2) == "\\\n") {
      begin = endOfLine(text, begin);
      continue;
    }
    std::size_t end = begin + 1;
    while (isWordByte(text[begin]) && end < text.size() && isWordByte(text[end]))
      ++end;
    if (!out.add(codeOf(std::string(text.substr(begin, end - begin))), begin, end))
      return;
    out.saveState(begin = end, "");
  }
}

const Language& tasks() {
  static const Language language(tasksGrammar(), lexTasks);
  return language;
}

TextRepair repaired(const std::string& text) {
  static TextCorrector corrector(tasks());
  Result<TextRepair> repair = corrector.correct(text);
  EXPECT_TRUE(repair) << text;
  return valueOf(std::move(repair));
}

const std::string sample = "# why\ntask walk:\n  repeat 4:\n    go(1,\n2)\n\n      # why\n"
                           "    turn \\\n(90)\n  skip\ntask rest:\n\tskip";

TEST(Layout, ComesFromTheLinesOfTheText) {
  std::string names;
  for (const Token& token : lexText(tasks(), "task a:\n  go(1,\n2) # why\n\ntask").input.tokens)
    names += tasksGrammar().token(token.kind).name + ' ';
  EXPECT_EQ(names, "\"task\" NAME ':' NEWLINE INDENT NAME '(' NUMBER ',' NUMBER ')' NEWLINE DEDENT "
                   "\"task\" NEWLINE ");
  EXPECT_TRUE(repaired(sample).diagnostics.empty());
}

TEST(Layout, IsRepairedInWordsForPeople) {
  struct Case {
    std::string broken, repaired, message;
  };
  for (const Case& each : std::vector<Case>{
           {"task a:\ngo(1)\ngo(2)\n", "task a:\n    go(1)\n    go(2)\n",
            "these 2 lines should be indented by 4 spaces"},
           {"task a:\n\tskip\n\t\tskip\n", "task a:\n\tskip\n\tskip\n",
            "this line should be indented by 1 tab"},
           {" task a:\n   skip\n", "task a:\n  skip\n", "these 2 lines should not be indented"},
           {"task a:\n  skip\nskip\n", "task a:\n  skip\n  skip\n",
            "this line should be indented by 2 spaces"},
           {"task a:\n", "task a:\n    skip\n", "this block is empty; it needs at least 'skip'"},
           {"task a:\n  go(1) go(2)\n", "task a:\n  go(1)\n  go(2)\n",
            "a new line should start here"},
           {"task a:\n  go(1\n  go(2)\n", "task a:\n  go(1)\n  go(2)\n", "missing ')' after '1'"},
           {"task a:\n  skip\nb:\n  skip\n", "task a:\n  skip\ntask b:\n  skip\n",
            "missing 'task' before 'b'"}}) {
    const TextRepair repair = repaired(each.broken);
    EXPECT_EQ(repair.text, each.repaired);
    EXPECT_THAT(repair.diagnostics,
                ElementsAre(testing::Field(&Diagnostic::message, each.message)));
  }
}

TEST(Layout, AnyDamageIsRepairedWithoutNamingItsTokens) {
  std::mt19937 random(1);
  const std::string junk[] = {"", "", " ", "   ", "\n", "\t", "(", ")", ":", "x"};
  for (int round = 0; round < 300; ++round) {
    std::string text = sample;
    for (int count = 0; count <= round % 3; ++count) {
      const std::size_t place = random() % text.size();
      const std::size_t length = random() % 3;
      text.replace(place, length, junk[random() % std::size(junk)]);
    }
    EXPECT_STREQ(faultOfLayoutLexer(tasks(), text), nullptr) << text;
    const TextRepair repair = repaired(text);
    EXPECT_TRUE(repaired(repair.text).diagnostics.empty()) << text;
    EXPECT_THAT(repair.render("a", text),
                testing::Not(testing::ContainsRegex("DENT|NEWLINE|end of block")));
  }
}

TEST(Layout, SettingsNameThreeTokens) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  const auto refusalOf = [&](const std::string& line) {
    valueOf(writeFile(folder.file("settings"), "emend-settings 2\n" + line));
    const Result<Grammar> grammar =
        loadGrammar({.grammar = sourcePath("tests/text/examples/tasks.y"),
                     .settings = folder.file("settings")});
    return grammar ? "" : grammar.error().message;
  };
  EXPECT_THAT(refusalOf("layout NEWLINE INDENT"), HasSubstr("line 2: expected 'layout LINE-END"));
  EXPECT_THAT(refusalOf("layout NEWLINE INDENT INDENT"), HasSubstr("three different tokens"));
  EXPECT_THAT(refusalOf("layout NEWLINE INDENT DEDNT"), HasSubstr("the nearest is DEDENT"));
}

TEST(Layout, NoEditThatSeemsFutileMakesTheTextLegal) {
  const Grammar& grammar = tasksGrammar();
  std::size_t futile = 0;
  std::size_t legal = 0;
  for (std::size_t lost = 0; lost < sample.size(); ++lost) {
    const std::string text = std::string(sample).replace(lost, 1, " ");
    const DraftText draft(text);
    Scene scene(LanguageAccess::parts(tasks()), draft, {{}, Follower(grammar)}, 250, true);
    for (std::uint32_t index = 0;
         !scene.isLegal && index < std::min(scene.failure + 1, scene.input.tokens.size());
         ++index) {
      const Token& token = scene.input.tokens[index];
      for (const std::string word : {":", "(", ")", ",", "a", "1", "skip", "repeat"}) {
        for (const Operation operation : {Operation::Insert, Operation::Replace}) {
          const std::size_t length = operation == Operation::Insert ? 0 : token.end - token.begin;
          const std::string edited = std::string(text).replace(token.begin, length, word + ' ');
          const bool isLegal = isSentence(grammar, lexText(tasks(), edited).input);
          legal += isLegal ? 1 : 0;
          // A word that runs into the one before it is no edit of one token.
          if (token.begin > 0 && isWordByte(text[token.begin - 1]) && isWordByte(word[0]))
            continue;
          if (seemsFutile(grammar, scene, {operation, grammar.kindOfCode(codeOf(word)), index})) {
            EXPECT_FALSE(isLegal) << edited;
            ++futile;
          }
        }
      }
    }
  }
  EXPECT_GT(futile, 1000U);
  EXPECT_GT(legal, 10U);
}

TEST(Layout, TriesAnEditThatSeemsFutileIfNoOtherHelps) {
  // A word is a number after a comma, and a name elsewhere.
  const Language language(tasksGrammar(), [](TokenWriter& out) {
    const std::string_view text = out.text();
    for (std::size_t begin = 0, end = 0; (begin = skipSpaces(text, end)) < text.size();) {
      const bool followsComma = end > 0 && text[end - 1] == ',';
      for (end = begin + 1; isWordByte(text[begin]) && end < text.size() && isWordByte(text[end]);)
        ++end;
      const std::string word(text.substr(begin, end - begin));
      if (!out.add(codeOf(followsComma && isWordByte(word[0]) ? "1" : word), begin, end))
        return;
    }
  });
  // Nothing else may go, and so the comma is the only repair.
  const CostTable costs = valueOf(CostTable::parse(
      "emend-costs 1\ndelete * never\nreplace * * never\nmend never\n", language.grammar()));
  TextCorrector corrector(language, {.costs = costs});
  const TextRepair repair = valueOf(corrector.correct("task a:\n  go(1 far)\n"));
  EXPECT_EQ(repair.text, "task a:\n  go(1, far)\n");
}

} // namespace
} // namespace emend::test
