// Generated code has no way to return an error, yet it may meet a library that is too old for its
// tables. It then gets a stand-in: a grammar with no tokens and no sentences that holds the reason.
// Whatever is asked to repair with the stand-in gives that reason as its error.
#pragma once

#include "grammar/Tables.h"

namespace emend::inline grammar_impl {

/// The stand-in for tables that could not be read.
Tables refusedTables(const Error& reason);

/// The reason, if these tables are a stand-in.
std::optional<Error> refusalOf(const Tables& tables);

} // namespace emend::inline grammar_impl
