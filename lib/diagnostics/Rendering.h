#pragma once

// What the renderers share.

#include "emend/diagnostics/Render.h"

namespace emend::inline diagnostics_impl {

struct ReportedPlace {
  std::string_view file;
  std::uint64_t line = 0;
};

/// Where the file's line markers say that the text at `offset` came from, if any applies.
std::optional<ReportedPlace> originOf(const SourceFile& file, std::size_t offset);

/// "error", "warning" or "note", which is how text, JSON and SARIF all spell them.
std::string_view nameOf(Severity severity);

} // namespace emend::inline diagnostics_impl
