#pragma once

// The parts of renderJson(), for those who add to its object or write it a piece at a time.

#include "diagnostics/JsonObject.h"
#include "emend/diagnostics/Render.h"

namespace emend::inline diagnostics_impl {

/// The elements of an array that has one object for each diagnostic.
std::string describeAll(const SourceFile& file, std::span<const Diagnostic> diagnostics);

JsonObject describeReport(const SourceFile& file, const Report& report,
                          std::span<const Report> alternatives);

/// Adds the members that say why a file is not repaired, and where that shows.
void addObstacle(JsonObject& object, const SourceFile& file, const Diagnostic& obstacle);

} // namespace emend::inline diagnostics_impl
