#pragma once

#include "emend/repair/Model.h"
#include "repair/ranking/RankFeatures.h"
#include "support/Bytes.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace emend::inline repair_impl {

inline constexpr BinaryFormat modelFormat{"emend-model\n", 1, "model"};

/// The content of a Model. docs/ranking.md describes the stored form.
struct ModelData {
  /// What is added to a habit's score to store it.
  static constexpr ranking::Score habitOffset = 1 << 15;

  /// What stands for each kind in keys: the hash of its name, which outlasts its number.
  std::vector<std::uint32_t> symbols;
  /// The counts of a TokenUsage.
  ranking::CountTable usage;
  /// See Evidence::habits. Empty unless the model was trained on fixes.
  ranking::CountTable habits;
  ranking::Weights weights = ranking::weightsWithModel;
  /// Keeps the bytes of the tables alive.
  std::shared_ptr<const void> owner;

  ranking::Score scoreOfHabit(ranking::Key habit) const {
    const auto stored = static_cast<ranking::Score>(habits[habit]);
    return stored == 0 ? 0 : stored - habitOffset;
  }
};

/// What training puts in a model file.
struct ModelParts {
  /// The bytes of the two CountTables.
  std::string usage;
  std::string habits;
  std::optional<ranking::Weights> weights;
};

/// The library's way into a Model.
struct ModelAccess {
  /// Null for no model.
  static const ModelData* data(const Model& model) { return model.data_.get(); }
  /// See ModelData::symbols.
  static std::vector<std::uint32_t> symbolsOf(const Grammar& grammar);
  /// The file that Model::load reads.
  static std::string store(const ModelParts& parts, const Grammar& grammar);
};

} // namespace emend::inline repair_impl
