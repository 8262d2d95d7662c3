#pragma once

#include "support/Interner.h"

namespace emend::inline grammar_impl {

/// Splits blocks until the elements of each have one signature (Moore's algorithm), and returns
/// the number of blocks. They end up numbered in order of their first elements.
/// `beginRound()` is called before each round; `describe(element, signature)` appends what the
/// element does, in terms of `blockOf`.
template <typename BeginRound, typename Describe>
std::uint32_t refinePartition(std::vector<std::uint32_t>& blockOf, BeginRound beginRound,
                              Describe describe) {
  std::vector<std::uint32_t> signature;
  std::vector<std::uint32_t> next(blockOf.size());
  for (std::uint32_t blockCount = 0;;) {
    beginRound();
    Interner<std::uint32_t> blocks;
    for (std::uint32_t element = 0; element < blockOf.size(); ++element) {
      signature.assign(1, blockOf[element]);
      describe(element, signature);
      next[element] = blocks.intern(signature);
    }
    blockOf.swap(next);
    if (blocks.size() == blockCount)
      return blockCount;
    blockCount = blocks.size();
  }
}

} // namespace emend::inline grammar_impl
