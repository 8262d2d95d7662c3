#pragma once

#include "support/HashMap.h"

#include <llvm/ADT/ArrayRef.h>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace emend::inline support_impl {

/// Numbers distinct sequences of integers from 0, in the order first seen.
template <typename T>
class Interner {
public:
  Interner() = default;
  Interner(const Interner&) = delete;
  Interner& operator=(const Interner&) = delete;
  Interner(Interner&&) noexcept = default;
  Interner& operator=(Interner&&) noexcept = default;

  std::uint32_t intern(llvm::ArrayRef<T> sequence) {
    if (const auto found = numbers_.find(sequence); found != numbers_.end())
      return found->second;
    const std::uint32_t number = size();
    sequences_.emplace_back(sequence.begin(), sequence.end());
    numbers_.tryEmplace(sequences_.back(), number);
    return number;
  }

  std::uint32_t size() const { return static_cast<std::uint32_t>(sequences_.size()); }
  /// The elements stay in place when more are interned.
  llvm::ArrayRef<T> operator[](std::uint32_t number) const { return sequences_[number]; }
  const std::vector<std::vector<T>>& all() const { return sequences_; }

private:
  std::vector<std::vector<T>> sequences_;
  HashMap<llvm::ArrayRef<T>, std::uint32_t> numbers_;
};

/// Sorts and drops repeats.
template <typename Vector>
void makeSet(Vector& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

} // namespace emend::inline support_impl
