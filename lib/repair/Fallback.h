#pragma once

#include "repair/Bound.h"

namespace emend {

/// Takes the frontier through the window of `bound` by a good repair that need not be the best: a
/// beam of the given width, then, if the window holds the end token, the cheapest completion.
/// Leaves only the cheapest candidates; false if there are none.
bool repairRoughly(Problem& problem, Frontier& frontier, const Bound& bound, std::size_t width);

/// The last resort, for a parser with stacks that cannot be completed: deletes every token and
/// inserts the cheapest sentence. Empty if the cost table forbids that.
Frontier rewriteAll(Problem& problem);

} // namespace emend
