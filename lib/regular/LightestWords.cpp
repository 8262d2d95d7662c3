// Words are grown backwards from the final vertices. The weight of the lightest path to a vertex is
// known, so the search never strays, and paths that write the same ending are merged.
#include "automata/Normalize.h"
#include "regular/ProductSearch.h"
#include "support/HashMap.h"

#include <queue>
#include <tuple>

namespace emend::inline regular_impl {
namespace {

/// Wildcards and negated classes, whose members nobody wants listed.
bool isVague(SymbolRange range) {
  return range.first == 0 || range.last - range.first >= 256;
}

class WordSearch {
public:
  WordSearch(const ProductGraph& graph, Weight margin)
      : graph_(graph), ceiling_(graph.vertices[graph.finals[0]].weight + margin) {}

  Result<std::vector<Correction>> run(std::size_t limit, Ties ties) {
    for (const std::uint32_t vertex : graph_.finals)
      offer({vertex});
    std::vector<Correction> words;
    HashSet<std::uint32_t> written;
    while (!queue_.empty() && std::get<0>(queue_.top()) <= ceiling_ &&
           (ties == Ties::All || words.size() < limit)) {
      if (tails_.size() > largestSearch)
        return searchTooLarge();
      const std::uint32_t index = std::get<2>(queue_.top());
      queue_.pop();
      const Tail tail = tails_[index];
      if (!expanded_.insert({tail.vertex, tail.ending}))
        continue;
      const ProductGraph::Vertex& vertex = graph_.vertices[tail.vertex];
      if (vertex.depth == 0 && written.insert(tail.ending)) {
        words.push_back(correctionOf(index));
        ceiling_ = words.size() == limit ? tail.weight : ceiling_;
      }
      for (std::uint32_t edge = vertex.edge; edge != none; edge = graph_.edges[edge].next)
        extend(index, edge);
    }
    return words;
  }

private:
  static constexpr std::uint32_t none = ProductGraph::none;

  /// A path from `vertex` to a final one.
  struct Tail {
    std::uint32_t vertex = 0;
    /// Identifies the symbols that it writes; 0 if there are none.
    std::uint32_t ending = 0;
    Weight weight = 0;
    std::uint32_t firstEdge = none;
    /// What that edge writes, if it had a choice.
    Symbol chosen = noSymbol;
    std::uint32_t rest = none;
  };

  void offer(const Tail& tail) {
    const ProductGraph::Vertex& vertex = graph_.vertices[tail.vertex];
    if (vertex.weight + tail.weight > ceiling_)
      return;
    queue_.emplace(vertex.weight + tail.weight, vertex.depth,
                   static_cast<std::uint32_t>(tails_.size()));
    tails_.push_back(tail);
  }

  std::uint32_t prepend(Symbol symbol, std::uint32_t ending) {
    return endings_.tryEmplace({symbol, ending}, endings_.size() + 1).first->second;
  }

  void extend(std::uint32_t rest, std::uint32_t edge) {
    const Product::Step& step = graph_.edges[edge].step;
    const std::uint32_t ending = tails_[rest].ending;
    const auto write = [&](std::uint32_t longer, Symbol chosen) {
      offer({graph_.edges[edge].source, longer, tails_[rest].weight + step.weight, edge, chosen,
             rest});
    };
    if (step.kind == EditRule::Kind::Delete)
      return write(ending, noSymbol);
    if (step.kind == EditRule::Kind::Swap)
      return write(prepend(step.second.first, prepend(step.first.first, ending)), noSymbol);
    const Symbol avoided = step.kind == EditRule::Kind::Replace ? step.first.first : noSymbol;
    SymbolRange choices = step.second;
    if (isVague(choices))
      choices.first = choices.last = sampleOf(choices, avoided);
    for (Symbol symbol = choices.first; symbol <= choices.last; ++symbol)
      if (symbol != avoided)
        write(prepend(symbol, ending), symbol);
  }

  Correction correctionOf(std::uint32_t index) const {
    std::vector<Product::Step> path;
    for (; tails_[index].rest != none; index = tails_[index].rest) {
      Product::Step& step = path.emplace_back(graph_.edges[tails_[index].firstEdge].step);
      if (const Symbol chosen = tails_[index].chosen; chosen != noSymbol)
        (takesTwoSymbols(step.kind) ? step.second : step.first) = {chosen, chosen};
    }
    return witnessOf(path).correction;
  }

  /// Among equal weights the tail nearest to a start goes first, so that one word is finished
  /// before the next is begun.
  using Rank = std::tuple<Weight, std::uint32_t, std::uint32_t>;

  const ProductGraph& graph_;
  Weight ceiling_;
  std::vector<Tail> tails_;
  std::priority_queue<Rank, std::vector<Rank>, std::greater<>> queue_;
  HashSet<std::pair<std::uint32_t, std::uint32_t>> expanded_;
  HashMap<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> endings_;
};

} // namespace

Result<std::vector<Correction>> lightestWords(const ProductGraph& graph, std::size_t limit,
                                              Ties ties, Weight margin) {
  return WordSearch(graph, margin).run(limit, ties);
}

} // namespace emend::inline regular_impl
