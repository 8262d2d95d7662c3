// A model names tokens and features, and does not number them. So it still opens after the
// grammar's rules have changed, and in a release that has more features or fewer.
#include "emend/repair/Model.h"

#include "grammar/Tables.h"
#include "repair/ranking/ModelData.h"

#include <algorithm>

namespace emend {
namespace {

/// Every grammar starts with the end, `error` and the unknown token, whatever it calls them.
constexpr TokenKind firstOwnToken = unknownToken + 1;
/// What is added to a weight to store it.
constexpr std::int32_t weightOffset = 1 << 15;

/// Whether three quarters of the model's tokens are the grammar's, and the other way round.
bool suits(std::vector<std::uint32_t> known, const std::vector<std::uint32_t>& symbols) {
  std::sort(known.begin(), known.end());
  const auto shared = static_cast<std::size_t>(
      std::count_if(symbols.begin() + firstOwnToken, symbols.end(), [&](std::uint32_t symbol) {
        return std::binary_search(known.begin(), known.end(), symbol);
      }));
  return 4 * shared >= 3 * std::max(known.size(), symbols.size() - firstOwnToken);
}

/// Skips weights whose features this release lacks.
void readWeights(ByteReader& reader, ranking::Weights& weights) {
  const auto& names = ranking::featureNames;
  const std::size_t count = reader.count();
  for (std::size_t index = 0; index < count; ++index) {
    // A model of this release has them in order.
    const std::string_view name = reader.text();
    const std::size_t feature = index < names.size() && names[index] == name
                                    ? index
                                    : std::find(names.begin(), names.end(), name) - names.begin();
    const auto weight = reader.below<std::int32_t>(2 * weightOffset) - weightOffset;
    if (feature < names.size())
      weights[feature] = weight;
  }
}

/// The result points into `bytes`.
Result<ModelData> readModel(std::string_view bytes, const Grammar& grammar,
                            ByteReader::Trust trust) {
  Result<ByteReader> reader = ByteReader::open(bytes, modelFormat, trust);
  if (!reader)
    return reader.error();
  std::vector<std::uint32_t> known(reader->count());
  for (std::uint32_t& symbol : known)
    if (const std::string_view name = reader->text(); trust == ByteReader::Trust::Verify)
      symbol = ranking::hashText(name);
  ModelData data;
  data.symbols = ModelAccess::symbolsOf(grammar);
  readWeights(*reader, data.weights);
  data.usage = ranking::CountTable(reader->text());
  data.habits = ranking::CountTable(reader->text());
  if (!reader->ok() || !reader->atEnd())
    return Error{"the model file is corrupt"};
  if (trust == ByteReader::Trust::Verify && !suits(std::move(known), data.symbols))
    return Error{"the model was trained for another grammar"};
  return data;
}

} // namespace

Model Model::ofGrammar(const Grammar& grammar) {
  Model model;
  const std::string_view bytes = GrammarAccess::tables(grammar).model;
  if (Result<ModelData> data = readModel(bytes, grammar, ByteReader::Trust::Trusted)) {
    data->owner = std::make_shared<const Grammar>(grammar);
    model.data_ = std::make_shared<const ModelData>(std::move(*data));
  }
  return model;
}

Result<Model> Model::load(std::string_view bytes, const Grammar& grammar) {
  const auto copy = std::make_shared<const std::string>(bytes);
  Result<ModelData> data = readModel(*copy, grammar, ByteReader::Trust::Verify);
  if (!data)
    return data.error();
  data->owner = copy;
  Model model;
  model.data_ = std::make_shared<const ModelData>(std::move(*data));
  return model;
}

std::vector<std::uint32_t> ModelAccess::symbolsOf(const Grammar& grammar) {
  const std::vector<TokenInfo>& tokens = GrammarAccess::tables(grammar).tokens;
  std::vector<std::uint32_t> symbols(tokens.size());
  for (std::uint32_t kind = 0; kind < tokens.size(); ++kind)
    symbols[kind] = kind < firstOwnToken ? 2 * kind : ranking::hashText(tokens[kind].name);
  return symbols;
}

std::string ModelAccess::store(const ModelParts& parts, const Grammar& grammar) {
  const std::vector<TokenInfo>& tokens = GrammarAccess::tables(grammar).tokens;
  ByteWriter writer;
  writer.number(tokens.size() - firstOwnToken);
  for (std::size_t kind = firstOwnToken; kind < tokens.size(); ++kind)
    writer.text(tokens[kind].name);
  const std::size_t weightCount = parts.weights ? ranking::featureCount : 0;
  writer.number(weightCount);
  for (std::size_t feature = 0; feature < weightCount; ++feature) {
    writer.text(ranking::featureNames[feature]);
    writer.number(std::clamp((*parts.weights)[feature] + weightOffset, 0, 2 * weightOffset - 1));
  }
  writer.text(parts.usage);
  writer.text(parts.habits);
  return seal(modelFormat, writer.bytes());
}

} // namespace emend
