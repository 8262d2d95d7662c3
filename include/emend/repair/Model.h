#pragma once

#include "emend/grammar/Grammar.h"

#include <memory>
#include <string_view>

namespace emend {

inline namespace repair_impl {
struct ModelAccess;
struct ModelData;
} // namespace repair_impl

/// What `emend train` learned about a language. It chooses among repairs of equal cost and never
/// overrides cost. Immutable, cheap to copy, and safe to share between threads.
class Model {
public:
  /// No model: ranking goes by the input alone.
  Model() = default;

  /// The model that was generated into the grammar's tables, or no model.
  static Model ofGrammar(const Grammar& grammar);

  /// Reads what `emend train` wrote, in this release or an earlier one, and copies what it keeps.
  /// A truncated or corrupt model is an error, as is one for another grammar.
  static Result<Model> load(std::string_view bytes, const Grammar& grammar);

private:
  friend struct repair_impl::ModelAccess;
  std::shared_ptr<const ModelData> data_;
};

} // namespace emend
