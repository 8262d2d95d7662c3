#include "common/Repository.h"
#include "emend/stream/Lexeme.h"
#include "emend/stream/TokenCorrector.h"
#include "ranking/Blocks.h"
#include "repair/ranking/ModelData.h"
#include "repair/ranking/UsageTraining.h"
#include "repair/ranking/WeightTraining.h"
#include "repair/search/Workspace.h"

#include <gtest/gtest.h>

namespace emend::blocks {
namespace {

ModelParts countUsage(std::initializer_list<std::string_view> texts) {
  ranking::UsageTraining training(grammar());
  for (const std::string_view text : texts)
    for (int copy = 0; copy < 20; ++copy)
      training.add(lex(text));
  return {training.table()};
}

std::string store(const ModelParts& parts) {
  return ModelAccess::store(parts, grammar());
}

Model load(const std::string& bytes, const Grammar& language = grammar()) {
  return valueOf(Model::load(bytes, language));
}

std::string refusal(const std::string& bytes, const Grammar& language = grammar()) {
  const Result<Model> model = Model::load(bytes, language);
  return model ? "" : model.error().message;
}

const std::string& modelOfSums() {
  static const std::string bytes = store(countUsage({"f(a + b);", "g(b + c + 1);"}));
  return bytes;
}

TEST(Model, PrefersWhatItsCorpusDoes) {
  EXPECT_EQ(bestEdit("f(x y);", load(modelOfSums())), "f(x[>+] y);");
  EXPECT_EQ(bestEdit("f(x y);", load(store(countUsage({"f(a, b);", "g(b, c, 1);"})))),
            "f(x[>,] y);");
}

TEST(Model, ReachesATokenCorrectorThroughItsOptions) {
  const auto insertedWith = [](const Model& model) {
    const Input input = lex("f(x y);");
    std::size_t next = 0;
    const auto read = [&] {
      return Lexeme<int>{
          next < input.tokens.size() ? grammar().token(input.tokens[next++].kind).code : 0};
    };
    TokenCorrector<Lexeme<int>> corrector(grammar(), read, {.repair = {.model = model}});
    for (int skipped = 0; skipped < 3; ++skipped)
      corrector.next();
    return corrector.next().code;
  };
  EXPECT_EQ(insertedWith(load(modelOfSums())), '+');
  EXPECT_EQ(insertedWith(load(store(countUsage({"f(a, b);", "g(b, c, 1);"})))), ',');
}

TEST(Model, RanksTokensThatHaveNoText) {
  Input input = lex("f(x y);");
  input.text = {};
  const CostTable costs(grammar());
  const Model model = load(modelOfSums());
  const Repair repair = Ranker(grammar(), costs, model, input).choose(singleEdits(input));
  EXPECT_EQ(repair.edits,
            (std::vector<Edit>{{Operation::Insert, *grammar().kindOfName("'+'"), 3}}));
}

TEST(Model, DoesNotDependOnTheOrderOfItsCorpus) {
  EXPECT_EQ(store(countUsage({"g(b + c + 1);", "f(a + b);"})), modelOfSums());
}

TEST(Model, LearnsAnOddMistakeFromFixes) {
  ModelParts parts = countUsage({"f(a + b);", "f(a, b);", "f(a);"});
  const Model counted = load(store(parts));
  EXPECT_NE(bestEdit("h(p q);", counted), "h(p [q>]);");

  Workspace workspace(grammar(), {.model = counted});
  ranking::WeightTraining training;
  for (int copy = 0; copy < 30; ++copy)
    EXPECT_TRUE(training.add(workspace, lex("x = g(a b);"), lex("x = g(a);")));
  EXPECT_FALSE(training.add(workspace, lex("x = g(a b);"), lex("return 1;")));
  EXPECT_FALSE(training.add(workspace, lex("return 1;"), lex("return 1;")));
  const ranking::WeightTraining::Fit fit = training.fit(ranking::weightsWithModel, true);
  parts.habits = fit.habits;
  parts.weights = fit.weights;
  EXPECT_NE(bestEdit("h(p q);", load(store(parts))).find(">]"), std::string::npos);
}

TEST(Model, SurvivesNewTokensThatRenumberTheOthers) {
  const Grammar changed = makeGrammar("%token FIRST SECOND\n");
  ASSERT_NE(changed.kindOfName("'+'"), grammar().kindOfName("'+'"));
  EXPECT_EQ(bestEdit("f(x y);", load(modelOfSums(), changed), changed), "f(x[>+] y);");
}

TEST(Model, IsRefusedForAnotherGrammar) {
  EXPECT_EQ(refusal(modelOfSums(), grammarFromText("%token NAME\n%%\ns: NAME '+' NAME;")),
            "the model was trained for another grammar");
}

TEST(Model, IsRefusedIfCutShortOrChanged) {
  EXPECT_EQ(refusal("%token NAME"), "not an Emend model file");
  EXPECT_EQ(refusal(modelOfSums().substr(0, 200)), "the model file is truncated");
  for (std::size_t offset = 0; offset < modelOfSums().size(); ++offset) {
    EXPECT_NE(refusal(modelOfSums().substr(0, offset)), "") << offset;
    std::string changed = modelOfSums();
    changed[offset] ^= 0x10;
    EXPECT_NE(refusal(changed), "") << offset;
  }
}

/// Both files were trained on calls with sums, and the second on fixes that put commas in calls.
TEST(Model, ReadsVersion1) {
  EXPECT_EQ(bestEdit("f(x y);", load(readSource("tests/ranking/data/sums-1.model"))),
            "f(x[>+] y);");
  EXPECT_EQ(bestEdit("f(x y);", load(readSource("tests/ranking/data/commas-1.model"))),
            "f(x[>,] y);");
}

} // namespace
} // namespace emend::blocks
