#pragma once

#include "emend/repair/Input.h"
#include "grammar/ParserDescription.h"

namespace emend::inline lexing_impl {

/// The tokens of a broken text, with the layout that they have in its fixed form wherever the two
/// agree. That is how the ranker sees them when it weighs the fix, so training must see them so
/// too: as they were first read, an open bracket would hide every later line end.
Input withLayoutOf(const LayoutTokens& layout, Input broken, const Input& fixed);

} // namespace emend::inline lexing_impl
