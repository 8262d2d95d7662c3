#pragma once

#include "emend/repair/Repair.h"
#include "repair/Window.h"

#include <vector>

namespace emend::inline repair_impl {

/// Says that every repair spends at least `cost` on the tokens of `window` and on insertions
/// between them. Unless it holds for any stack, insertions before the first token count too.
struct Witness {
  Window window;
  Cost cost = 0;
  Evidence::Method method = Evidence::Method::AnyStack;

  /// False if it was proven from the parser's first stack alone.
  bool holdsForAnyStack() const {
    return method == Evidence::Method::AnyStack || method == Evidence::Method::Approximation;
  }
};

/// All that has been proven about one input. Each witness is true by itself, whatever the search
/// did before or after it, and the lower bound rests on nothing else.
class Witnesses {
public:
  void add(const Witness& witness);

  /// Those inside `window` that hold for any stack, the last to begin first.
  std::vector<Witness> within(Window window) const;

  /// The witnesses that do not overlap and have the greatest sum, in input order.
  std::vector<Evidence> evidence() const;
  /// That sum. No repair costs less.
  Cost lowerBound() const { return bestSums().back(); }

  /// Whether some window cannot be repaired at any cost.
  bool isHopeless() const { return isHopeless_; }

private:
  std::size_t countEndingBy(std::size_t position) const;
  std::vector<Cost> bestSums() const;

  /// By the end of their windows.
  std::vector<Witness> witnesses_;
  bool isHopeless_ = false;
};

} // namespace emend::inline repair_impl
