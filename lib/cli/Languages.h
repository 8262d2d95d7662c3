#pragma once

#include "cli/Program.h"

namespace emend::cli {

/// The language that --lang names.
Result<const CatalogEntry*> languageNamed(std::string_view name);

/// The language that a file's extension, in either case, stands for; null if none does.
const CatalogEntry* languageOfPath(std::string_view path);

} // namespace emend::cli
