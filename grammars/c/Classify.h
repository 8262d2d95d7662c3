#pragma once

#include "c/Directives.h"

#include <unordered_set>

namespace emend::c {

/// What the first reading of the names leaves open.
struct OpenNames {
  /// The file's own macros that may take any arguments, and those that stand for unseen ones.
  std::unordered_set<std::string_view> macros;
  /// The attributes and the uses of empty macros, which have no token. In order.
  std::vector<TextRange> skipped;
  /// False if no name could be read in another way, so that every error is certain.
  bool mayMatter = false;
};

/// Gives the names of a scan their first reading. Each becomes a TypeName or stays a Name, and each
/// use of a macro that the file defines takes its Role. Adds to the seams and errors of
/// `directives`.
OpenNames classifyNames(Scan& scan, Directives& directives, Dialect dialect);

} // namespace emend::c
