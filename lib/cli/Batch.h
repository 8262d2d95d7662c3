#pragma once

#include "cli/Checker.h"

namespace emend::cli {

/// What came of the files of one run.
struct Tally {
  std::size_t files = 0;
  std::size_t repairedFiles = 0;
  std::size_t failedFiles = 0;
  std::size_t edits = 0;

  void addFile(std::size_t editCount);
  void addFailure();
  Status status() const;

  /// Prints one line on standard error, unless a single file has said all there is to say.
  /// `verb` tells what was done about the errors: "found".
  void summarize(std::string_view verb) const;
};

/// A long file may come in pieces, each with Checked::continues but the last.
using Consumer = std::function<void(const InputFile&, const Result<Checked>&)>;

/// Checks the inputs on Plan::jobs threads, and hands each result to `consume`, in order and on the
/// calling thread. Shows progress on a terminal. Stops early if standard output fails.
void checkAll(const Plan& plan, const Consumer& consume);

} // namespace emend::cli
