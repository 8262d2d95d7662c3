#pragma once

#include "grammar/ParserDescription.h"

#include <string>

namespace emend::inline grammar_impl {

/// The stored tables of a parser, as Grammar::load reads them. The error names the cause if the
/// description is inconsistent or too large, if its reductions loop, or if it accepts nothing.
Result<std::string> buildTables(const ParserDescription& parser);

} // namespace emend::inline grammar_impl
