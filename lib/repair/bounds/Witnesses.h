#pragma once

#include "emend/grammar/CostTable.h"

#include <span>
#include <vector>

namespace emend::inline repair_impl {

/// A half-open range of token positions. The end token has a position too.
struct Window {
  std::size_t begin = 0;
  std::size_t end = 0;

  std::size_t size() const { return end - begin; }
};

/// Every repair spends at least `cost` on the tokens of `window` and on insertions between them.
struct Witness {
  Window window;
  Cost cost = 0;
  /// It was proven from the parser's first stack, not from any, so insertions before the first
  /// token count too.
  bool fromStart = false;
};

/// All that has been proven about one input.
class Witnesses {
public:
  void add(const Witness& witness);

  /// Those inside `window` that hold for any stack, the last to begin first.
  std::vector<Witness> within(Window window) const;

  /// The greatest sum over witnesses that do not overlap and end by `end`: no repair costs less.
  Cost lowerBound(std::size_t end = SIZE_MAX) const;

  /// Whether some window cannot be repaired at any cost.
  bool isHopeless() const { return isHopeless_; }

private:
  /// By the end of their windows.
  std::vector<Witness> witnesses_;
  bool isHopeless_ = false;
};

} // namespace emend::inline repair_impl
