#pragma once

#include "c/Directives.h"

namespace emend::c {

/// Tells apart the names of a scan. Each becomes a TypeName or stays a Name, and each use of a
/// macro takes its Role. Returns the first macro that may bend the syntax; empty if there is none.
std::string_view classifyNames(Scan& scan, const Directives& directives);

} // namespace emend::c
