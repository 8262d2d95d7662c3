#pragma once

#include "repair/search/RepairTask.h"

namespace emend::inline repair_impl {

/// What a search knows of the parser's stack at the start of its window.
enum class StartStack { Any, Known };

/// Lower bounds on what a candidate has yet to spend within a window. It is the greatest of:
///  - Wagner's table for the approximation, raised at the start of each witness to what that
///    witness is known to cost;
///  - half the brackets that would be left unmatched, since one edit mends at most two;
///  - after addTilts(), Wagner's tables under a Tilt.
/// Making a Bound invalidates the earlier ones.
class Bound {
public:
  Bound(RepairTask& task, Window window, StartStack startStack);

  /// What the tilted tables prove that a whole text costs. It fills one at a time, and stops at
  /// the first that proves `enough`. Requires exact counts of brackets.
  static Cost byNesting(RepairTask& task, Cost enough);

  /// Makes the bounds hold only for candidates that end the window with this added depth. Requires
  /// a known stack and exact counts of brackets, and comes before addTilts().
  void aimAt(const Depth& addedDepth);

  /// Adds the tilted tables if a candidate with this added depth leaves brackets unmatched, and
  /// says whether it did. They cost three more passes. Requires a known stack.
  bool addTilts(const Depth& addedDepth = {});

  Window window() const { return window_; }
  StartStack startStack() const { return startStack_; }

  /// For any candidate at a position from window().begin to window().end.
  Cost anyAt(std::size_t position) const {
    return static_cast<Cost>(plain_.cells[position - window_.begin].least);
  }

  /// For any candidate in one of these states of the approximation. It is quicker than at().
  Cost roughlyAt(std::size_t position, std::span<const std::uint16_t> states) const {
    return static_cast<Cost>(
        plain_.columns->leastAmong(plain_.cells[position - window_.begin], states));
  }

  /// For a candidate with this added depth, in one of these states of the approximation.
  Cost at(std::size_t position, std::span<const std::uint16_t> states,
          const Depth& addedDepth) const {
    const std::size_t index = position - window_.begin;
    std::int64_t least = plain_.columns->leastAmong(plain_.cells[index], states);
    if (position >= bracketsFrom_)
      least = std::max<std::int64_t>(least, (unmatched(addedDepth) + 1) / 2 * lowestCost_);
    for (const Table& table : tilted_) {
      const Tilt& tilt = table.columns->tilt();
      const std::int64_t scaled =
          table.columns->leastAmong(table.cells[index], states) + tilt.charge(addedDepth);
      least = std::max(least, (scaled + tilt.scale - 1) / tilt.scale);
    }
    return static_cast<Cost>(std::min<std::int64_t>(least, infiniteCost));
  }

  /// The brackets that a candidate would leave unmatched if it made no more edits.
  std::int64_t unmatched(const Depth& addedDepth) const {
    std::int64_t openers = 0;
    std::int64_t net = 0;
    for (const std::int32_t depth : (finalDepth_ + addedDepth).of) {
      openers += std::max(depth, 0);
      net += depth;
    }
    return (openersCount_ ? openers : 0) + (closersCount_ ? openers - net : 0);
  }

private:
  struct Table {
    Columns* columns = nullptr;
    /// By position less window().begin.
    std::vector<Columns::Column> cells;
  };

  static Table fill(RepairTask& task, Window window, const Tilt& tilt,
                    std::span<const Witness> witnesses);

  RepairTask& task_;
  Window window_;
  StartStack startStack_;
  Cost lowestCost_;
  Table plain_;
  std::vector<Table> tilted_;
  /// The depth at the end of the window, without edits.
  Depth finalDepth_;
  /// Whether a depth above 0, or below 0, is an error at the end of the window.
  bool openersCount_ = false;
  bool closersCount_ = false;
  /// A mend may match any number of brackets, so they count only after the last that does.
  std::size_t bracketsFrom_ = SIZE_MAX;
};

} // namespace emend::inline repair_impl
