#pragma once

#include <cstddef>

namespace emend::inline repair_impl {

/// A half-open range of token positions. The end token has a position too.
struct Window {
  std::size_t begin = 0;
  std::size_t end = 0;

  std::size_t size() const { return end - begin; }
};

} // namespace emend::inline repair_impl
