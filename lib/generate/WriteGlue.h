#pragma once

#include "generate/BisonGrammar.h"

#include <string>

namespace emend::inline generate_impl {

/// Generated code that fits a grammar to its Bison skeleton. Every part stands at file scope.
struct Glue {
  /// Ends NAME.emend.h, which both C and C++ include.
  std::string header;
  /// Ends NAME.emend.cpp.
  std::string source;
  /// NAME.symbols.h, which users include after the header of a parser with variants.
  std::string symbols;
};

/// `identifier` starts the generated names: for "calc", C++ already has calcGrammar().
Glue writeGlue(const BisonGrammar& grammar, const std::string& identifier);

} // namespace emend::inline generate_impl
