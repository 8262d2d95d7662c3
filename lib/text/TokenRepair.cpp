#include "text/TokenRepair.h"

namespace emend::inline text_impl {

Result<Repair> TokenRepairer::repair(Input& input, const Recognizer* prefix, Ending ending) {
  return prefix != nullptr ? repairer_.repairFrom(*prefix, input, ending) : repairer_.repair(input);
}

} // namespace emend::inline text_impl
