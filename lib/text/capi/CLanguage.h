#pragma once

#include "emend/text/CApi.h"
#include "emend/text/TextCorrector.h"

#include <optional>

/// What the C API's handle of a language holds.
struct emend_language {
  emend::Result<emend::Language> language;
  /// Made for the first text.
  std::optional<emend::TextCorrector> corrector = {};
};
