#include "generate/WriteGlue.h"

namespace emend {

Glue writeGlue(const BisonGrammar&, const std::string&) {
  return {};
}

} // namespace emend
