#pragma once

#include "Ast.h"
#include "Guesses.h"
#include "emend/diagnostics/Diagnostic.h"
#include "emend/repair/Repairer.h"

namespace toy {

/// A whole tree, however wrong the source was.
struct Parsed {
  Ast ast;
  /// One for each edit that the source needed.
  std::vector<emend::Diagnostic> syntaxErrors;
  Guesses guesses;
};

/// `source` must be followed by a NUL, and outlive the result. It is an error only if the source
/// passes one of Emend's limits.
emend::Result<Parsed> parse(std::string_view source, const emend::RepairOptions& options = {});

} // namespace toy
