#include "repair/bounds/MinPlus.h"

#include <cassert>
#include <cstring>

namespace emend::inline repair_impl {
namespace {

using Lanes [[gnu::vector_size(minPlusLanes * sizeof(std::int16_t))]] = std::int16_t;

[[gnu::always_inline]] inline void lower(std::span<std::int16_t> cells, const std::int16_t* row,
                                         std::int16_t addend) {
  for (std::size_t first = 0; first < cells.size(); first += minPlusLanes) {
    Lanes known;
    Lanes offered;
    std::memcpy(&known, &cells[first], sizeof known);
    std::memcpy(&offered, row + first, sizeof offered);
    offered += addend;
    known = offered < known ? offered : known;
    std::memcpy(&cells[first], &known, sizeof known);
  }
}

#ifdef __x86_64__
[[gnu::target("avx2")]] void lowerWithAvx2(std::span<std::int16_t> cells, const std::int16_t* row,
                                           std::int16_t addend) {
  lower(cells, row, addend);
}
#endif

} // namespace

void minPlus(std::span<std::int16_t> cells, const std::int16_t* row, std::int16_t addend) {
  assert(cells.size() % minPlusLanes == 0);
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2"))
    return lowerWithAvx2(cells, row, addend);
#endif
  lower(cells, row, addend);
}

} // namespace emend::inline repair_impl
