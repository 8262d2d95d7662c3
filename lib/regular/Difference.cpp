#include "emend/regular/Difference.h"

#include "automata/Normalize.h"
#include "automata/SymbolSet.h"
#include "emend/regular/Nearest.h"
#include "emend/regular/Wagner.h"
#include "regular/ProductSearch.h"

namespace emend {
namespace {

/// Two symbols from each stretch of the alphabet that no arc divides. One of the two differs from
/// any symbol that one cares to name.
std::vector<Symbol> representatives(const Nfa& nfa) {
  std::vector<Symbol> symbols;
  for (Nfa::State state = 0; state < nfa.stateCount(); ++state)
    for (const Nfa::Arc& arc : nfa.arcs(state)) {
      symbols.push_back(arc.symbols.first);
      if (arc.symbols.last > arc.symbols.first)
        symbols.push_back(arc.symbols.first + 1);
    }
  std::sort(symbols.begin(), symbols.end());
  symbols.erase(std::unique(symbols.begin(), symbols.end()), symbols.end());
  return symbols;
}

/// The edit strings of `metric` that are sure to change a word.
///
/// For Hamming's that is any with an edit in it. With deletions it is not: deleting `a` and
/// inserting it again changes nothing. But a common prefix never affects these distances, so the
/// first edit may be taken to stand where the words first differ. By symmetry it is no insertion.
/// If it deletes x, then deletions may go on until the other word ends or goes on with a symbol
/// other than x. Had they led to a replacement or an insertion, a replacement could have come first
/// at no greater cost. So a state that remembers x is all that it takes.
Result<EditSystem> alteringEdits(const Nfa& nfa, Metric metric) {
  using enum EditRule::Kind;
  constexpr std::uint32_t same = 0;
  constexpr std::uint32_t different = 1;
  constexpr SymbolRange any{0, lastSymbol};
  std::vector<EditRule> rules = rulesOf(metric, different);
  std::vector<std::uint32_t> finalStates{different};
  rules.push_back({Keep, same, same, any, any, 0});
  rules.push_back({Replace, same, different, any, any, 1});
  if (metric == Metric::Damerau)
    rules.push_back({Swap, same, different, any, any, 1});
  if (metric != Metric::Hamming)
    for (const Symbol deleted : representatives(nfa)) {
      const std::uint32_t deleting = finalStates.emplace_back(finalStates.size() + 1);
      rules.push_back({Delete, same, deleting, {deleted, deleted}, any, 1});
      rules.push_back({Delete, deleting, deleting, any, any, 1});
      for (const SymbolRange others : complement({{deleted, deleted}})) {
        rules.push_back({Keep, deleting, different, others, any, 0});
        if (metric == Metric::Damerau)
          rules.push_back({Swap, deleting, different, any, others, 1});
      }
    }
  return EditSystem::create(std::move(rules), finalStates);
}

/// The graph without its labels, with the same numbers for its states.
Nfa shapeOf(const ProductGraph& graph) {
  Nfa shape;
  while (shape.stateCount() < graph.vertices.size())
    shape.addState();
  for (Nfa::State target = 0; target < graph.vertices.size(); ++target)
    for (auto edge = graph.vertices[target].edge; edge != graph.none; edge = graph.edges[edge].next)
      shape.addEmptyArc(graph.edges[edge].source, target);
  for (const std::uint32_t vertex : graph.finals)
    shape.addFinal(vertex);
  return shape;
}

/// The live part of a whole product. Requires that vertex 0 is its only start.
Result<EditSystem> systemOf(const ProductGraph& graph) {
  const std::vector<bool> live = liveStates(shapeOf(graph));
  std::vector<std::uint32_t> numbers(live.size());
  for (std::size_t vertex = 1; vertex < live.size(); ++vertex)
    numbers[vertex] = numbers[vertex - 1] + live[vertex - 1];
  std::vector<EditRule> rules;
  for (std::size_t target = 0; target < live.size(); ++target)
    for (auto index = graph.vertices[target].edge; live[target] && index != graph.none;) {
      const auto& [step, source, next] = graph.edges[index];
      rules.push_back({step.kind, numbers[source], numbers[target], step.first, step.second,
                       costOf(step.weight)});
      index = next;
    }
  std::stable_sort(rules.begin(), rules.end(),
                   [](const EditRule& a, const EditRule& b) { return a.source < b.source; });
  std::vector<std::uint32_t> finalStates(graph.finals.size());
  std::transform(graph.finals.begin(), graph.finals.end(), finalStates.begin(),
                 [&](std::uint32_t vertex) { return numbers[vertex]; });
  return EditSystem::create(std::move(rules), finalStates);
}

/// The word that a normalized automaton spells, if it is a plain chain.
std::optional<Word> onlyWordOf(const Nfa& nfa) {
  Word word;
  for (Nfa::State state = 0; state + 1 < nfa.stateCount(); ++state) {
    const std::span<const Nfa::Arc> arcs = nfa.arcs(state);
    if (nfa.isFinal(state) || arcs.size() != 1 || arcs[0].target != state + 1 ||
        arcs[0].symbols.first != arcs[0].symbols.last)
      return std::nullopt;
    word += arcs[0].symbols.first;
  }
  if (nfa.starts().size() != 1 || !isAcyclic(nfa))
    return std::nullopt;
  return word;
}

Result<Difference> byWagner(Word word, const Nfa& language) {
  Result<Correction> correction = WagnerCorrector::create(language)->correct(word);
  if (!correction)
    return correction.error();
  return Difference{std::move(word), std::move(*correction)};
}

Result<Nfa> normalizeToOneStart(const Nfa& nfa) {
  if (nfa.starts().size() < 2)
    return normalize(nfa);
  Nfa joined;
  while (joined.stateCount() <= nfa.stateCount())
    joined.addState();
  const auto start = static_cast<Nfa::State>(nfa.stateCount());
  joined.addStart(start);
  for (const Nfa::State state : nfa.starts())
    joined.addEmptyArc(start, state);
  for (Nfa::State state = 0; state < nfa.stateCount(); ++state) {
    if (nfa.isFinal(state))
      joined.addFinal(state);
    for (const Nfa::Arc& arc : nfa.arcs(state))
      joined.addArc(state, arc.symbols, arc.target);
  }
  return normalize(joined);
}

} // namespace

Result<Difference> difference(const Nfa& from, const Nfa& to, const EditSystem& system) {
  const Result<Nfa> left = normalize(from);
  const Result<Nfa> right = normalize(to);
  if (!left || !right)
    return (left ? right : left).error();
  const Product product(*left, *right, system);
  if (product.nodeCount() <= largestSweep && isAcyclic(*left) && isAcyclic(*right))
    return lightestBySweep(product);
  // For a long word, Wagner's table needs far less memory than a search.
  if (system.metric() == Metric::Levenshtein && left->stateCount() > NearestFinder::longInput)
    if (std::optional<Word> word = onlyWordOf(*left))
      return byWagner(std::move(*word), *right);
  return lightestBySearch(product);
}

Result<Difference> innerDistance(const Nfa& language, Metric metric) {
  const Result<Nfa> nfa = normalize(language);
  if (!nfa)
    return nfa.error();
  const Result<EditSystem> system = alteringEdits(*nfa, metric);
  if (!system)
    return system.error();
  Result<Difference> found = lightestBySearch(Product(*nfa, *nfa, *system));
  if (!found && found.error().message == noEditString().message)
    return Error{metric == Metric::Hamming ? "the language has no two words of the same length"
                                           : "the language has only one word"};
  return found;
}

Result<EditSystem> editStrings(const Nfa& from, const Nfa& to, const EditSystem& system) {
  const Result<Nfa> left = normalizeToOneStart(from);
  const Result<Nfa> right = normalizeToOneStart(to);
  if (!left || !right)
    return (left ? right : left).error();
  const Result<ProductGraph> graph = search(Product(*left, *right, system), {.margin = endless});
  if (!graph)
    return graph.error();
  return systemOf(*graph);
}

} // namespace emend
