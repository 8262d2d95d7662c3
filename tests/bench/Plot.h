#pragma once

#include "Results.h"

#include <array>
#include <string>

namespace emend::bench {

/// In tokens.
inline constexpr std::array<std::size_t, 6> plottedSizes{10'000,  30'000,    100'000,
                                                         300'000, 1'000'000, 3'000'000};

/// Adds a curve through the times of the benchmarks `prefix`/SIZE.
void addToPlot(std::string prefix, std::string label);

/// Time against size, as SVG. Both axes are logarithmic.
std::string drawPlot(const Results& results);

} // namespace emend::bench
