#pragma once

// Where the fixes of `emend fix` go. A file may come in several pieces, in order.

#include "cli/Checker.h"
#include "support/Files.h"

#include <set>
#include <sys/stat.h>

namespace emend::cli {

/// Rewrites one file with the fixes of its pieces. Until the last is added, the file is as it was.
class Rewriter {
public:
  Result<Done> add(const Checked& piece);

private:
  Result<Done> begin(const SourceFile& piece);

  std::optional<Draft> draft_;
  /// Of a file in several pieces, when the first came.
  struct stat status_ {};
};

/// Names files in a diff. Neither `patch` nor `git apply` takes a path that is absolute, goes up or
/// passes a symbolic link, so each file is named by its real path from one folder.
class DiffNames {
public:
  /// That folder is the current one or, if an operand lies outside it, the nearest that holds all.
  explicit DiffNames(const std::vector<std::string>& operands);

  /// Empty if the file was named before. The first call says so if the folder is not the current.
  Result<std::string> nameOf(const std::string& path);

private:
  std::string folder_;
  bool mustTellFolder_ = false;
  std::set<std::string> named_;
};

} // namespace emend::cli
