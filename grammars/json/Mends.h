#pragma once

#include "lexing/Lexed.h"
#include "json/Scanner.h"

namespace emend::json {

/// The tokens of a document, with the mends for its damage.
Lexed lex(std::string_view text, Comments comments);

} // namespace emend::json
