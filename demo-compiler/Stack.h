#pragma once

#include <utility>
#include <vector>

namespace toy {

/// Removes the last element and returns it. Requires that there is one.
template <typename T>
T pop(std::vector<T>& stack) {
  T top = std::move(stack.back());
  stack.pop_back();
  return top;
}

} // namespace toy
