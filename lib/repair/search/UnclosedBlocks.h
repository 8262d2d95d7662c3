#pragma once

#include "emend/repair/Input.h"
#include "grammar/Tables.h"

#include <vector>

namespace emend::inline repair_impl {

/// An opener that has no closer, going by the indentation.
struct UnclosedBlock {
  /// The first token of the last line that is indented as a part of the block.
  std::size_t lastLine = 0;
  /// The token after that line, before which the closer belongs.
  std::size_t end = 0;
  std::uint8_t family = 0;
};

/// The blocks in the order of their ends. There are none in an input whose brackets match, however
/// it is indented. It takes one pass, and requires an input that keeps to its contract.
std::vector<UnclosedBlock> findUnclosedBlocks(const Tables& tables, const Input& input);

} // namespace emend::inline repair_impl
