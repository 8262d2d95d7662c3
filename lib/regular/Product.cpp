#include "regular/Product.h"

#include "automata/Normalize.h"

namespace emend::inline regular_impl {

Difference witnessOf(std::span<const Product::Step> path) {
  Difference result;
  Correction& correction = result.correction;
  const auto write = [&](Symbol from, Symbol to) {
    if (from != to)
      correction.edits.push_back({result.word.size(), from, to});
    if (from != noSymbol)
      result.word += from;
    if (to != noSymbol)
      correction.word += to;
  };
  Weight weight = 0;
  for (const Product::Step& step : path) {
    weight += step.weight;
    const bool secondIsFixed = takesTwoSymbols(step.kind) && step.second.first == step.second.last;
    const Symbol first = sampleOf(step.first, secondIsFixed ? step.second.first : noSymbol);
    const Symbol second = takesTwoSymbols(step.kind) ? sampleOf(step.second, first) : first;
    write(step.kind == EditRule::Kind::Insert ? noSymbol : first,
          step.kind == EditRule::Kind::Delete ? noSymbol : second);
    if (step.kind == EditRule::Kind::Swap)
      write(second, first);
  }
  correction.cost = costOf(weight);
  return result;
}

Error noEditString() {
  return {"no edits that are allowed lead from the one to the other"};
}

} // namespace emend::inline regular_impl
