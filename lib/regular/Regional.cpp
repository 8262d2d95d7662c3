// Recognition leaves a trail of items, each in the innermost region that is open at its state. The
// regions then take turns, innermost first, to try one more edit on each of their items. What
// passes a region's drain is recognised as usual. If it halts again in a region that holds the old
// one, the new error was precipitated by the repair: the wider region takes over the items, with
// their error counters. If it halts in a region of its own, that error is independent and goes
// first. All regions share one table of items, so widening repeats no work.
#include "emend/regular/Regional.h"

#include "regular/ProductSearch.h"
#include "regular/Rank.h"
#include "support/HashMap.h"

#include <set>

namespace emend {
namespace {

using State = Nfa::State;
using Kind = EditRule::Kind;

class Repair {
public:
  Repair(const RegionalRepairer& repairer, const Lexicon& lexicon, WordView input,
         RepairScope scope)
      : repairer_(repairer), lexicon_(lexicon), nfa_(lexicon.automaton()), input_(input),
        scope_(scope), regions_{{static_cast<State>(nfa_.stateCount())}} {}

  Result<WordRepair> run() {
    items_.push_back({0, 0});
    graph_.vertices.push_back({0});
    table_[{0, 0}] = 0;
    recognize(0, 0, true);
    while (graph_.finals.empty()) {
      const std::uint32_t region = ~turns_.begin()->second;
      turns_.erase(turns_.begin());
      ++regions_[region].turnsTaken;
      for (const std::uint32_t item : std::exchange(regions_[region].untried, {})) {
        hypothesize(item, region);
        if (graph_.edges.size() > largestSearch)
          return searchTooLarge();
      }
    }
    std::sort(graph_.finals.begin(), graph_.finals.end(), [&](std::uint32_t a, std::uint32_t b) {
      return graph_.vertices[a].weight < graph_.vertices[b].weight;
    });
    Result<std::vector<Correction>> corrections = lightestWords(graph_, 1, Ties::All, 0);
    if (!corrections)
      return corrections.error();
    rank(*corrections, &lexicon_);
    return WordRepair{std::move(*corrections), items_.size()};
  }

private:
  /// Its error counter, and the ways to it, are those of the vertex with the same index.
  struct Item {
    State state = 0;
    std::uint32_t position = 0;
  };

  /// The first is the whole automaton.
  struct Region {
    State drain = 0;
    std::uint32_t parent = 0;
    std::uint32_t turnsTaken = 0;
    std::vector<std::uint32_t> untried;
  };

  /// Records a deduction. Returns the item if it is new, or cheaper than it was.
  std::optional<std::uint32_t> deduce(std::uint32_t source, Item item, const Product::Step& step) {
    const auto [entry, isNew] =
        table_.tryEmplace({item.state, item.position}, static_cast<std::uint32_t>(items_.size()));
    if (isNew) {
      items_.push_back(item);
      graph_.vertices.emplace_back();
    }
    ProductGraph::Vertex& vertex = graph_.vertices[entry->second];
    const Weight offered = graph_.vertices[source].weight + step.weight;
    if (offered > vertex.weight)
      return std::nullopt;
    graph_.edges.push_back({step, source, vertex.edge});
    vertex.edge = static_cast<std::uint32_t>(graph_.edges.size() - 1);
    if (offered == vertex.weight)
      return std::nullopt;
    vertex.weight = offered;
    vertex.depth = graph_.vertices[source].depth + 1;
    return entry->second;
  }

  /// Shifts for as long as the input allows. Outside the region under repair, and past all earlier
  /// errors, each state that branches opens a region.
  void recognize(std::uint32_t index, std::uint32_t region, bool leftRepair) {
    for (;;) {
      const auto [state, position] = items_[index];
      for (; state >= regions_[region].drain; leftRepair = true)
        region = regions_[region].parent;
      const bool branches = nfa_.arcs(state).size() + nfa_.isFinal(state) > 1;
      if (scope_ == RepairScope::Regional && leftRepair && position >= farthest_ && branches) {
        regions_.push_back({repairer_.drain(state), region});
        region = static_cast<std::uint32_t>(regions_.size() - 1);
      }
      if (regions_[region].untried.empty())
        turns_.emplace(regions_[region].turnsTaken, ~region);
      regions_[region].untried.push_back(index);
      if (position == input_.size() && nfa_.isFinal(state))
        graph_.finals.push_back(index);

      const std::optional<State> next = shift(state, position);
      const std::optional<std::uint32_t> shifted =
          next ? deduce(index, {*next, position + 1},
                        {Kind::Keep, symbolAt(position), symbolAt(position), 0})
               : std::nullopt;
      if (!shifted) {
        farthest_ = leftRepair ? std::max(farthest_, position + 1) : farthest_;
        return;
      }
      index = *shifted;
    }
  }

  void hypothesize(std::uint32_t source, std::uint32_t region) {
    const auto attempt = [&](Item item, Kind kind, SymbolRange first, SymbolRange second) {
      if (const auto index = deduce(source, item, {kind, first, second, unitWeight}))
        recognize(*index, region, false);
    };
    const auto [state, position] = items_[source];
    for (const Nfa::Arc& arc : nfa_.arcs(state))
      attempt({arc.target, position}, Kind::Insert, arc.symbols, arc.symbols);
    if (position == input_.size())
      return;
    const SymbolRange here = symbolAt(position);
    attempt({state, position + 1}, Kind::Delete, here, here);
    for (const Nfa::Arc& arc : nfa_.arcs(state))
      if (arc.symbols != here)
        attempt({arc.target, position + 1}, Kind::Replace, here, arc.symbols);
    if (const auto between = shift(state, position + 1); between && symbolAt(position + 1) != here)
      if (const std::optional<State> target = shift(*between, position))
        attempt({*target, position + 2}, Kind::Swap, here, symbolAt(position + 1));
  }

  std::optional<State> shift(State state, std::size_t position) const {
    return position < input_.size() ? lexicon_.follow(state, input_[position]) : std::nullopt;
  }

  SymbolRange symbolAt(std::size_t position) const { return {input_[position], input_[position]}; }

  const RegionalRepairer& repairer_;
  const Lexicon& lexicon_;
  const Nfa& nfa_;
  WordView input_;
  RepairScope scope_;
  std::vector<Region> regions_;
  /// The regions with untried items: by turns taken, then the newest first.
  std::set<std::pair<std::uint32_t, std::uint32_t>> turns_;
  std::vector<Item> items_;
  HashMap<std::pair<State, std::uint32_t>, std::uint32_t> table_;
  ProductGraph graph_;
  /// The position after the last point of error.
  std::uint32_t farthest_ = 0;
};

} // namespace

// Drains are immediate postdominators. Arcs lead to greater states, so one backward pass finds all.
RegionalRepairer::RegionalRepairer(Lexicon lexicon)
    : lexicon_(std::move(lexicon)), drains_(lexicon_.automaton().stateCount()) {
  const Nfa& nfa = lexicon_.automaton();
  const auto end = static_cast<State>(nfa.stateCount());
  for (State state = end; state-- > 0;) {
    State meeting = nfa.isFinal(state) ? end : nfa.arcs(state)[0].target;
    for (const Nfa::Arc& arc : nfa.arcs(state))
      for (State other = arc.target; other != meeting && meeting != end;) {
        State& earlier = other < meeting ? other : meeting;
        earlier = drains_[earlier];
      }
    drains_[state] = meeting;
  }
}

Result<WordRepair> RegionalRepairer::repair(WordView input, RepairScope scope) const {
  if (input.size() > largestSearch)
    return searchTooLarge();
  return Repair(*this, lexicon_, input, scope).run();
}

} // namespace emend
