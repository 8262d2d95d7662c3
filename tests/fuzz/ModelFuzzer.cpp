// Any bytes are either refused as a model, or rank without changing what a repair costs.
#include "BuiltIn.h"
#include "Fuzz.h"
#include "emend/repair/Repairer.h"
#include "repair/ranking/ModelData.h"
#include "support/Bytes.h"

namespace {

using namespace emend;

/// A well-formed model with these bytes for its tables and its weights.
std::string fill(std::string_view bytes) {
  ranking::Weights weights{};
  for (std::size_t feature = 0; feature < std::min(weights.size(), bytes.size()); ++feature)
    weights[feature] = static_cast<signed char>(bytes[feature]) * 256;
  const std::string table(bytes);
  return ModelAccess::store({table, table, weights}, jsonLanguage().grammar());
}

void rankWith(std::string_view bytes) {
  const Language& json = jsonLanguage();
  const Result<Model> model = Model::load(bytes, json.grammar());
  if (!model) {
    fuzz::require(!model.error().message.empty(), "a refusal names its cause");
    return;
  }
  static const Input input =
      lexText(json, "{\n  \"a\": [1 2,\n  'b': [[true],\n  \"a\" 3,\n}\n").input;
  static const Cost least = Repairer(json.grammar(), {.model = Model()}).repair(input)->cost;
  const Result<Repair> repair = Repairer(json.grammar(), {.model = *model}).repair(input);
  fuzz::require(repair && repair->cost == least, "a model never overrides cost");
  Recognizer parser(json.grammar());
  for (const TokenKind kind : applyEdits(input, repair->edits))
    fuzz::require(parser.push(kind), "the repair is legal");
  fuzz::require(parser.push(endToken), "the repair is complete");
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  rankWith(fuzz::asText(data, size));
  // With the frame put around it, so that the fuzzer need not guess a hash.
  rankWith(seal(modelFormat, fuzz::asText(data, size)));
  rankWith(fill(fuzz::asText(data, size)));
  return 0;
}
