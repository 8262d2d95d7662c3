#include "repair/ApproximateRepair.h"

#include "emend/regular/Wagner.h"
#include "grammar/Tables.h"

#include <algorithm>
#include <map>

namespace emend::inline repair_impl {
namespace {

/// Puts the input in Wagner's terms. A made-up token is its class, at the price of the cheapest
/// member. A token of the input has prices of its own and may be in several classes, so each
/// distinct one gets a symbol after the classes, which can be matched but not made up.
class Translation {
public:
  Translation(const Grammar& grammar, const CostTable& costs, const Input& input)
      : grammar_(grammar), tables_(GrammarAccess::tables(grammar)), costs_(costs), input_(input) {
    std::map<std::pair<TokenKind, std::uint16_t>, Symbol> symbols;
    word_.reserve(input.tokens.size());
    for (const Token& token : input.tokens) {
      const auto [entry, isNew] = symbols.try_emplace({token.kind, token.choice}, symbolCount());
      if (isNew)
        distinct_.push_back(token);
      word_ += entry->second;
    }
  }

  const Word& word() const { return word_; }
  Symbol symbolCount() const { return static_cast<Symbol>(tables_.classCount + distinct_.size()); }

  Nfa automaton() const {
    const Approximation& approximation = tables_.approximation;
    Nfa nfa;
    for (std::uint32_t state = 0; state < approximation.stateCount; ++state) {
      nfa.addState();
      if (approximation.accepting[state] != 0)
        nfa.addFinal(state);
    }
    for (const std::uint16_t state : approximationStarts(grammar_))
      nfa.addStart(state);
    for (Symbol symbol = 0; symbol < symbolCount(); ++symbol)
      for (const TokenClass label : classesOf(symbol))
        for (std::uint32_t state = 0; state < approximation.stateCount; ++state)
          for (const std::uint16_t target : approximation.targets(state, label))
            nfa.addArc(state, symbol, target);
    return nfa;
  }

  SymbolCosts symbolCosts() const {
    return {symbolCount(), [this](Symbol to) { return cheapest(noSymbol, to).cost; },
            [this](Symbol from) {
              return isClass(from) ? CostTable::never : costs_.deletion(tokenOf(from).kind);
            },
            [this](Symbol from, Symbol to) { return cheapest(from, to).cost; }};
  }

  Edit editOf(const SymbolEdit& edit) const {
    const auto index = static_cast<std::uint32_t>(edit.position);
    if (edit.to == noSymbol)
      return {Operation::Delete, endToken, index};
    return {edit.from == noSymbol ? Operation::Insert : Operation::Replace,
            cheapest(edit.from, edit.to).kind, index};
  }

private:
  struct Offer {
    TokenKind kind = endToken;
    Cost cost = CostTable::never;
  };

  bool isClass(Symbol symbol) const { return symbol < tables_.classCount; }
  const Token& tokenOf(Symbol symbol) const { return distinct_[symbol - tables_.classCount]; }

  std::vector<TokenClass> classesOf(Symbol symbol) const {
    if (isClass(symbol))
      return {static_cast<TokenClass>(symbol)};
    const Token& token = tokenOf(symbol);
    std::vector<TokenClass> classes{tables_.classOf[token.kind]};
    if (token.choice != 0)
      for (const TokenKind kind : input_.choices[token.choice - 1])
        classes.push_back(tables_.classOf[kind]);
    return classes;
  }

  /// The best member of the class `to` to put for `from`, which is noSymbol for an insertion.
  Offer cheapest(Symbol from, Symbol to) const {
    Offer best;
    if (isClass(from) || !isClass(to))
      return best;
    for (const TokenKind kind : tables_.members[to]) {
      const Cost cost =
          from == noSymbol ? costs_.insertion(kind) : costs_.replacement(tokenOf(from).kind, kind);
      if (cost < best.cost && grammar_.token(kind).insertable)
        best = {kind, cost};
    }
    return best;
  }

  const Grammar& grammar_;
  const Tables& tables_;
  const CostTable& costs_;
  const Input& input_;
  std::vector<Token> distinct_;
  Word word_;
};

} // namespace

std::vector<std::uint16_t> approximationStarts(const Grammar& grammar) {
  const Tables& tables = GrammarAccess::tables(grammar);
  const std::uint16_t initial = tables.approximation.stateOf[0];
  const TokenKind startToken = GrammarAccess::startToken(grammar);
  if (startToken == endToken)
    return {initial};
  const auto targets = tables.approximation.targets(initial, tables.classOf[startToken]);
  return {targets.begin(), targets.end()};
}

Misfits countMisfits(const Grammar& grammar, const Input& input, const Course& course) {
  const Tables& tables = GrammarAccess::tables(grammar);
  const Approximation& nfa = tables.approximation;
  const auto fits = [&](TokenClass left, TokenClass right) {
    for (std::uint32_t state = 0; state < nfa.stateCount; ++state)
      for (const std::uint16_t between : nfa.targets(state, left))
        if (!nfa.targets(between, right).empty())
          return true;
    return false;
  };
  enum class Pair : std::uint8_t { Unseen, Fits, Misfit };
  std::vector<Pair> pairs(std::size_t{tables.classCount} * tables.classCount);
  Misfits misfits;
  auto mend = input.mends.begin();
  std::size_t firstFree = 0;
  std::span<const Course::Stretch> stretches = course.within(0, input.tokens.size());
  for (std::size_t index = 0; index + 1 < input.tokens.size(); ++index) {
    if (!stretches.empty() && stretches.front().begin == index) {
      // A stretch that the parser has once taken holds no misfit.
      if (!stretches.front().known->effects.empty())
        index = std::min(stretches.front().end, input.tokens.size() - 1) - 1;
      stretches = stretches.subspan(1);
    }
    for (; mend != input.mends.end() && mend->first <= index + 1; ++mend)
      firstFree = std::max(firstFree, std::size_t{mend->first} + mend->count);
    const Token& left = input.tokens[index];
    const Token& right = input.tokens[index + 1];
    if (index < firstFree || left.choice != 0 || right.choice != 0)
      continue;
    const TokenClass leftClass = tables.classOf[left.kind];
    const TokenClass rightClass = tables.classOf[right.kind];
    Pair& pair = pairs[std::size_t{leftClass} * tables.classCount + rightClass];
    if (pair == Pair::Unseen) {
      pair = fits(leftClass, rightClass) ? Pair::Fits : Pair::Misfit;
      misfits.kinds += pair == Pair::Misfit ? 1 : 0;
    }
    if (pair == Pair::Misfit) {
      misfits.first = misfits.count++ == 0 ? index : misfits.first;
      firstFree = index + 2;
    }
  }
  return misfits;
}

Result<Repair> approximateRepair(const Grammar& grammar, const CostTable& costs,
                                 const Input& input) {
  const Translation translation(grammar, costs, input);
  Result<WagnerCorrector> corrector =
      WagnerCorrector::create(translation.automaton(), translation.symbolCosts());
  if (!corrector)
    return corrector.error();
  const Result<Correction> correction = corrector->correct(translation.word());
  if (!correction)
    return correction.error();

  Repair repair;
  for (const SymbolEdit& edit : correction->edits)
    repair.edits.push_back(translation.editOf(edit));
  repair.cost = static_cast<Cost>(correction->cost);
  repair.lowerBound = input.mends.empty() ? repair.cost : std::min(repair.cost, costs.mend());
  if (repair.lowerBound != 0)
    repair.evidence.push_back({0, static_cast<std::uint32_t>(input.tokens.size() + 1),
                               repair.lowerBound, Evidence::Method::Approximation});
  return repair;
}

} // namespace emend::inline repair_impl
