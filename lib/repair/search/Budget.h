#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>

namespace emend::inline repair_impl {

/// Counts work in steps, each about one shift with its bookkeeping.
class Budget {
public:
  Budget(std::uint64_t steps, const std::atomic<bool>* cancel)
      : end_(std::min(steps, largest)), cancel_(cancel) {}

  void spend(std::uint64_t steps) { spent_ += steps; }
  /// Adds to what is left. What was spent beyond the budget is forgiven.
  void earn(std::uint64_t steps) {
    end_ = spent_ + std::min(left() + std::min(steps, largest), largest);
  }
  /// Gives up all but this many of the steps that are left.
  void keepOnly(std::uint64_t steps) { end_ = deadlineIn(steps); }

  std::uint64_t spent() const { return spent_; }
  std::uint64_t left() const { return end_ - std::min(spent_, end_); }

  /// The value of spent() after that many more steps, or when the budget is gone.
  std::uint64_t deadlineIn(std::uint64_t steps) const { return spent_ + std::min(steps, left()); }
  bool isPast(std::uint64_t deadline) const { return spent_ >= deadline || isCancelled(); }
  bool isGone() const { return isPast(end_); }
  bool isCancelled() const {
    return cancel_ != nullptr && cancel_->load(std::memory_order_relaxed);
  }

private:
  /// Centuries of work, and far from overflow.
  static constexpr std::uint64_t largest = std::uint64_t{1} << 56;

  std::uint64_t end_;
  std::uint64_t spent_ = 0;
  const std::atomic<bool>* cancel_;
};

} // namespace emend::inline repair_impl
