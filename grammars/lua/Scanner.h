#pragma once

#include "lexing/Scan.h"
#include "lua/Kinds.h"

namespace emend::lua {

/// Splits the text from `offset` on into tokens.
void scanFrom(Scan& scan, std::size_t offset);

/// The length of the quoted string that `text` starts with, or 0 if it does not close.
std::size_t stringLength(std::string_view text);

/// In a string with both its quotes, the first backslash at or after `offset` that starts no legal
/// escape, or npos.
std::size_t findBadEscape(std::string_view string, std::size_t offset = 0);

} // namespace emend::lua
