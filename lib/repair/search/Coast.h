#pragma once

#include "repair/bounds/Bound.h"

namespace emend::inline repair_impl {

/// Takes the frontier through a window without edits, at the speed of the recogniser. If no
/// candidate gets through, the frontier ends empty and the result is the position where the last
/// one failed. If the window holds the end token, what is left are the candidates that it accepts,
/// joined into one for each cost that `dearer` keeps.
std::optional<std::size_t> coast(Problem& problem, Frontier& frontier, Window window,
                                 Context context, Dearer dearer = Dearer::Drop);

} // namespace emend::inline repair_impl
