#include "regular/WagnerRun.h"

#include <algorithm>

namespace emend::inline regular_impl {
namespace {

using Cell = WagnerColumns::Cell;
using Column = std::span<const Cell>;

Word applied(WordView input, const std::vector<SymbolEdit>& edits) {
  Word word;
  word.reserve(input.size() + edits.size());
  std::size_t copied = 0;
  for (const SymbolEdit& edit : edits) {
    word += input.substr(copied, edit.position - copied);
    copied = edit.position + (edit.from != noSymbol);
    if (edit.to != noSymbol)
      word += edit.to;
  }
  word += input.substr(copied);
  return word;
}

/// The input is cut into short stretches whose columns fit in the cache. The forward pass keeps
/// the first column of each, from which the trace finds the others again.
class Run {
public:
  Run(const WagnerColumns& columns, WagnerCache& cache, WordView input)
      : columns_(columns), cache_(cache), input_(input),
        ids_(std::min(input.size(), longestStretch) + 1) {}

  std::optional<Correction> correction() {
    if (!chooseFinalState(forward()))
      return std::nullopt;
    for (std::size_t end = input_.size();; stretches_.pop_back()) {
      const Stretch& stretch = stretches_.back();
      if (end < input_.size())
        fill(stretch, end, false);
      for (; end > stretch.begin; --end)
        if (!traceSymbol(end, ids_[end - 1 - stretch.begin], ids_[end - stretch.begin]))
          return std::nullopt;
      if (stretches_.size() == 1)
        break;
    }
    while (stretches_[0].first[state_] > 0)
      if (!traceInsertion(stretches_[0].first, 0))
        return std::nullopt;
    std::reverse(result_.edits.begin(), result_.edits.end());
    result_.word = applied(input_, result_.edits);
    return std::move(result_);
  }

private:
  static constexpr std::size_t longestStretch = 1 << 14;

  struct Stretch {
    std::size_t begin = 0;
    std::vector<Cell> first;
  };

  /// Returns the last column.
  Column forward() {
    stretches_.push_back({0, std::vector<Cell>(columns_.nfa().stateCount())});
    columns_.start(stretches_[0].first);
    for (;;) {
      const std::size_t begin = stretches_.back().begin;
      const std::size_t end =
          fill(stretches_.back(), std::min(input_.size(), begin + longestStretch), true);
      const Column last = cache_.column(ids_[end - begin]);
      if (end == input_.size())
        return last;
      stretches_.push_back({end, {last.begin(), last.end()}});
    }
  }

  /// Finds the columns up to `end`, and returns how far it came.
  std::size_t fill(const Stretch& stretch, std::size_t end, bool stopsWhenFull) {
    if (cache_.isFull())
      cache_.clear();
    WagnerCache::Id* next = ids_.data();
    WagnerCache::Id id = *next++ = cache_.intern(stretch.first);
    for (std::size_t position = stretch.begin; position < end;) {
      *next++ = id = cache_.follow(id, input_[position++]).target;
      if (stopsWhenFull && cache_.isFull())
        return position;
    }
    return end;
  }

  bool chooseFinalState(Column last) {
    Cell best = WagnerColumns::unreachable;
    for (Nfa::State state = 0; state < last.size(); ++state)
      if (columns_.nfa().isFinal(state) && last[state] < best) {
        best = last[state];
        state_ = state;
      }
    return best != WagnerColumns::unreachable;
  }

  /// Traces from column `end` to the one before it.
  bool traceSymbol(std::size_t end, WagnerCache::Id beforeId, WagnerCache::Id afterId) {
    const Symbol symbol = input_[end - 1];
    const Cell rise = cache_.follow(beforeId, symbol).rise;
    const Column before = cache_.column(beforeId);
    const Column after = cache_.column(afterId);
    do {
      const Cell cost = after[state_] + rise;
      for (const WagnerColumns::IncomingArc& arc : columns_.arcsInto(state_))
        if (before[arc.source] == cost && arc.symbols.contains(symbol)) {
          state_ = arc.source;
          return true;
        }
      for (const WagnerColumns::IncomingArc& arc : columns_.arcsInto(state_))
        if (const auto offer = columns_.replacement(symbol, arc.symbols);
            before[arc.source] + offer.cost == cost)
          return record({end - 1, symbol, offer.symbol}, offer.cost, arc.source);
      if (const Cell deleted = columns_.deletion(symbol); before[state_] + deleted == cost)
        return record({end - 1, symbol, noSymbol}, deleted, state_);
    } while (traceInsertion(after, end));
    return false;
  }

  bool traceInsertion(Column column, std::size_t position) {
    for (const WagnerColumns::IncomingArc& arc : columns_.arcsInto(state_))
      if (column[arc.source] + arc.insertion.cost == column[state_])
        return record({position, noSymbol, arc.insertion.symbol}, arc.insertion.cost, arc.source);
    return false;
  }

  bool record(SymbolEdit edit, Cell cost, Nfa::State source) {
    result_.edits.push_back(edit);
    result_.cost += cost;
    state_ = source;
    return true;
  }

  const WagnerColumns& columns_;
  WagnerCache& cache_;
  WordView input_;
  /// The columns of the current stretch.
  std::vector<WagnerCache::Id> ids_;
  std::vector<Stretch> stretches_;
  Nfa::State state_ = 0;
  Correction result_;
};

} // namespace

std::optional<Correction> runWagner(const WagnerColumns& columns, WagnerCache& cache,
                                    WordView input) {
  return Run(columns, cache, input).correction();
}

} // namespace emend::inline regular_impl
