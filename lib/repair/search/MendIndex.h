#pragma once

#include "emend/repair/Input.h"
#include "repair/Window.h"

#include <llvm/ADT/STLExtras.h>

#include <span>

namespace emend::inline repair_impl {

/// Finds the mends of an input by position.
///
/// A mend is one edit over several tokens. If the edge of a window cut through one, its cost could
/// count for the windows on both sides. So the search only ever uses windows from widen().
class MendIndex {
public:
  /// The mends keep to their contract, and outlive this.
  explicit MendIndex(std::span<const Mend> mends) : mends_(mends) {
    for (const Mend& mend : mends) {
      const Window run{mend.first, std::size_t{mend.first} + mend.count};
      if (!runs_.empty() && run.begin < runs_.back().end)
        runs_.back().end = std::max(runs_.back().end, run.end);
      else if (run.size() > 1)
        runs_.push_back(run);
    }
  }

  /// The range of indices in Input::mends of those that start in the window.
  Window startingIn(Window window) const {
    return {countBefore(window.begin), countBefore(window.end)};
  }

  /// The least window around this one that cuts no mend in two.
  Window widen(Window window) const {
    return {runAround(window.begin).begin, runAround(window.end).end};
  }

  bool cutsNone(Window window) const { return widen(window).size() == window.size(); }

private:
  std::size_t countBefore(std::size_t position) const {
    return static_cast<std::size_t>(
        llvm::partition_point(mends_, [&](const Mend& mend) { return mend.first < position; }) -
        mends_.begin());
  }

  Window runAround(std::size_t edge) const {
    const auto run = llvm::partition_point(runs_, [&](Window other) { return other.end <= edge; });
    return run != runs_.end() && run->begin < edge ? *run : Window{edge, edge};
  }

  std::span<const Mend> mends_;
  /// The longest runs of two or more tokens that overlapping mends cover, ascending.
  std::vector<Window> runs_;
};

} // namespace emend::inline repair_impl
