// The chart holds costs and no derivations. One is read back from the top down, by finding for each
// nonterminal a rule and a split that give its cost. The chart does not know which conflicts Bison
// resolved, so the real tables check each token of the result.
#include "repair/chart/ChartSearch.h"

#include "repair/chart/Chart.h"

namespace emend::inline repair_impl {
namespace {

/// The nonterminal that a whole input must be, from `$accept: [start token] symbol $end`.
std::optional<std::uint32_t> sentenceSymbol(const RepairTask& task) {
  const Tables& tables = task.tables;
  const TokenKind start = GrammarAccess::startToken(task.workspace.grammar);
  const std::size_t index = start == endToken ? 0 : 1;
  for (const auto& [nonterminal, right] : tables.rules)
    if (nonterminal == 0 && right.size() == index + 2 && right[index] >= tables.classCount &&
        (start == endToken || right[0] == tables.classOf[start]))
      return right[index];
  return std::nullopt;
}

/// Reads one cheapest derivation out of a chart, from left to right.
class Tracer {
public:
  Tracer(RepairTask& task, const RuleTrie& trie, Chart& chart)
      : task_(task), trie_(trie), chart_(chart) {}

  /// The edits, if the parser accepts what they make.
  std::optional<Lattice> trace(std::uint32_t symbol) {
    Lattice path;
    StackPool::Machine parser = task_.workspace.pool.machineAt(task_.start().candidates[0].stack);
    pending_.push_back({symbol, {0, chart_.graph().size() - 1}, std::nullopt});
    for (std::size_t pieces = 0; !pending_.empty(); ++pieces) {
      const Piece piece = pending_.back();
      pending_.pop_back();
      if (piece.symbol >= task_.tables.classCount) {
        if (pieces >= task_.limits.chartPieces || !expand(piece))
          return std::nullopt;
        continue;
      }
      if (piece.symbol != endClass &&
          parser.feed(static_cast<TokenClass>(piece.symbol)) != Fed::Shifted)
        return std::nullopt;
      if (piece.edit)
        path.nodes.push_back(
            {static_cast<Lattice::NodeId>(path.nodes.size() - 1), Lattice::none, *piece.edit});
    }
    return parser.finish() ? std::optional(std::move(path)) : std::nullopt;
  }

private:
  /// A nonterminal with its stretch, or a token class (endClass for none) with its edit.
  struct Piece {
    std::uint32_t symbol;
    Window stretch;
    std::optional<Edit> edit;
  };

  /// Puts the parts of the nonterminal's cheapest rule on the stack, the last one first.
  bool expand(const Piece& piece) {
    chart_.revisit(piece.stretch);
    for (const RuleTrie::Rule& rule : trie_.rules) {
      if (task_.tables.classCount + rule.nonterminal != piece.symbol ||
          chart_.prefixCost(rule.prefix, piece.stretch.end) !=
              chart_.cost(piece.symbol, piece.stretch))
        continue;
      Window rest = piece.stretch;
      for (std::uint32_t prefix = rule.prefix; prefix != 0 || rest.size() != 0;) {
        if (prefix != 0 && takeLastSymbol(prefix, rest))
          prefix = trie_.prefixes[prefix].parent;
        else if (!takeArc(prefix, endClass, chart_.prefixCost(prefix, rest.end), rest))
          return false;
      }
      return true;
    }
    return false;
  }

  /// Takes an arc off the end of `rest`, if one gives `label` after the prefix `before` for `cost`.
  bool takeArc(std::uint32_t before, TokenClass label, std::int64_t cost, Window& rest) {
    // Going backwards lets a mend win over a replacement of the same cost.
    for (const InputGraph::Arc& arc : llvm::reverse(chart_.graph()[rest.end].arcs)) {
      const InputGraph::Passage passage = chart_.graph().pass(arc, label);
      if (arc.from < rest.begin ||
          chart_.prefixCost(before, arc.from) + std::int64_t{passage.cost} != cost)
        continue;
      pending_.push_back({label, {}, passage.edit});
      rest.end = arc.from;
      return true;
    }
    return false;
  }

  /// False if the cheapest way ends in a deletion.
  bool takeLastSymbol(std::uint32_t prefix, Window& rest) {
    const auto [parent, symbol] = trie_.prefixes[prefix];
    const std::int64_t cost = chart_.prefixCost(prefix, rest.end);
    const auto take = [&, parent = parent, symbol = symbol](std::size_t middle, std::int64_t own,
                                                            std::optional<Edit> edit) {
      if (chart_.prefixCost(parent, middle) + own != cost)
        return false;
      pending_.push_back({symbol, {middle, std::exchange(rest.end, middle)}, edit});
      return true;
    };
    if (symbol >= task_.tables.classCount) {
      for (std::size_t middle = rest.begin; middle <= rest.end; ++middle)
        if (take(middle, chart_.cost(symbol, {middle, rest.end}), std::nullopt))
          return true;
      return false;
    }
    if (symbol == endClass)
      return take(rest.end, 0, std::nullopt);
    // Going backwards, insertions come first, so that they stand as late as they can.
    const TokenKind kind = task_.workspace.costs().insertions()[symbol].kind;
    return take(rest.end, chart_.emptyCost(symbol, rest.end),
                Edit{Operation::Insert, kind, chart_.graph()[rest.end].index}) ||
           takeArc(parent, static_cast<TokenClass>(symbol), cost, rest);
  }

  RepairTask& task_;
  const RuleTrie& trie_;
  Chart& chart_;
  std::vector<Piece> pending_;
};

} // namespace

std::optional<std::uint64_t> stepsForChart(const RepairTask& task) {
  if (!task.isWholeText() || !Chart::suits(task) || !sentenceSymbol(task))
    return std::nullopt;
  return Chart::stepsFor(task, RuleTrie(task.tables));
}

std::optional<Solution> searchByChart(RepairTask& task) {
  assert(stepsForChart(task));
  const RuleTrie trie(task.tables);
  Chart chart(task, trie);
  if (!chart.fill())
    return std::nullopt;
  const std::uint32_t sentence = *sentenceSymbol(task);
  const auto cost = static_cast<Cost>(chart.cost(sentence, {0, chart.graph().size() - 1}));
  task.witnesses.add({{0, task.end}, cost, Evidence::Method::Rules});
  if (cost == static_cast<Cost>(chart.ceiling()))
    return std::nullopt;
  std::optional<Lattice> path = Tracer(task, trie, chart).trace(sentence);
  if (!path)
    return std::nullopt;
  return Solution{std::move(*path), cost};
}

} // namespace emend::inline repair_impl
