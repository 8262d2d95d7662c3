#pragma once

#include "json/Damage.h"
#include "json/Extent.h"

namespace emend::json {

/// Adds the readings of the string that a quote at `begin` opens, with any that `+` joins to it.
/// It has none if it is sound. Returns its end.
std::size_t readString(const Scan& scan, Extents& extents, std::size_t begin, Place place,
                       std::vector<Reading>& readings);

} // namespace emend::json
