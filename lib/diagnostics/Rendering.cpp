#include "diagnostics/Rendering.h"

#include <algorithm>

namespace emend::inline diagnostics_impl {

std::optional<ReportedPlace> originOf(const SourceFile& file, std::size_t offset) {
  const auto after =
      std::partition_point(file.markers.begin(), file.markers.end(),
                           [offset](const LineMarker& marker) { return marker.offset <= offset; });
  if (after == file.markers.begin())
    return std::nullopt;
  const LineMarker& marker = after[-1];
  const std::uint64_t linesSince = file.source.position(offset, ColumnUnit::Byte).line -
                                   file.source.position(marker.offset, ColumnUnit::Byte).line;
  return ReportedPlace{marker.file, marker.line + linesSince};
}

std::string_view nameOf(Severity severity) {
  return severity == Severity::Error ? "error" : severity == Severity::Warning ? "warning" : "note";
}

} // namespace emend::inline diagnostics_impl
