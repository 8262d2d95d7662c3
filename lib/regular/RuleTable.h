#pragma once

#include "emend/regular/EditSystem.h"

#include <algorithm>
#include <cmath>

namespace emend::inline regular_impl {

/// A cost in millionths. No search is long enough for a sum to reach `endless`.
using Weight = std::uint64_t;
inline constexpr Weight unitWeight = 1'000'000;
inline constexpr Weight endless = UINT64_MAX / 2;

inline Weight weightOf(double cost) {
  return cost < 1e12 ? static_cast<Weight>(std::llround(cost * unitWeight)) : endless;
}

inline double costOf(Weight weight) {
  return static_cast<double>(weight) / unitWeight;
}

/// The rules of an edit system, indexed by their state and by the symbol that they read.
class RuleTable {
public:
  struct Entry {
    EditRule rule;
    Weight weight = 0;
  };

  /// Requires valid rules among as many states as `final` has.
  RuleTable(std::vector<EditRule> rules, std::vector<bool> final);

  std::span<const EditRule> rules() const { return rules_; }
  std::size_t stateCount() const { return final_.size(); }
  bool isFinal(std::uint32_t state) const { return final_[state]; }

  /// Visits the insertions of `state` that weigh at most `slack`.
  template <typename Visit>
  void forEachInsertion(std::uint32_t state, Weight slack, const Visit& visit) const {
    for (const std::size_t source : {std::size_t{state}, stateCount()})
      visitCheap(list(source, Insertions), slack, visit);
  }

  /// Visits the other rules of `state` that weigh at most `slack` and may read one of `symbols`.
  template <typename Visit>
  void forEachReader(std::uint32_t state, SymbolRange symbols, Weight slack,
                     const Visit& visit) const {
    for (const std::size_t source : {std::size_t{state}, stateCount()}) {
      visitCheap(list(source, RangeReaders), slack, visit);
      const std::span<const Entry> readers = list(source, SymbolReaders);
      auto next = std::partition_point(readers.begin(), readers.end(), [&](const Entry& entry) {
        return entry.rule.first.first < symbols.first;
      });
      for (; next != readers.end() && next->rule.first.first <= symbols.last; ++next) {
        if (next->weight <= slack)
          visit(*next);
        else if (next->rule.first.first == symbols.last)
          break;
      }
    }
  }

private:
  /// Each state has these lists, ordered by weight; the last by symbol first.
  enum List : std::uint8_t { Insertions, RangeReaders, SymbolReaders, ListCount };

  std::span<const Entry> list(std::size_t source, List which) const {
    const std::size_t index = source * ListCount + which;
    return {entries_.data() + begins_[index], entries_.data() + begins_[index + 1]};
  }

  template <typename Visit>
  static void visitCheap(std::span<const Entry> entries, Weight slack, const Visit& visit) {
    for (const Entry& entry : entries) {
      if (entry.weight > slack)
        return;
      visit(entry);
    }
  }

  std::vector<EditRule> rules_;
  std::vector<bool> final_;
  std::vector<Entry> entries_;
  std::vector<std::uint32_t> begins_;
};

/// Whether rules of this kind use EditRule::second.
inline bool takesTwoSymbols(EditRule::Kind kind) {
  return kind == EditRule::Kind::Replace || kind == EditRule::Kind::Swap;
}

/// The rules of a metric, all from `state` to itself.
std::vector<EditRule> rulesOf(Metric metric, std::uint32_t state);

Error editSystemTooLarge();

} // namespace emend::inline regular_impl
