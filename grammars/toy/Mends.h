#pragma once

#include "Lexer.h"
#include "emend/repair/Input.h"

namespace toy {

/// The ways to read a string from the text that starts with the YYUNDEF token at `range`: an
/// unclosed one, or one in the wrong quotes. The repair takes whichever lets the program parse.
/// Their offsets count from the start of that token.
std::vector<emend::Mend> mendString(std::string_view text, Range range);

} // namespace toy
