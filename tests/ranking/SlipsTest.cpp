// Each slip is one edit, with a diagnostic that names it, in any language that has text.
#include "BuiltIn.h"
#include "common/TestGrammar.h"
#include "emend/diagnostics/Diagnostic.h"
#include "lexing/LanguageParts.h"
#include "repair/ranking/CostTraining.h"
#include "repair/ranking/TokenShape.h"
#include "text/TokenRepair.h"

#include <gtest/gtest.h>

#include <random>

namespace emend {
namespace {

struct Outcome {
  std::string text;
  Repair repair;
  std::vector<Diagnostic> diagnostics;
};

Outcome repairText(TokenRepairer& repairer, const Language& language, const std::string& text) {
  Input input = lexText(language, text).input;
  Outcome outcome{text, valueOf(repairer.repair(language, input))};
  outcome.diagnostics = diagnose(language.grammar(), input, outcome.repair);
  for (auto each = outcome.diagnostics.rbegin(); each != outcome.diagnostics.rend(); ++each) {
    const TextEdit fix = each->fix.value_or(TextEdit{});
    outcome.text.replace(fix.range.begin, fix.range.end - fix.range.begin, fix.text);
  }
  return outcome;
}

Outcome repairText(const Language& language, const std::string& text,
                   const RepairOptions& options = {}) {
  TokenRepairer repairer(language.grammar(), options);
  return repairText(repairer, language, text);
}

void expectSlip(const Language& language, const std::string& broken, const std::string& fixed,
                const std::string& code) {
  const Outcome outcome = repairText(language, broken);
  EXPECT_EQ(outcome.text, fixed);
  ASSERT_EQ(outcome.diagnostics.size(), 1U) << broken;
  EXPECT_EQ(outcome.diagnostics[0].code, code) << broken;
  EXPECT_TRUE(outcome.repair.isMinimal()) << broken;
}

std::string inFunction(const std::string& statement) {
  return "int main(void) {\n  int i, n, row_count = 0;\n  int v[3];\n  " + statement +
         "\n  return 0;\n}\n";
}

void expectSlipInC(const std::string& broken, const std::string& fixed, const std::string& code) {
  expectSlip(cLanguage(), inFunction(broken), inFunction(fixed), code);
}

TEST(Slips, APairOfBracketsIsOneEdit) {
  expectSlipInC("printf \"hi\";", "printf(\"hi\");", "missing-brackets");
  expectSlipInC("while i < n\n    i++;", "while (i < n)\n    i++;", "missing-brackets");
  expectSlipInC("n = [i + 1] * 2;", "n = (i + 1) * 2;", "wrong-brackets");
  expectSlipInC("printf<\"hi\">;", "printf(\"hi\");", "wrong-brackets");
  expectSlipInC("sort(v[], n);", "sort(v, n);", "needless-brackets");
  expectSlip(luaLanguage(), "while (x) {\n  x = f()\n  g()\n}\n",
             "while (x) do\n  x = f()\n  g()\nend\n", "wrong-brackets");
}

TEST(Slips, OneWrongSeparatorThroughAListIsOneEdit) {
  expectSlipInC("for (i = 0, i < n, i++) f(i, n);", "for (i = 0; i < n; i++) f(i, n);",
                "wrong-separators");
  expectSlip(luaLanguage(), "f(a; g(b, c); d; e)\n", "f(a, g(b, c), d, e)\n", "wrong-separators");
}

TEST(Slips, TwoNeighboursAreOneEdit) {
  expectSlipInC("printf(\"hi\";)", "printf(\"hi\");", "swapped-tokens");
  expectSlipInC("if (v[i!] = 0) n++;", "if (v[i] != 0) n++;", "swapped-tokens");
  expectSlipInC("n = row count;", "n = row_count;", "split-word");
  expectSlip(luaLanguage(), "local ready\nifready then f() end\n",
             "local ready\nif ready then f() end\n", "joined-words");
  expectSlip(luaLanguage(), "if a then then f() end\n", "if a then f() end\n", "doubled-token");
  expectSlip(luaLanguage(), "while a or b or do f() end\n", "while a or b do f() end\n",
             "dangling-operator");
  expectSlipInC("whiel (n) { n--; }", "while (n) { n--; }", "wrong-token");
}

TEST(Slips, TextThatWasNotMeantAsCodeIsOneEdit) {
  expectSlipInC("puts(Good morning);", "puts(\"Good morning\");", "missing-quotes");
  expectSlipInC("printf(%d apples, n);", "printf(\"%d apples\", n);", "missing-quotes");
  expectSlipInC("n = 1; -- start at one", "n = 1; // start at one", "foreign-comment");
  expectSlip(luaLanguage(), "f()\n(* first this,\nthen that *)\ng()\n",
             "f()\n-- first this,\n-- then that\ng()\n", "foreign-comment");
  expectSlip(luaLanguage(), "Try this:\n\n```lua\nf(1)\n```\nIt's that simple.\n", "f(1)\n",
             "wrapped-document");
  expectSlip(luaLanguage(), "> x = 1\n> f(x)\n", "x = 1\nf(x)\n", "wrapped-document");
}

TEST(Slips, QuotesDoNotHideNamesThatTheFileUses) {
  EXPECT_EQ(repairText(luaLanguage(), "local one, two, three\nf(one two three)\n").text,
            "local one, two, three\nf(one, two, three)\n");
}

TEST(Slips, AreFoundAtEveryFailure) {
  const std::string legal = "\n  n = 1; n = 2; n = 3;\n  ";
  const Outcome outcome = repairText(
      cLanguage(), inFunction("n = 0" + legal + "printf \"a\";" + legal + "for (i, i, i) f();"));
  EXPECT_EQ(outcome.text,
            inFunction("n = 0;" + legal + "printf(\"a\");" + legal + "for (i; i; i) f();"));
  EXPECT_EQ(outcome.repair.cost, 3U);
  EXPECT_EQ(outcome.repair.lowerBound, 3U);
}

TEST(Slips, CostWhatTheTableSays) {
  const Grammar& grammar = cLanguage().grammar();
  const std::string text = inFunction("n = [i + 1] * [n + 1];");
  CostTable costs(grammar);
  EXPECT_EQ(repairText(cLanguage(), inFunction("f(v[]);"), {.costs = costs}).repair.cost, 1U);
  costs.setMend(CostTable::never);
  const Outcome without = repairText(cLanguage(), text, {.costs = costs});
  for (const Edit& edit : without.repair.edits)
    EXPECT_NE(edit.operation, Operation::Mend);
  // A Repairer knows no slips.
  EXPECT_EQ(
      without.repair.cost,
      valueOf(
          Repairer(grammar, {.costs = CostTable(grammar)}).repair(lexText(cLanguage(), text).input))
          .cost);
}

/// The slips at the first failure of some Lua, in order.
std::vector<Mend> firstSlipsOf(const Input& input, slips::Vocabulary& vocabulary) {
  const Grammar& grammar = luaLanguage().grammar();
  static const CostTable costs = TokenRepairer(grammar, {}).costs();
  const slips::SlipFinder finder(input, Course::none(), Recognizer(grammar), Ending::Final);
  const std::optional<std::size_t> failure = finder.findFailure();
  std::vector<Mend> found =
      failure ? finder.slipsAt(vocabulary, costs, *failure) : std::vector<Mend>();
  std::stable_sort(found.begin(), found.end(),
                   [](const Mend& one, const Mend& other) { return one.first < other.first; });
  return found;
}

TEST(Slips, AreOfferedOnlyAtAFailure) {
  const std::string text = "x = 1\nprint x\n";
  const Input input = lexText(luaLanguage(), text).input;
  slips::Vocabulary vocabulary(luaLanguage());
  const std::vector<Mend> slips = firstSlipsOf(input, vocabulary);
  EXPECT_TRUE(
      std::any_of(slips.begin(), slips.end(), [](auto& mend) { return mend.text == "(x)"; }));
  EXPECT_TRUE(firstSlipsOf(lexText(luaLanguage(), "x = 1\nprint(x)\n").input, vocabulary).empty());
}

/// The lexer is the judge: whatever slip is offered, its text must give the tokens that it
/// promises.
TEST(Slips, GiveTheTokensThatTheyPromise) {
  const std::vector<std::string> pieces = {
      "f", "(", ")",    "[",   "]",  "{",  "}",   ",",   ";",     "=",     "<",     ">",
      "-", ".", "word", "x",   "1",  "if", "end", "and", "\"s\"", "\n",    "\n",    " ",
      " ", " ", " ",    "(* ", "*)", "% ", "```", "~",   "then",  "Hello", "retun", "ifx"};
  std::mt19937 random(1);
  const Language& language = luaLanguage();
  slips::Vocabulary vocabulary(language);
  std::size_t checked = 0;
  for (int trial = 0; trial < 3'000; ++trial) {
    std::string text = trial % 2 == 0 ? "x = f(" : "";
    for (std::size_t left = 2 + random() % 7; left > 0; --left)
      text += pieces[random() % pieces.size()];
    Input input = lexText(language, text).input;
    const std::vector<Mend> slips = firstSlipsOf(input, vocabulary);
    input.mends = slips;
    for (std::uint32_t number = 0; number < slips.size(); ++number, ++checked) {
      const Repair repair{{{Operation::Mend, endToken, slips[number].first, number}}};
      const TextEdit fix = diagnose(language.grammar(), input, repair)[0].fix.value_or(TextEdit{});
      std::string fixed = text;
      fixed.replace(fix.range.begin, fix.range.end - fix.range.begin, fix.text);
      std::vector<TokenKind> kinds;
      for (const Token& token : lexText(language, fixed).input.tokens)
        kinds.push_back(token.kind);
      EXPECT_EQ(kinds, applyEdits(input, repair.edits)) << text << "\nbecame\n" << fixed;
    }
  }
  EXPECT_GT(checked, 200U);
}

TEST(Sureness, WeighsARivalThatCostsALittleMore) {
  // With a ';' the stray word is a statement, but it may as well be meant to go.
  const Outcome stray = repairText(cLanguage(), inFunction("n = 1;\n  leftover"));
  ASSERT_EQ(stray.diagnostics.size(), 1U);
  EXPECT_TRUE(stray.diagnostics[0].doubtful);
  EXPECT_FALSE(repairText(cLanguage(), inFunction("n = 1")).diagnostics.at(0).doubtful);
}

TEST(TextCosts, RespectWordsInAGrammarWithNoTable) {
  const Grammar& grammar = toyLanguage().grammar();
  const CostTable costs = TokenRepairer(grammar, {}).costs();
  const auto kindOf = [&](const std::string& text) {
    return lexText(toyLanguage(), text).input.tokens.at(0).kind;
  };
  const Cost punctuation = costs.replacement(kindOf(","), kindOf(";"));
  EXPECT_EQ(costs.insertion(kindOf(";")), punctuation);
  EXPECT_EQ(costs.deletion(kindOf(";")), punctuation);
  EXPECT_GT(costs.replacement(kindOf("while"), kindOf("if")), punctuation);
  EXPECT_GT(costs.deletion(kindOf("while")), punctuation);
  EXPECT_GT(costs.deletion(kindOf("12")), punctuation);
  EXPECT_GT(costs.insertion(kindOf("word")), punctuation);
  EXPECT_EQ(CostTable::ofGrammar(grammar).deletion(kindOf("12")), 1U);
}

TEST(TextCosts, AreWrittenAsTheyAreRead) {
  const Grammar& grammar = luaLanguage().grammar();
  std::mt19937 random(1);
  CostTable costs = costsByShape(grammar);
  const auto anyKind = [&] {
    return static_cast<TokenKind>(2 + random() % (costs.tokenCount() - 2));
  };
  for (Cost cost = 1; cost < 60; ++cost)
    costs.setReplacement(anyKind(), anyKind(), cost % 7 == 0 ? CostTable::never : cost);
  const CostTable read = valueOf(CostTable::parse(ranking::writeCosts(costs, grammar), grammar));
  for (TokenKind kind = unknownToken; kind < costs.tokenCount(); ++kind) {
    EXPECT_EQ(read.deletion(kind), costs.deletion(kind));
    for (TokenKind to = unknownToken; to < costs.tokenCount(); ++to) {
      if (to == kind || !grammar.token(to).insertable)
        continue;
      EXPECT_EQ(read.insertion(to), costs.insertion(to));
      EXPECT_EQ(read.replacement(kind, to), costs.replacement(kind, to));
    }
  }
}

} // namespace
} // namespace emend
