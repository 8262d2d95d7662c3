#pragma once

#include "emend/diagnostics/Diagnostic.h"
#include "lexing/Scan.h"
#include "lua/Kinds.h"

namespace emend::lua {

/// Splits the text from `offset` on into the tokens that any dialect has. Non-breaking spaces count
/// as blanks, and their runs are returned. `hasWideNames` lets names hold letters beyond ASCII.
/// The notable tokens are those that may be legal in one dialect and not in another.
std::vector<TextRange> scanFrom(Scan& scan, std::size_t offset, bool hasWideNames);

/// The length of the quoted string that `text` starts with, or 0 if it does not close.
std::size_t stringLength(std::string_view text);

/// Whether Lua 5.4 has an escape that is a backslash and the start of `text`, which is the rest of
/// a string with its closing quote.
bool isEscape(std::string_view text);

} // namespace emend::lua
