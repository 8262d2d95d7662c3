#pragma once

#include "emend/repair/Repair.h"
#include "text/Scene.h"

namespace emend::inline text_impl {

/// True if the parser would get no further with this edit, as long as the lexer reads the other
/// tokens as before. A bracket is expected to change the tokens from the end of its line on, as it
/// does under layout. The edit must not lie after the scene's failure.
///
/// This runs no lexer, so it costs far less than a trial, and it can be wrong.
bool seemsFutile(const Grammar& grammar, Scene& scene, const Edit& edit);

} // namespace emend::inline text_impl
