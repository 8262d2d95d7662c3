#pragma once

#include "BuiltIn.h"

namespace emend::cli {

/// The languages of the emend program.
inline std::vector<const CatalogEntry*> builtInLanguages() {
  return {&cEntry(), &jsonEntry(), &luaEntry(), &pythonEntry(), &toyEntry()};
}

} // namespace emend::cli
