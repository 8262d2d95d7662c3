#include "regular/Typing.h"

#include "automata/SymbolSet.h"

#include <numeric>

namespace emend::inline regular_impl {
namespace {

using enum EditRule::Kind;

constexpr TypingWeights learned{
#include "regular/TypingWeights.inc"
};

constexpr std::size_t letterCount = TypingWeights::letterCount;
constexpr std::uint32_t start = 0;
constexpr std::uint32_t afterOther = letterCount + 1;
constexpr SymbolRange any{0, lastSymbol};

constexpr double wrongCase = TypingWeights::wrongCase / 100.;
constexpr double otherSlip = TypingWeights::otherSlip / 100.;

SymbolRange letter(std::size_t index, Symbol first = 'a') {
  const auto symbol = static_cast<Symbol>(first + index);
  return {symbol, symbol};
}

std::uint32_t after(std::size_t index) {
  return static_cast<std::uint32_t>(index + 1);
}

void addLearnedRules(const TypingWeights& weights, std::uint32_t state,
                     std::vector<EditRule>& rules) {
  const bool isFirst = state == start;
  const std::size_t before = isFirst || state == afterOther ? TypingWeights::wordStart : state - 1;
  for (std::size_t x = 0; x < letterCount; ++x) {
    rules.push_back({Insert, state, after(x), letter(x), any, weights.insertion[before][x] / 100.});
    rules.push_back({Delete, state, state, letter(x), any, weights.deletion[before][x] / 100.});
    for (std::size_t y = 0; y < letterCount; ++y) {
      if (x == y)
        continue;
      rules.push_back({Replace, state, after(y), letter(x), letter(y),
                       (weights.replacement[x][y] + isFirst * weights.firstReplacement) / 100.});
      rules.push_back({Swap, state, after(x), letter(x), letter(y),
                       (weights.swap[x][y] + isFirst * weights.firstSwap) / 100.});
    }
  }
}

void addSetRules(std::vector<EditRule>& rules) {
  constexpr std::uint32_t anywhere = EditRule::anyState;
  for (std::size_t x = 0; x < letterCount; ++x) {
    rules.push_back({Keep, anywhere, after(x), letter(x), any, 0});
    rules.push_back({Replace, anywhere, after(x), letter(x, 'A'), letter(x), wrongCase});
    rules.push_back({Replace, anywhere, after(x), letter(x), letter(x, 'A'), wrongCase});
  }
  for (const SymbolRange others : complement({{'a', 'z'}})) {
    rules.push_back({Keep, anywhere, afterOther, others, any, 0});
    for (const EditRule::Kind kind : {Insert, Delete, Replace, Swap})
      rules.push_back({kind, anywhere, afterOther, others, any, otherSlip});
    for (const EditRule::Kind kind : {Replace, Swap})
      rules.push_back({kind, anywhere, afterOther, {'a', 'z'}, others, otherSlip});
  }
}

} // namespace

const TypingWeights& learnedTypingWeights() {
  return learned;
}

EditSystem typingSystem(const TypingWeights& weights) {
  std::vector<std::uint32_t> states(afterOther + 1);
  std::iota(states.begin(), states.end(), start);
  std::vector<EditRule> rules;
  for (const std::uint32_t state : states)
    addLearnedRules(weights, state, rules);
  addSetRules(rules);
  return *EditSystem::create(std::move(rules), states);
}

} // namespace emend::inline regular_impl

emend::EditSystem emend::EditSystem::typing() {
  static const EditSystem system = typingSystem(learned);
  return system;
}
