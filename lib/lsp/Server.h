#pragma once

// A language server, after version 3.17 of the protocol. It knows no language: the program that
// runs it says how each file is checked.

#include "text/TextRepairer.h"

#include <atomic>
#include <functional>

namespace emend::lsp {

/// What the check of one version of a file found.
struct Analysis {
  Language language;
  /// Gives a repairer for that language, which lasts until the next check.
  std::function<Result<TextRepairer*>()> repairer;
  /// Those of the syntax, whose fixes together repair the text.
  std::vector<Diagnostic> diagnostics = {};
  /// Those of them whose fixes may be made without a look.
  std::vector<Diagnostic> sure = {};
  /// Warnings and a compiler's own errors. Their fixes are offered, but are no part of the repair.
  std::vector<Diagnostic> others = {};
  /// False if the text is not one to repair, and so has no tree. One of `others` says why.
  bool isRepaired = true;
};

/// Checks the successive versions of one file. A NUL follows the text.
using FileChecker = std::function<Result<Analysis>(std::string_view text)>;

struct ServerOptions {
  std::string name;
  std::string version;
  /// The checker for a file that the client opens, or why there is none.
  std::function<Result<FileChecker>(const std::string& path, const std::string& languageId)> open;
  /// The server sets this while the work in hand is no longer wanted, and then drops its result.
  /// It is meant for RepairOptions::cancel.
  std::atomic<bool>& cancel;
  /// Waits for the client's next bytes, and returns none at their end. It runs on a thread of its
  /// own.
  std::function<std::string()> read;
  std::function<void(std::string_view)> write;
};

/// Serves one client until it says `exit` or its bytes end. True if it said `shutdown` first.
bool serve(const ServerOptions& options);

} // namespace emend::lsp
