#include "grammar/build/Brackets.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>
#include <numeric>

namespace emend::inline grammar_impl {
namespace {

// The equations are solved modulo a prime, where nothing overflows. Each solution is then checked
// over the integers, so a coincidence can lose a family but never make a false one.
constexpr std::uint64_t prime = 2'147'483'647;
using Row = std::vector<std::uint64_t>;

std::uint64_t inverse(std::uint64_t value) {
  std::uint64_t result = 1;
  for (std::uint64_t exponent = prime - 2; exponent != 0; exponent /= 2) {
    if (exponent % 2 != 0)
      result = result * value % prime;
    value = value * value % prime;
  }
  return result;
}

void addMultiple(Row& row, const Row& other, std::uint64_t factor) {
  if (factor % prime != 0)
    for (std::size_t column = 0; column < row.size(); ++column)
      row[column] = (row[column] + factor * other[column]) % prime;
}

/// The rules that derive some string, ordered so that each uses only nonterminals defined earlier.
std::vector<const Tables::Rule*> productiveRules(const Tables& tables) {
  std::vector<const Tables::Rule*> ordered;
  std::vector<bool> known(tables.classCount, true);
  known.resize(tables.classCount + tables.nonterminalCount, false);
  std::vector<bool> taken(tables.rules.size(), false);
  for (std::size_t before = SIZE_MAX; std::exchange(before, ordered.size()) != ordered.size();) {
    for (std::size_t number = 0; number < tables.rules.size(); ++number) {
      const Tables::Rule& rule = tables.rules[number];
      if (taken[number] || !std::all_of(rule.right.begin(), rule.right.end(),
                                        [&](std::uint32_t symbol) { return known[symbol]; }))
        continue;
      taken[number] = true;
      known[tables.classCount + rule.nonterminal] = true;
      ordered.push_back(&rule);
    }
  }
  return ordered;
}

/// The classes, with those that start rules first and those that end rules last. Pivots are taken
/// from the front, so that each solution is built around one closer.
std::vector<TokenClass> openersFirst(const Tables& tables) {
  std::vector<int> lateness(tables.classCount, 1);
  for (const Tables::Rule& rule : tables.rules)
    if (rule.right.size() > 1 && rule.right.front() < tables.classCount)
      lateness[rule.right.front()] = 0;
  for (const Tables::Rule& rule : tables.rules)
    if (rule.right.size() > 1 && rule.right.back() < tables.classCount)
      lateness[rule.right.back()] = 2;
  std::vector<TokenClass> order(tables.classCount);
  std::iota(order.begin(), order.end(), TokenClass{0});
  std::stable_sort(order.begin(), order.end(),
                   [&](TokenClass a, TokenClass b) { return lateness[a] < lateness[b]; });
  return order;
}

/// The equations in reduced row echelon form, by pivot. A class with an empty row is free.
std::vector<Row> eliminate(const Tables& tables, const std::vector<const Tables::Rule*>& rules,
                           const std::vector<TokenClass>& order) {
  std::vector<Row> pivots(tables.classCount);
  const auto addEquation = [&](Row row) {
    for (const TokenClass label : order)
      if (!pivots[label].empty())
        addMultiple(row, pivots[label], prime - row[label]);
    const auto pivot = std::find_if(order.begin(), order.end(), [&](auto c) { return row[c]; });
    if (pivot == order.end())
      return;
    Row normal(row.size());
    addMultiple(normal, row, inverse(row[*pivot]));
    for (Row& other : pivots)
      if (!other.empty())
        addMultiple(other, normal, prime - other[*pivot]);
    pivots[*pivot] = normal;
  };
  Row endIsWeightless(tables.classCount);
  endIsWeightless[endClass] = 1;
  addEquation(endIsWeightless);

  // How often each class occurs in one string that the nonterminal derives. A sentence weighs 0.
  std::vector<Row> counts(tables.nonterminalCount);
  counts[0].resize(tables.classCount);
  for (const Tables::Rule* rule : rules) {
    Row row(tables.classCount);
    for (const std::uint32_t symbol : rule->right) {
      if (symbol < tables.classCount)
        ++row[symbol];
      else
        addMultiple(row, counts[symbol - tables.classCount], 1);
    }
    if (counts[rule->nonterminal].empty()) {
      counts[rule->nonterminal] = row;
    } else {
      addMultiple(row, counts[rule->nonterminal], prime - 1);
      addEquation(row);
    }
  }
  return pivots;
}

/// Whether every sentence weighs 0 and no prefix of one weighs less, given the classes' weights.
bool nests(const Tables& tables, const std::vector<const Tables::Rule*>& rules,
           const std::vector<int>& classWeights) {
  constexpr std::int64_t unset = INT64_MAX;
  constexpr std::int64_t heaviest = 1 << 20;
  std::vector<std::int64_t> weight(classWeights.begin(), classWeights.end());
  std::vector<std::int64_t> dip;
  dip.reserve(weight.size());
  for (const std::int64_t own : weight)
    dip.push_back(std::min<std::int64_t>(own, 0));
  weight.resize(tables.classCount + tables.nonterminalCount, unset);
  dip.resize(weight.size(), 0);
  const std::uint32_t sentence = tables.classCount;
  weight[sentence] = 0;
  for (std::uint32_t round = 0; round <= tables.nonterminalCount; ++round) {
    bool changed = false;
    for (const Tables::Rule* rule : rules) {
      const std::uint32_t left = tables.classCount + rule->nonterminal;
      std::int64_t sum = 0;
      for (const std::uint32_t symbol : rule->right) {
        changed |= sum + dip[symbol] < dip[left];
        dip[left] = std::min(dip[left], sum + dip[symbol]);
        sum += weight[symbol];
      }
      if ((weight[left] != unset && weight[left] != sum) || std::abs(sum) > heaviest)
        return false;
      weight[left] = sum;
    }
    if (!changed)
      return dip[sentence] == 0;
  }
  return false;
}

/// The solution in which the free class weighs `weight` and the other free ones nothing; empty if
/// it needs weights other than 1, 0 and -1.
std::vector<int> solution(const std::vector<Row>& pivots, TokenClass free, int weight) {
  std::vector<int> weights(pivots.size(), 0);
  weights[free] = weight;
  for (std::size_t label = 0; label < pivots.size(); ++label) {
    const std::uint64_t factor = pivots[label].empty() ? 0 : pivots[label][free];
    if (factor > 1 && factor != prime - 1)
      return {};
    if (factor != 0)
      weights[label] = factor == 1 ? -weight : weight;
  }
  return weights;
}

/// The weights of the tokens that are spelt as these two characters, if there are any.
std::vector<int> weightsBySpelling(const Tables& tables, std::string_view pair) {
  std::vector<int> weights(tables.classCount, 0);
  for (std::size_t kind = 0; kind < tables.tokens.size(); ++kind)
    if (const std::string& spelling = tables.tokens[kind].spelling;
        tables.classOf[kind] > unknownClass &&
        (spelling == pair.substr(0, 1) || spelling == pair.substr(1)))
      weights[tables.classOf[kind]] = spelling[0] == pair[0] ? 1 : -1;
  return weights;
}

} // namespace

std::vector<Bracket> findBrackets(const Tables& tables) {
  const std::vector<const Tables::Rule*> rules = productiveRules(tables);
  const std::vector<TokenClass> order = openersFirst(tables);
  const std::vector<Row> pivots = eliminate(tables, rules, order);

  std::vector<Bracket> brackets(tables.classCount);
  std::uint8_t family = 0;
  const auto addIfFamily = [&](const std::vector<int>& weights) {
    for (std::size_t label = 0; label < weights.size(); ++label)
      if (weights[label] != 0 && brackets[label].depth != 0)
        return;
    if (family == Bracket::mostFamilies || std::count(weights.begin(), weights.end(), -1) == 0 ||
        std::count(weights.begin(), weights.end(), 1) == 0 || !nests(tables, rules, weights))
      return;
    for (std::size_t label = 0; label < weights.size(); ++label)
      if (weights[label] != 0)
        brackets[label] = {family, static_cast<std::int8_t>(weights[label])};
    ++family;
  };
  // In `"section" '{' entries '}'` either of two tokens could be the opener. People see the brace.
  for (const std::string_view pair : {"()", "[]", "{}"})
    addIfFamily(weightsBySpelling(tables, pair));
  for (const TokenClass free : llvm::reverse(order))
    if (pivots[free].empty())
      for (const int weight : {-1, 1})
        addIfFamily(solution(pivots, free, weight));
  return brackets;
}

} // namespace emend::inline grammar_impl
