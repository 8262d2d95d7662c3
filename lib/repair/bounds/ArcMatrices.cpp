#include "repair/bounds/ArcMatrices.h"

#include "repair/PerGrammar.h"
#include "repair/bounds/MinPlus.h"

#include <cstring>
#include <map>

namespace emend::inline repair_impl {
namespace {

/// What the shared matrices of one grammar may take.
constexpr std::size_t sharedMatrixBytes = 2 << 20;

struct SharedMatrices {
  mutable std::mutex mutex;
  mutable std::map<std::vector<std::int16_t>, std::shared_ptr<const ArcMatrix>> byCosts;
};

ArcMatrix makeArcMatrix(const Tables& tables, llvm::ArrayRef<std::int16_t> costs) {
  const Approximation& nfa = tables.approximation;
  const std::size_t stride = strideOf(tables);
  ArcMatrix matrix(nfa.stateCount * stride);
  std::memset(matrix.data(), unreachable & 0xFF, matrix.size() * sizeof(std::int16_t));
  for (std::size_t label = 0; label < costs.size(); ++label) {
    const std::int16_t cost = costs[label];
    const auto arcs = std::span(nfa.arcs).subspan(label * nfa.stateCount, nfa.stateCount);
    for (std::size_t source = 0; source < arcs.size() && cost != unreachable; ++source)
      if (arcs[source] != 0)
        for (const std::uint16_t target : nfa.sets[arcs[source]])
          matrix[target * stride + source] = std::min(matrix[target * stride + source], cost);
  }
  return matrix;
}

} // namespace

std::size_t strideOf(const Tables& tables) {
  return (tables.approximation.stateCount + minPlusLanes - 1) / minPlusLanes * minPlusLanes;
}

std::shared_ptr<const ArcMatrix> arcMatrixFor(const Tables& tables,
                                              llvm::ArrayRef<std::int16_t> costs) {
  const auto shared = sharedFor(tables, {}, [] { return SharedMatrices(); });
  std::vector<std::int16_t> key = costs;
  {
    const std::lock_guard lock(shared->mutex);
    if (const auto known = shared->byCosts.find(key); known != shared->byCosts.end())
      return known->second;
  }
  auto matrix = std::make_shared<const ArcMatrix>(makeArcMatrix(tables, costs));
  const std::lock_guard lock(shared->mutex);
  if ((shared->byCosts.size() + 1) * matrix->size() * sizeof(std::int16_t) <= sharedMatrixBytes)
    shared->byCosts.emplace(std::move(key), matrix);
  return matrix;
}

} // namespace emend::inline repair_impl
