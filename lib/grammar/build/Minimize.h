#pragma once

#include "grammar/Tables.h"

namespace emend::inline grammar_impl {

/// The tokens, classes, LR automaton and rules of a consistent description. States that only
/// `error` reaches are dropped, states that behave alike are merged, and so are tokens.
Tables minimizeParser(const ParserDescription& parser);

} // namespace emend::inline grammar_impl
