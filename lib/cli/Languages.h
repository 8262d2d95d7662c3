#pragma once

#include "cli/RunningProgram.h"

namespace emend::cli {

/// The language that --lang names.
Result<const CatalogEntry*> languageNamed(std::string_view name);

/// The language that a file's name, or its extension in either case, stands for; null if none.
const CatalogEntry* languageOfPath(std::string_view path);

} // namespace emend::cli
