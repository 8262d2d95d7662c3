#include "cli/TrainingData.h"

#include "automata/Text.h"
#include "cli/Inputs.h"
#include "emend/repair/Recognizer.h"

#include <nlohmann/json.hpp>

namespace emend::cli {

Result<std::vector<FixPair>> readFixPairs(const std::string& path) {
  const Result<SourceText> source = readSource(path);
  if (!source)
    return Error{path + ": " + source.error().message};
  std::vector<FixPair> pairs;
  std::string_view rest = source->text();
  for (std::size_t number = 1; !rest.empty(); ++number) {
    const std::string_view line = takeLine(rest);
    if (line.find_first_not_of(" \t") == std::string_view::npos)
      continue;
    auto object = nlohmann::json::parse(line, nullptr, false);
    if (!object.is_object() || !object["broken"].is_string() || !object["fixed"].is_string())
      return Error{path + ": line " + std::to_string(number) +
                   R"(: expected a JSON object with the strings "broken" and "fixed")"};
    pairs.push_back({object["broken"].get<std::string>(), object["fixed"].get<std::string>()});
  }
  return pairs;
}

bool isLegal(const Grammar& grammar, const Input& input) {
  Recognizer parser(grammar);
  for (const Token& token : input.tokens)
    if (!parser.push(token.kind))
      return false;
  return parser.push(endToken);
}

FixTeacher::FixTeacher(const Grammar& grammar, std::optional<Language> language,
                       const CostTable& costs, const Model& model)
    : language_(std::move(language)), slips_(grammar, {.costs = costs, .model = model}),
      priced_(grammar, {.costs = costs, .model = model}),
      unit_(grammar, {.costs = CostTable(grammar), .model = model}) {}

bool FixTeacher::teach(ranking::WeightTraining& training, Input broken, const Input& fixed) {
  if (language_ && !slips_.repair(*language_, broken))
    return false;
  const bool teachesPriced = training.add(priced_, broken, fixed);
  const bool teachesUnit = priced_.costs().highest() > 1 && training.add(unit_, broken, fixed);
  return teachesPriced || teachesUnit;
}

} // namespace emend::cli
