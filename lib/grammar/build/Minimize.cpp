#include "grammar/build/Minimize.h"

#include "grammar/build/Partition.h"

#include <algorithm>

namespace emend::inline grammar_impl {
namespace {

constexpr TokenKind errorToken = 1;
constexpr std::uint32_t absent = UINT32_MAX;

class Minimizer {
public:
  explicit Minimizer(const ParserDescription& parser)
      : parser_(parser), tokenCount_(static_cast<std::uint32_t>(parser.tokens.size())) {}

  Tables run() {
    tables_.tokens = parser_.tokens;
    tables_.starts = parser_.starts;
    tables_.nonterminalCount = parser_.symbolCount - tokenCount_;
    readReachableStates();
    mergeStates();
    mergeTokens();
    writeGotos();
    writeRulesAndItems();
    return std::move(tables_);
  }

private:
  struct State {
    const ParserDescription::State* source = nullptr;
    /// By token.
    std::vector<Action> actions;
    std::vector<Tables::Goto> gotos;
  };

  Action reduction(std::uint32_t number) const {
    const ParserDescription::Rule& rule = parser_.rules[number];
    return Action::reduce(rule.left - tokenCount_, static_cast<std::uint32_t>(rule.right.size()));
  }

  void readReachableStates() {
    std::vector<std::uint32_t> numberOf(parser_.states.size(), absent);
    const auto reach = [&](std::uint32_t original) {
      if (numberOf[original] == absent) {
        numberOf[original] = static_cast<std::uint32_t>(states_.size());
        states_.push_back({&parser_.states[original], {}, {}});
      }
      return static_cast<LrState>(numberOf[original]);
    };
    reach(0);
    // The list grows as it is read.
    for (std::size_t done = 0; done != states_.size();) {
      const ParserDescription::State& source = *states_[done].source;
      State state{&source, std::vector<Action>(tokenCount_), {}};
      if (!source.accepts) {
        if (source.defaultRule)
          state.actions.assign(tokenCount_, reduction(*source.defaultRule));
        for (const ParserDescription::Reduction& explicitly : source.reductions)
          state.actions[explicitly.token] = reduction(explicitly.rule);
        for (const TokenKind token : source.errors)
          state.actions[token] = Action();
        state.actions[errorToken] = Action();
        for (const auto& [symbol, target] : source.transitions) {
          if (symbol >= tokenCount_)
            state.gotos.push_back(
                {static_cast<std::uint16_t>(symbol - tokenCount_), reach(target)});
          else if (symbol != errorToken)
            state.actions[symbol] = Action::shift(reach(target));
        }
      }
      std::sort(state.gotos.begin(), state.gotos.end(),
                [](const auto& a, const auto& b) { return a.nonterminal < b.nonterminal; });
      states_[done++] = std::move(state);
    }
  }

  Action merged(Action action) const {
    return action.isShift() ? Action::shift(static_cast<LrState>(blockOf_[action.target()]))
                            : action;
  }

  void mergeStates() {
    for (const State& state : states_)
      blockOf_.push_back(blockOf_.empty() ? 0 : state.source->accepts ? 1 : 2);
    const std::uint32_t blockCount = refinePartition(
        blockOf_, [] {},
        [&](std::uint32_t state, std::vector<std::uint32_t>& signature) {
          for (const Action action : states_[state].actions)
            signature.push_back(merged(action).bits());
          for (const Tables::Goto& step : states_[state].gotos)
            signature.push_back(std::uint32_t{step.nonterminal} << 16 | blockOf_[step.target]);
        });
    // One more state, with no actions, stands for the gotos that do not exist.
    tables_.stateCount = blockCount + 1;
    tables_.acceptState = static_cast<LrState>(blockCount);
    for (std::uint32_t state = 0; state < states_.size(); ++state) {
      if (blockOf_[state] == representatives_.size())
        representatives_.push_back(&states_[state]);
      if (states_[state].source->accepts)
        tables_.acceptState = static_cast<LrState>(blockOf_[state]);
    }
  }

  void mergeTokens() {
    Interner<std::uint32_t> columns;
    std::vector<std::uint32_t> column;
    for (std::uint32_t token = 0; token < tokenCount_; ++token) {
      column.clear();
      bool shifted = false;
      for (const State* state : representatives_) {
        column.push_back(merged(state->actions[token]).bits());
        shifted |= state->actions[token].isShift();
      }
      if (!shifted)
        column.assign(column.size(), Action().bits());
      // This entry keeps the end apart. `error` comes next and is never shifted: unknownClass.
      column.push_back(token == endToken);
      tables_.classOf.push_back(static_cast<TokenClass>(columns.intern(column)));
      tables_.tokens[token].insertable &= shifted && token != endToken;
    }
    for (const ParserDescription::Start& start : tables_.starts)
      tables_.tokens[start.token].insertable = false;
    tables_.classCount = columns.size();
    tables_.actions.resize(std::size_t{tables_.stateCount} * tables_.classCount);
    for (std::uint32_t label = 0; label < columns.size(); ++label)
      for (std::size_t state = 0; state < representatives_.size(); ++state)
        tables_.actions[state * columns.size() + label] = Action::fromBits(columns[label][state]);
  }

  void writeGotos() {
    tables_.gotos.push_back({0, static_cast<LrState>(tables_.stateCount - 1)});
    for (const State* state : representatives_) {
      tables_.firstGoto.push_back(static_cast<std::uint32_t>(tables_.gotos.size()));
      for (const Tables::Goto& step : state->gotos)
        tables_.gotos.push_back({step.nonterminal, static_cast<LrState>(blockOf_[step.target])});
    }
    tables_.firstGoto.resize(tables_.stateCount + 1,
                             static_cast<std::uint32_t>(tables_.gotos.size()));
  }

  /// The number in Tables::rules of each of Bison's rules, or `absent`.
  std::vector<std::uint32_t> writeRules() {
    Interner<std::uint32_t> distinct;
    std::vector<std::uint32_t> numberOf;
    for (const ParserDescription::Rule& rule : parser_.rules) {
      std::vector<std::uint32_t> symbols;
      for (const std::uint32_t symbol : rule.right)
        symbols.push_back(symbol < tokenCount_ ? tables_.classOf[symbol]
                                               : symbol - tokenCount_ + tables_.classCount);
      if (rule.left < tokenCount_ || std::count(symbols.begin(), symbols.end(), unknownClass) > 0) {
        numberOf.push_back(absent);
        continue;
      }
      const Tables::Rule overClasses{rule.left - tokenCount_, symbols};
      symbols.push_back(overClasses.nonterminal);
      numberOf.push_back(distinct.intern(symbols));
      if (numberOf.back() == tables_.rules.size())
        tables_.rules.push_back(overClasses);
    }
    return numberOf;
  }

  void writeRulesAndItems() {
    const std::vector<std::uint32_t> numberOf = writeRules();
    std::vector<std::vector<std::pair<std::uint32_t, std::uint32_t>>> kernels(tables_.stateCount);
    for (std::size_t state = 0; state < states_.size(); ++state)
      for (const auto& [rule, dot] : states_[state].source->items)
        if (numberOf[rule] != absent && (dot > 0 || parser_.rules[rule].left == tokenCount_))
          kernels[blockOf_[state]].emplace_back(numberOf[rule], dot);
    tables_.firstItem.push_back(0);
    for (auto& kernel : kernels) {
      makeSet(kernel);
      for (const auto& [rule, dot] : kernel)
        tables_.items.push_back({rule, dot});
      tables_.firstItem.push_back(static_cast<std::uint32_t>(tables_.items.size()));
    }
  }

  const ParserDescription& parser_;
  std::uint32_t tokenCount_;
  std::vector<State> states_;
  std::vector<std::uint32_t> blockOf_;
  std::vector<const State*> representatives_;
  Tables tables_;
};

} // namespace

Tables minimizeParser(const ParserDescription& parser) {
  return Minimizer(parser).run();
}

} // namespace emend::inline grammar_impl
