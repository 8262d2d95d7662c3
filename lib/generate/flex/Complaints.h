#pragma once

#include "generate/flex/CExpression.h"

namespace emend::flex {

/// The name of the function or method that a Call calls.
const std::string& calleeOf(const CNode& call);

/// Whether a name holds any of `parts`, in either case. There is a space between the parts.
bool containsAny(std::string_view name, std::string_view parts);

/// True if a statement reports an error to the user, as yyerror("...") does.
bool isComplaint(const CNode& statement);

} // namespace emend::flex
