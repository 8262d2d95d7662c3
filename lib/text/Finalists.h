#pragma once

#include "text/RemedyFinder.h"

namespace emend::inline text_impl {

/// Keeps the remedies that promise to cost least in the end. They are alike in cost and in how far
/// they take the parser, so only ranking can part them. Requires a remedy.
///
/// `cleared` is the offset from which a further failure is taken for another slip.
std::vector<Remedy> finalistsAmong(std::vector<Remedy> remedies, std::uint32_t cleared,
                                   Toolkit& toolkit, const Scene& scene, Prober& prober);

} // namespace emend::inline text_impl
