#pragma once

#include "regular/Product.h"

namespace emend::inline regular_impl {

/// The part of a product that a search has reached, with the ways into each node.
struct ProductGraph {
  static constexpr std::uint32_t none = UINT32_MAX;

  struct Vertex {
    /// Of the lightest path from a start.
    Weight weight = endless;
    /// The first of a list. A start has none, unless a cycle leads back to it.
    std::uint32_t edge = none;
    /// The steps in one lightest path; 0 for a start.
    std::uint32_t depth = 0;
  };

  struct Edge {
    Product::Step step;
    std::uint32_t source = 0;
    /// Another edge into the same vertex.
    std::uint32_t next = none;
  };

  /// The starts come first.
  std::vector<Vertex> vertices;
  std::vector<Edge> edges;
  /// Lightest first.
  std::vector<std::uint32_t> finals;
};

struct SearchScope {
  /// No accepting path is wanted that weighs more.
  Weight ceiling = endless;
  /// If set, all accepting paths that weigh at most this much more than the lightest are kept.
  /// Otherwise one lightest path is.
  std::optional<Weight> margin;
};

/// Dijkstra's algorithm, which makes only the nodes that it reaches. Nodes of equal weight share a
/// bucket, so with costs of 0 and 1 it is Kari's linear walk with two queues. An error means that
/// there is no accepting path, or that the search grew too large.
Result<ProductGraph> search(const Product& product, SearchScope scope = {});

/// A lightest accepting path, by search().
Result<Difference> lightestBySearch(const Product& product);

/// A lightest accepting path, in one linear sweep over all nodes. Requires acyclic automata and at
/// most `largestSweep` nodes.
Result<Difference> lightestBySweep(const Product& product);
inline constexpr double largestSweep = 1 << 25;

/// Whether words past the limit are given if they weigh as much as the last one within it.
enum class Ties : std::uint8_t { Cut, All };

/// The distinct words that the paths of `graph` write, lightest first, up to `limit` of them and
/// within `margin` of the lightest. Requires a graph whose paths all read one word.
Result<std::vector<Correction>> lightestWords(const ProductGraph& graph, std::size_t limit,
                                              Ties ties, Weight margin);

/// The most edges or partial words that a search may hold.
inline constexpr std::size_t largestSearch = 16'000'000;
/// The most rules and arcs that a search or sweep may look at.
inline constexpr std::size_t mostSearchWork = 2'000'000'000;
Error searchTooLarge();

} // namespace emend::inline regular_impl
