#include "emend/repair/Model.h"

namespace emend {

Model Model::ofGrammar(const Grammar&) {
  return {};
}

Result<Model> Model::load(std::string_view, const Grammar&) {
  return Error{"not an Emend model file"};
}

} // namespace emend
