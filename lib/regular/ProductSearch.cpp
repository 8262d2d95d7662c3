#include "regular/ProductSearch.h"

#include "support/HashMap.h"

#include <map>

namespace emend::inline regular_impl {
namespace {

class Search {
public:
  Search(const Product& product, SearchScope scope) : product_(product), scope_(scope) {}

  Result<ProductGraph> run() {
    for (const Nfa::State from : product_.from().starts())
      for (const Nfa::State to : product_.to().starts()) {
        improve(vertexOf({from, to, 0}), 0, 0);
        if (nodes_.size() > largestSearch)
          return searchTooLarge();
      }
    for (; !buckets_.empty() && buckets_.begin()->first <= scope_.ceiling;
         buckets_.erase(buckets_.begin())) {
      auto& [weight, bucket] = *buckets_.begin();
      while (!bucket.empty()) {
        const std::uint32_t vertex = bucket.back();
        bucket.pop_back();
        if (graph_.vertices[vertex].weight != weight)
          continue;
        if (product_.isFinal(nodes_[vertex])) {
          graph_.finals.push_back(vertex);
          if (!scope_.margin)
            return std::move(graph_);
        }
        expand(vertex, weight);
        if (graph_.edges.size() > largestSearch || work_ > mostSearchWork)
          return searchTooLarge();
      }
    }
    if (graph_.finals.empty())
      return noEditString();
    return std::move(graph_);
  }

private:
  std::uint32_t vertexOf(Product::Node node) {
    const auto [entry, isNew] =
        vertices_.tryEmplace(product_.indexOf(node), static_cast<std::uint32_t>(nodes_.size()));
    if (isNew) {
      nodes_.push_back(node);
      graph_.vertices.emplace_back();
    }
    return entry->second;
  }

  void improve(std::uint32_t vertex, Weight weight, std::uint32_t depth) {
    graph_.vertices[vertex].weight = weight;
    graph_.vertices[vertex].depth = depth;
    buckets_[weight].push_back(vertex);
    if (product_.isFinal(nodes_[vertex]))
      scope_.ceiling = std::min(scope_.ceiling, weight + scope_.margin.value_or(0));
  }

  void expand(std::uint32_t source, Weight weight) {
    const auto relax = [&](const Product::Step& step, Product::Node node) {
      if (graph_.edges.size() > largestSearch)
        return;
      const std::uint32_t target = vertexOf(node);
      ProductGraph::Vertex& vertex = graph_.vertices[target];
      const Weight offered = weight + step.weight;
      if (offered < vertex.weight)
        improve(target, offered, graph_.vertices[source].depth + 1);
      else if (!scope_.margin || offered - vertex.weight > *scope_.margin)
        return;
      if (!scope_.margin && vertex.edge != ProductGraph::none) {
        graph_.edges[vertex.edge] = {step, source};
        return;
      }
      graph_.edges.push_back({step, source, vertex.edge});
      vertex.edge = static_cast<std::uint32_t>(graph_.edges.size() - 1);
    };
    work_ += product_.forEachStep(nodes_[source], scope_.ceiling - weight, relax);
  }

  const Product& product_;
  SearchScope scope_;
  ProductGraph graph_;
  std::vector<Product::Node> nodes_;
  HashMap<std::uint64_t, std::uint32_t> vertices_;
  std::map<Weight, std::vector<std::uint32_t>> buckets_;
  std::size_t work_ = 0;
};

} // namespace

Error searchTooLarge() {
  return {"the search is too large: the limit is " + std::to_string(largestSearch) +
          " steps held and " + std::to_string(mostSearchWork) + " tried"};
}

Result<ProductGraph> search(const Product& product, SearchScope scope) {
  if (product.nodeCount() >= 0x1p63)
    return searchTooLarge();
  return Search(product, scope).run();
}

Result<Difference> lightestBySearch(const Product& product) {
  const Result<ProductGraph> graph = search(product);
  if (!graph)
    return graph.error();
  std::vector<Product::Step> path;
  for (std::uint32_t vertex = graph->finals[0]; graph->vertices[vertex].depth > 0;) {
    const ProductGraph::Edge& edge = graph->edges[graph->vertices[vertex].edge];
    path.push_back(edge.step);
    vertex = edge.source;
  }
  std::reverse(path.begin(), path.end());
  return witnessOf(path);
}

// The sweep runs from the last node to the first and finds the weight that remains from each. The
// path is then read off forwards, with no links stored.
Result<Difference> lightestBySweep(const Product& product) {
  std::vector<Weight> remaining(static_cast<std::size_t>(product.nodeCount()));
  std::size_t work = 0;
  for (std::size_t index = remaining.size(); index-- > 0;) {
    const Product::Node node = product.nodeAt(index);
    Weight best = product.isFinal(node) ? 0 : endless;
    work += product.forEachStep(node, endless, [&](const Product::Step& step, Product::Node next) {
      best = std::min(best, step.weight + remaining[product.indexOf(next)]);
    });
    if (work > mostSearchWork)
      return searchTooLarge();
    remaining[index] = best;
  }

  Product::Node node;
  Weight left = endless;
  for (const Nfa::State from : product.from().starts())
    for (const Nfa::State to : product.to().starts())
      if (const Weight weight = remaining[product.indexOf({from, to, 0})]; weight < left) {
        left = weight;
        node = {from, to, 0};
      }
  if (left == endless)
    return noEditString();
  std::vector<Product::Step> path;
  for (; left > 0 || !product.isFinal(node); left -= path.back().weight) {
    const std::size_t length = path.size();
    product.forEachStep(node, left, [&](const Product::Step& step, Product::Node next) {
      if (path.size() == length && step.weight + remaining[product.indexOf(next)] == left) {
        path.push_back(step);
        node = next;
      }
    });
  }
  return witnessOf(path);
}

} // namespace emend::inline regular_impl
