#pragma once

#include <cstdint>
#include <span>

namespace emend::inline repair_impl {

inline constexpr std::size_t minPlusLanes = 16;

/// Lowers each `cells[i]` to `row[i] + addend`, with the widest vectors that the processor has.
/// The size must be a multiple of minPlusLanes, and no sum may overflow.
void minPlus(std::span<std::int16_t> cells, const std::int16_t* row, std::int16_t addend);

} // namespace emend::inline repair_impl
