#include "grammar/Completion.h"

#include "support/HashMap.h"

#include <algorithm>
#include <queue>

namespace emend::inline grammar_impl {
namespace {

Cost plus(Cost a, Cost b) {
  return std::min(a + b, infiniteCost);
}

Cost costFrom(const Tables::Rule& rule, std::size_t dot, const std::vector<Cost>& cheapest) {
  Cost sum = 0;
  for (; dot < rule.right.size(); ++dot)
    sum = plus(sum, cheapest[rule.right[dot]]);
  return sum;
}

} // namespace

std::vector<Cost> cheapestStrings(const Tables& tables, std::vector<Cost> insertion) {
  std::vector<Cost> cheapest = std::move(insertion);
  cheapest[endClass] = 0;
  cheapest.resize(tables.classCount + tables.nonterminalCount, infiniteCost);
  for (bool changed = true; std::exchange(changed, false);) {
    for (const Tables::Rule& rule : tables.rules) {
      Cost& known = cheapest[tables.classCount + rule.nonterminal];
      const Cost cost = costFrom(rule, 0, cheapest);
      changed |= cost < known;
      known = std::min(known, cost);
    }
  }
  return cheapest;
}

Completion::Completion(const Tables& tables, StackPool& pool, std::vector<Cost> insertion)
    : tables_(tables), pool_(pool), insertion_(std::move(insertion)) {
  const std::vector<Cost> cheapest = cheapestStrings(tables, insertion_);
  for (const ParserDescription::Item& item : tables.items)
    restOfItem_.push_back(costFrom(tables.rules[item.rule], item.dot, cheapest));
  forgetStacks();
}

void Completion::forgetStacks() {
  afterGoto_.assign(1, infiniteCost);
  firstCost_.clear();
}

/// The cost to finish `below` with `top` pushed on it: finish a rule that `top` is in the middle
/// of, then go on from where its reduction leads.
Cost Completion::costWith(StackId below, LrState top) const {
  Cost best = infiniteCost;
  for (std::uint32_t number = tables_.firstItem[top]; number < tables_.firstItem[top + 1];
       ++number) {
    const auto [rule, dot] = tables_.items[number];
    const std::uint32_t nonterminal = tables_.rules[rule].nonterminal;
    if (nonterminal == 0) {
      best = std::min(best, restOfItem_[number]);
    } else if (const StackId start = pool_.pop(below, dot - 1); start != StackPool::bottom) {
      const auto state = static_cast<LrState>(pool_.top(start));
      if (const std::uint32_t index = tables_.findGoto(state, nonterminal)) {
        const Cost after =
            afterGoto_[firstCost_[indexOf(start)] + index - tables_.firstGoto[state]];
        best = std::min(best, plus(restOfItem_[number], after));
      }
    }
  }
  return best;
}

void Completion::learn(StackId stack) {
  firstCost_.resize(pool_.size());
  llvm::SmallVector<StackId, 16> unlearnt;
  for (; stack != StackPool::bottom && firstCost_[indexOf(stack)] == 0; stack = pool_.pop(stack, 1))
    unlearnt.push_back(stack);
  while (!unlearnt.empty()) {
    stack = unlearnt.pop_back_val();
    assert(pool_.isKnown(pool_.top(stack)));
    const auto gotos = tables_.gotosOf(static_cast<LrState>(pool_.top(stack)));
    const std::size_t first = afterGoto_.size();
    firstCost_[indexOf(stack)] = static_cast<std::uint32_t>(first);
    afterGoto_.resize(first + gotos.size(), infiniteCost);
    // The gotos of one state depend on each other, in an order that the rules mostly follow one
    // way or the other.
    for (bool changed = true, upwards = true; std::exchange(changed, false); upwards = !upwards) {
      for (std::size_t done = 0; done < gotos.size(); ++done) {
        const std::size_t step = upwards ? done : gotos.size() - 1 - done;
        const Cost cost = costWith(stack, gotos[step].target);
        changed |= cost < afterGoto_[first + step];
        afterGoto_[first + step] = std::min(afterGoto_[first + step], cost);
      }
    }
  }
}

Cost Completion::lowerBound(StackId stack) {
  assert(pool_.isKnown(pool_.top(stack)));
  const StackId below = pool_.pop(stack, 1);
  learn(below);
  return costWith(below, static_cast<LrState>(pool_.top(stack)));
}

std::optional<std::vector<TokenClass>> Completion::complete(StackId stack, std::size_t detours) {
  struct Step {
    StackId stack;
    Cost cost;
    std::uint32_t previous;
    TokenClass inserted;
    bool tried;
  };
  std::vector<Step> steps{{stack, 0, 0, endClass, false}};
  HashMap<StackId, Cost> cheapest;
  cheapest[stack] = 0;
  // The estimated total, then the newest first: among ties the search goes deep.
  using Key = std::pair<Cost, std::uint32_t>;
  std::priority_queue<Key, std::vector<Key>, std::greater<>> queue;
  queue.emplace(lowerBound(stack), ~0U);
  std::vector<TokenClass> order;
  for (TokenClass label = 0; label < tables_.classCount; ++label)
    if (insertion_[label] < infiniteCost)
      order.push_back(label);

  std::size_t depth = 0;
  for (StackId rest = stack; rest != StackPool::bottom; rest = pool_.pop(rest, 1))
    ++depth;
  const std::size_t mostSteps = detours + 16 * std::min<std::size_t>(queue.top().first, depth);
  const std::uint64_t lastDescent =
      pool_.descents() + (8 + 4 * order.size()) * (mostSteps + 2 * depth);
  while (!queue.empty() && queue.top().first < infiniteCost && steps.size() < mostSteps &&
         pool_.descents() < lastDescent) {
    const Cost total = queue.top().first;
    const std::uint32_t number = ~queue.top().second;
    const Step from = steps[number];
    // A step is first tried only until one insertion keeps to the estimate, and stays queued.
    if (std::exchange(steps[number].tried, true))
      queue.pop();
    if (pool_.machineAt(from.stack).finish()) {
      std::vector<TokenClass> inserted;
      for (std::uint32_t step = number; step != 0; step = steps[step].previous)
        inserted.push_back(steps[step].inserted);
      std::reverse(inserted.begin(), inserted.end());
      return inserted;
    }
    for (auto label = order.begin(); label != order.end(); ++label) {
      StackPool::Machine machine = pool_.machineAt(from.stack);
      if (machine.feed(*label) != Fed::Shifted)
        continue;
      const Step next{pool_.stackOf(machine), plus(from.cost, insertion_[*label]), number, *label,
                      false};
      Cost& known = cheapest.tryEmplace(next.stack, infiniteCost).first->second;
      if (next.cost >= known)
        continue;
      known = next.cost;
      const Cost estimate = plus(next.cost, lowerBound(next.stack));
      queue.emplace(estimate, ~static_cast<std::uint32_t>(steps.size()));
      steps.push_back(next);
      if (estimate <= total && !from.tried) {
        std::rotate(order.begin(), label, label + 1);
        break;
      }
    }
  }
  return std::nullopt;
}

} // namespace emend::inline grammar_impl
