#pragma once

#include "c/Directives.h"

namespace emend::c {

/// Tells apart the names of a scan. Each becomes a TypeName or stays a Name, and each use of a
/// macro takes its Role. Returns a caution, as Lexed::caution.
std::string classifyNames(Scan& scan, const Directives& directives);

} // namespace emend::c
