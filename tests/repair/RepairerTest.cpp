#include "Samples.h"

#include <gmock/gmock.h>

#include <array>
#include <thread>

namespace emend {
namespace {

using testing::HasSubstr;

/// At unit cost; the result is checked to be legal.
Repair repairOf(const Language& language, const std::vector<TokenKind>& kinds,
                std::uint64_t budget = RepairOptions::defaultBudget) {
  const Grammar& grammar = language.grammar();
  const Input input = inputOf(kinds);
  Repair repair =
      valueOf(Repairer(grammar, {.costs = CostTable(grammar), .budget = budget}).repair(input));
  EXPECT_TRUE(isSentence(grammar, applyEdits(input, repair.edits)));
  EXPECT_EQ(repair.cost, repair.edits.size());
  EXPECT_LE(repair.lowerBound, repair.cost);
  return repair;
}

void expectMinimal(const Language& language, const std::string& text, Cost cost) {
  const Repair repair = repairOf(language, kindsOf(language, text));
  EXPECT_EQ(repair.cost, cost) << text.substr(0, 40);
  EXPECT_TRUE(repair.isMinimal()) << text.substr(0, 40);
}

std::vector<TokenKind> garbage(const Language& language, const std::string& source,
                               std::size_t count) {
  const std::vector<TokenKind> vocabulary = kindsOf(language, source);
  std::mt19937 random(5);
  std::vector<TokenKind> kinds(count);
  for (TokenKind& kind : kinds)
    kind = vocabulary[random() % vocabulary.size()];
  return kinds;
}

// One edit mends at most two brackets, so half a run is the least that it could cost.
TEST(DeepNesting, RunsOfBracketsGetAMinimalRepair) {
  expectMinimal(jsonLanguage(), repeated("[", 200), 100);
  expectMinimal(jsonLanguage(), repeated("]", 200), 100);
  expectMinimal(luaLanguage(), "x = f" + repeated("(", 200), 100);
  expectMinimal(cLanguage(), "void f() { " + repeated("{", 200) + " }", 100);
  expectMinimal(cLanguage(), "int x = 1" + repeated(")", 200) + ";", 100);
}

TEST(DeepNesting, SoDoesARunInALongFile) {
  const std::string functions = repeated(legalC, 60);
  const std::string before = functions + "void f() { g";
  const std::string after = "; }" + functions;
  expectMinimal(cLanguage(), before + repeated("(", 200) + after, 100);
  expectMinimal(cLanguage(), before + repeated(")", 200) + after, 100);
}

TEST(DeepNesting, SoDoesAFileThatIsCutOff) {
  for (const char* level : {"{\"a\":", "[1,"}) {
    const Repair repair = repairOf(jsonLanguage(), kindsOf(jsonLanguage(), repeated(level, 200)));
    EXPECT_TRUE(repair.isMinimal());
    EXPECT_LE(repair.cost, 201);
  }
  expectMinimal(luaLanguage(), repeated("do ", 200), 100);
}

TEST(DeepNesting, AHundredThousandLevelsAreRepaired) {
  EXPECT_EQ(repairOf(jsonLanguage(),
                     kindsOf(jsonLanguage(), repeated("[", 100'000) + repeated("]", 99'999)))
                .cost,
            1);
  EXPECT_LE(
      repairOf(jsonLanguage(), kindsOf(jsonLanguage(), repeated("[{\"\":", 50'000)), 100'000).cost,
      100'001);
}

TEST(ManyErrors, AreProvenTogether) {
  const std::string broken = "int f() { g(1) return 2; }\nint h() { if (a) { b; }\n" + legalC;
  expectMinimal(cLanguage(), repeated(broken, 100), 200);
}

TEST(ManyErrors, AMissingEndIsFoundBehindLaterErrors) {
  const std::string later = repeated(legalLua + "f(1,, 2)\n", 8);
  expectMinimal(luaLanguage(), "if a then f()\n" + later, 9);
}

TokenKind kindNamed(const Grammar& grammar, std::string_view name) {
  TokenKind kind = 0;
  while (grammar.token(kind).name != name)
    ++kind;
  return kind;
}

// Two openers are missing, and 28 times 28 ways to supply them tie until their closers come. That
// is more than may go on after a region, so the right one is dropped.
TEST(TheBound, HoldsAfterACapHasDroppedTheBestRepair) {
  std::string tokens = "%token X P Q";
  std::string rules = "\n%% s: %empty | s X | s '(' s ')'";
  for (int pair = 0; pair < 28; ++pair) {
    const std::string number = std::to_string(pair);
    tokens.append(" O").append(number).append(" C").append(number);
    rules.append(" | s P O").append(number).append(" Q s C").append(number);
  }
  const Grammar grammar =
      grammarFromText(tokens + rules + ';', {},
                      "emend-costs 1\ninsert * 5\ndelete * 5\nreplace * * 5\ndelete '(' 1\n");
  std::vector<TokenKind> kinds;
  for (const auto& [name, count] : {std::pair{"'('", 1},
                                    {"P", 1},
                                    {"Q", 1},
                                    {"P", 1},
                                    {"Q", 1},
                                    {"X", 60},
                                    {"C20", 1},
                                    {"C25", 1},
                                    {"X", 2500}})
    kinds.insert(kinds.end(), count, kindNamed(grammar, name));
  const Repair repair = valueOf(Repairer(grammar).repair(inputOf(kinds)));
  EXPECT_EQ(repair.cost, 11);
  EXPECT_EQ(repair.lowerBound, 11);
}

TEST(Choices, TheRepairSaysWhichWasTaken) {
  const Grammar grammar =
      grammarFromText("%% list: %empty | list 'x' '=' 'x' ';' | list 't' '*' 'x' ';';");
  const auto [x, t, star, semicolon] =
      std::array{kindNamed(grammar, "'x'"), kindNamed(grammar, "'t'"), kindNamed(grammar, "'*'"),
                 kindNamed(grammar, "';'")};
  Input input{.tokens = {{x, 1}, {star}, {x, 1}, {semicolon}}, .choices = {{t}}};
  Repairer repairer(grammar);
  for (const Cost cost : {0, 1}) {
    const Repair repair = valueOf(repairer.repair(input));
    EXPECT_EQ(repair.cost, cost);
    EXPECT_EQ(repair.readings, (std::vector<TokenReading>{{0, t}}));
    EXPECT_EQ(applyRepair(input, repair), (std::vector{t, star, x, semicolon}));
    input.tokens.pop_back();
  }
}

TEST(Choices, ThatDoubleTheStacksAtEachTokenAreRefused) {
  const Grammar grammar = grammarFromText("%% s: 'a' s 'a' | 'b' s 'b' | 'c';");
  Input input{.choices = {{kindNamed(grammar, "'b'")}}};
  input.tokens.assign(100, {kindNamed(grammar, "'a'"), 1});
  EXPECT_THAT(Repairer(grammar).repair(input).error().message,
              HasSubstr("can be read in too many ways"));
}

TEST(PastTheBudget, GarbageIsMadeLegalAndNotCalledMinimal) {
  const Repair repair = repairOf(cLanguage(), garbage(cLanguage(), legalC, 5000), 100'000);
  EXPECT_FALSE(repair.isMinimal());
  EXPECT_LT(repair.cost, 2 * repair.lowerBound);
}

TEST(PastTheBudget, AnotherThreadCanCancel) {
  const Grammar& grammar = luaLanguage().grammar();
  const Input input = inputOf(garbage(luaLanguage(), legalLua, 3000));
  std::atomic<bool> cancel = false;
  // With this budget, only the other thread ends the exact search.
  Repairer repairer(grammar, {.budget = UINT64_MAX, .cancel = &cancel});
  const std::jthread canceller([&] { cancel = true; });
  const Repair repair = valueOf(repairer.repair(input));
  EXPECT_TRUE(isSentence(grammar, applyEdits(input, repair.edits)));
  EXPECT_FALSE(repair.isMinimal());
}

TEST(Repairer, CachesAndOtherThreadsNeverChangeAResult) {
  const Grammar& grammar = cLanguage().grammar();
  std::mt19937 random(3);
  std::vector<Input> inputs;
  inputs.reserve(30);
  for (int edits = 0; edits < 30; ++edits)
    inputs.push_back(inputOf(damaged(kindsOf(cLanguage(), legalC), edits % 6, random)));
  const RepairOptions options{.budget = 20'000};
  std::vector<Repair> warm;
  std::jthread other([&] {
    Repairer repairer(grammar, options);
    for (const Input& input : inputs)
      warm.push_back(valueOf(repairer.repair(input)));
  });
  std::vector<Repair> cold;
  cold.reserve(inputs.size());
  for (const Input& input : inputs)
    cold.push_back(valueOf(Repairer(grammar, options).repair(input)));
  other.join();
  for (std::size_t index = 0; index < inputs.size(); ++index) {
    EXPECT_EQ(warm[index].edits, cold[index].edits);
    EXPECT_EQ(warm[index].lowerBound, cold[index].lowerBound);
  }
}

TEST(Repairer, RefusesInputThatBreaksItsContract) {
  const Grammar& grammar = jsonLanguage().grammar();
  const auto errorOf = [&](const Input& input) {
    return Repairer(grammar).repair(input).error().message;
  };
  EXPECT_THAT(errorOf({.tokens = {{5000}}}),
              HasSubstr("token 0 of the input is the end token, or"));
  EXPECT_THAT(errorOf({.tokens = {{unknownToken, 1}}}), HasSubstr("a choice that does not exist"));
  EXPECT_THAT(errorOf({.text = "x", .tokens = {{unknownToken, 0, 0, 2}}}),
              HasSubstr("outside the text"));
  EXPECT_THAT(errorOf({.tokens = {{}}, .mends = {{.first = 1}}}), HasSubstr("mend 0"));
  EXPECT_THAT(Repairer(grammar, unitCosts(cLanguage().grammar())).repair({}).error().message,
              HasSubstr("another grammar"));
  EXPECT_THAT(Repairer(grammar)
                  .repairFrom(Recognizer(cLanguage().grammar()), {}, Ending::Open)
                  .error()
                  .message,
              HasSubstr("another grammar"));
}

} // namespace
} // namespace emend
