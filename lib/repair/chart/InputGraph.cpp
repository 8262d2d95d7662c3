#include "repair/chart/InputGraph.h"

namespace emend::inline repair_impl {

std::size_t InputGraph::sizeFor(const Input& input) {
  std::size_t size = input.tokens.size() + 1;
  for (const Mend& mend : input.mends)
    size += std::max<std::size_t>(mend.kinds.size(), 1) - 1;
  return size;
}

InputGraph::InputGraph(RepairTask& task) : task_(task) {
  const std::vector<Mend>& mends = task.input.mends;
  std::vector<llvm::SmallVector<Arc, 1>> arcsTo(task.tokenCount + 1);
  const auto addNode = [&](Node node) {
    nodes_.push_back(std::move(node));
    return static_cast<std::uint32_t>(nodes_.size() - 1);
  };
  std::uint32_t mend = 0;
  for (std::uint32_t index = 0; index <= task.tokenCount; ++index) {
    const std::uint32_t before = addNode({index, false, std::move(arcsTo[index])});
    if (index < task.tokenCount)
      arcsTo[index + 1].insert(arcsTo[index + 1].begin(), Arc{before, std::nullopt});
    for (; mend < mends.size() && mends[mend].first == index; ++mend) {
      Arc arc{before, mend};
      while (arc.step + 1 < mends[mend].kinds.size())
        arc = {addNode({index, true, {arc}}), mend, arc.step + 1};
      arcsTo[index + mends[mend].count].push_back(arc);
    }
  }
  assert(size() == sizeFor(task.input));
}

InputGraph::Passage InputGraph::pass(const Arc& arc, TokenClass label) const {
  EditCosts& costs = task_.workspace.costs();
  const std::uint32_t index = nodes_[arc.from].index;
  if (arc.mend) {
    // The first step of a mend pays for all of it.
    const Mend& mend = task_.input.mends[*arc.mend];
    if (label != (mend.kinds.empty() ? endClass : task_.tables.classOf[mend.kinds[arc.step]]))
      return {};
    if (arc.step != 0)
      return {0, std::nullopt};
    return {costs.mend(mend), Edit{Operation::Mend, endToken, index, *arc.mend}};
  }
  const TokenKind own = task_.input.tokens[index].kind;
  if (label == endClass)
    return {costs.deletion(own), Edit{Operation::Delete, endToken, index}};
  if (llvm::is_contained(task_.readingsAt(index), label))
    return {0, std::nullopt};
  const auto [cost, kind] = costs.replacements(own)[label];
  return {cost, Edit{Operation::Replace, kind, index}};
}

} // namespace emend::inline repair_impl
