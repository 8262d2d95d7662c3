#pragma once

#include "emend/regular/Difference.h"
#include "regular/RuleTable.h"

namespace emend::inline regular_impl {

/// The automaton of all edit strings that turn a word of one language into a word of another, as an
/// edit system allows them. Its arcs are made when they are asked for.
class Product {
public:
  struct Node {
    Nfa::State from = 0;
    Nfa::State to = 0;
    std::uint32_t system = 0;
  };

  /// A rule, narrowed to the symbols that both automata can read here.
  struct Step {
    EditRule::Kind kind = EditRule::Kind::Keep;
    SymbolRange first;
    SymbolRange second;
    Weight weight = 0;
  };

  /// Requires normalized automata. All three must outlive the product.
  Product(const Nfa& from, const Nfa& to, const EditSystem& system)
      : from_(from), to_(to), rules_(*system.table_) {}

  const Nfa& from() const { return from_; }
  const Nfa& to() const { return to_; }

  /// How many nodes there could be. It is a real number because it may be vast.
  double nodeCount() const {
    return static_cast<double>(from_.stateCount() * to_.stateCount()) *
           static_cast<double>(rules_.stateCount());
  }

  /// Requires nodeCount() < 2^63. If both automata are acyclic, every step raises the index.
  std::uint64_t indexOf(Node node) const {
    return (node.from * to_.stateCount() + node.to) * rules_.stateCount() + node.system;
  }

  Node nodeAt(std::uint64_t index) const {
    const std::uint64_t pair = index / rules_.stateCount();
    return {static_cast<Nfa::State>(pair / to_.stateCount()),
            static_cast<Nfa::State>(pair % to_.stateCount()),
            static_cast<std::uint32_t>(index % rules_.stateCount())};
  }

  bool isFinal(Node node) const {
    return from_.isFinal(node.from) && to_.isFinal(node.to) && rules_.isFinal(node.system);
  }

  /// Calls visit(step, target) for the steps from `node` that weigh at most `slack`. Returns how
  /// many rules and arcs it looked at.
  template <typename Visit>
  std::size_t forEachStep(Node node, Weight slack, const Visit& visit) const {
    std::size_t work = 1;
    for (const Nfa::Arc& read : from_.arcs(node.from))
      rules_.forEachReader(node.system, read.symbols, slack, [&](const RuleTable::Entry& entry) {
        work += applyReader(node, read, entry, visit);
      });
    rules_.forEachInsertion(node.system, slack, [&](const RuleTable::Entry& entry) {
      work += forEachOverlap(to_, node.to, entry.rule.first, [&](SymbolRange range, auto target) {
        visit(Step{entry.rule.kind, range, range, entry.weight},
              Node{node.from, target, entry.rule.target});
      });
    });
    return work;
  }

private:
  static std::optional<SymbolRange> overlap(SymbolRange a, SymbolRange b) {
    const SymbolRange both{std::max(a.first, b.first), std::min(a.last, b.last)};
    return both.first <= both.last ? std::optional(both) : std::nullopt;
  }

  static bool canDiffer(SymbolRange a, SymbolRange b) { return a != b || a.first != a.last; }

  template <typename Visit>
  static std::size_t forEachOverlap(const Nfa& nfa, Nfa::State state, SymbolRange range,
                                    const Visit& visit) {
    std::size_t work = 1;
    for (const Nfa::Arc& arc : nfa.arcs(state)) {
      if (arc.symbols.first > range.last)
        break;
      ++work;
      if (const std::optional<SymbolRange> both = overlap(arc.symbols, range))
        visit(*both, arc.target);
    }
    return work;
  }

  template <typename Visit>
  std::size_t applyReader(Node node, const Nfa::Arc& read, const RuleTable::Entry& entry,
                          const Visit& visit) const {
    const EditRule& rule = entry.rule;
    const std::optional<SymbolRange> symbols = overlap(read.symbols, rule.first);
    if (!symbols)
      return 1;
    const auto take = [&](SymbolRange first, SymbolRange second, Nfa::State from, Nfa::State to) {
      if (!takesTwoSymbols(rule.kind) || canDiffer(first, second))
        visit(Step{rule.kind, first, second, entry.weight}, Node{from, to, rule.target});
    };
    std::size_t work = 1;
    if (rule.kind == EditRule::Kind::Keep)
      work += forEachOverlap(to_, node.to, *symbols, [&](SymbolRange kept, Nfa::State to) {
        take(kept, kept, read.target, to);
      });
    else if (rule.kind == EditRule::Kind::Delete)
      take(*symbols, *symbols, read.target, node.to);
    else if (rule.kind == EditRule::Kind::Replace)
      work += forEachOverlap(to_, node.to, rule.second, [&](SymbolRange written, Nfa::State to) {
        take(*symbols, written, read.target, to);
      });
    else
      forEachOverlap(from_, read.target, rule.second, [&](SymbolRange next, Nfa::State from) {
        work += forEachOverlap(to_, node.to, next, [&](SymbolRange second, Nfa::State between) {
          forEachOverlap(to_, between, *symbols,
                         [&](SymbolRange first, Nfa::State to) { take(first, second, from, to); });
        });
      });
    return work;
  }

  const Nfa& from_;
  const Nfa& to_;
  const RuleTable& rules_;
};

/// The words and edits of an accepting path, with a sample for each range.
Difference witnessOf(std::span<const Product::Step> path);

/// Says that the edit system cannot turn the one side into the other.
Error noEditString();

} // namespace emend::inline regular_impl
