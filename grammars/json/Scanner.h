#pragma once

#include "lexing/Scan.h"
#include "json/Kinds.h"

namespace emend::json {

/// Reads tokens from `offset` on. Returns the size of the text, or the offset of the first thing
/// that needs a closer look: unreadable text, or a value that runs straight into more text.
std::size_t scanSound(Scan& scan, std::size_t offset);

} // namespace emend::json
