#pragma once

// Applies the fixes of diagnostics. They are taken in the order of their ranges, and one that
// overlaps an earlier one is left out; those of a repair never do.

#include "emend/diagnostics/Diagnostic.h"
#include "emend/support/SourceText.h"

#include <span>
#include <string>
#include <string_view>

namespace emend {

/// The file as it would be saved with the fixes, in its own encoding. No other byte changes.
std::string applyFixes(const SourceText& source, std::span<const Diagnostic> diagnostics);

/// The same change as a unified diff for `patch -p1` and `git apply`; empty if nothing changes.
std::string renderDiff(std::string_view path, const SourceText& source,
                       std::span<const Diagnostic> diagnostics);

} // namespace emend
