#pragma once

#include "emend/lexing/Language.h"

namespace toy {

/// The grammar and the lexer of toy, as Emend takes them.
const emend::Language& language();

} // namespace toy
