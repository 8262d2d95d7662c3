#pragma once

#include "emend/diagnostics/Render.h"
#include "emend/text/CApi.h"
#include "emend/text/TextCorrector.h"

#include <optional>

/// What the C API's handle of a language holds.
struct emend_language {
  emend::Result<emend::Language> language;
  /// Made for the first text.
  std::optional<emend::TextCorrector> corrector = {};
};

namespace emend::inline text_impl {

/// The result points into `diagnostic` and `rendered`.
inline emend_diagnostic viewForC(const SourceFile& file, const Diagnostic& diagnostic,
                                 const std::string& rendered) {
  const Position place = file.source.position(diagnostic.range.begin, ColumnUnit::Character);
  const TextRange range = diagnostic.fix ? diagnostic.fix->range : diagnostic.range;
  return {diagnostic.message.c_str(),
          rendered.c_str(),
          place.line,
          place.column,
          range.begin,
          range.end,
          diagnostic.fix ? diagnostic.fix->text.c_str() : nullptr,
          nullptr};
}

} // namespace emend::inline text_impl
