#pragma once

#include "lexing/Lexed.h"
#include "lua/Dialects.h"

namespace emend::lua {

/// The tokens of a file in one dialect, with the mends for its damage.
Lexed lex(Dialect dialect, std::string_view text, TextMemory* memory);

} // namespace emend::lua
