#include "grammar/build/BuildTables.h"

#include "grammar/Completion.h"
#include "grammar/Reductions.h"
#include "grammar/TableFormat.h"
#include "grammar/build/Approximate.h"
#include "grammar/build/Brackets.h"
#include "grammar/build/Minimize.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline grammar_impl {
namespace {

Error tooLarge(const std::string& what, std::uint64_t limit) {
  return {"the grammar is too large: it has more than " + std::to_string(limit) + " " + what};
}

bool isConsistent(const ParserDescription& parser) {
  const std::size_t tokenCount = parser.tokens.size();
  const auto isToken = [&](std::uint32_t symbol) { return symbol < tokenCount; };
  const auto isSymbol = [&](std::uint32_t symbol) { return symbol < parser.symbolCount; };
  const auto isRule = [&](std::uint32_t rule) {
    return rule < parser.rules.size() && !isToken(parser.rules[rule].left);
  };
  const auto isSoundRule = [&](const ParserDescription::Rule& rule) {
    return isSymbol(rule.left) && rule.right.size() <= Action::longestRule &&
           llvm::all_of(rule.right,
                        [&](auto symbol) { return isSymbol(symbol) && symbol != tokenCount; });
  };
  const auto isSoundItem = [&](const ParserDescription::Item& item) {
    return isRule(item.rule) && item.dot <= parser.rules[item.rule].right.size();
  };
  const auto isSoundTransition = [&](const ParserDescription::Transition& step) {
    return isSymbol(step.symbol) && step.target != 0 && step.target < parser.states.size();
  };
  const auto isSoundState = [&](const ParserDescription::State& state) {
    return llvm::all_of(state.items, isSoundItem) &&
           llvm::all_of(state.transitions, isSoundTransition) &&
           llvm::all_of(state.errors, isToken) &&
           llvm::all_of(state.reductions,
                        [&](const auto& one) { return isToken(one.token) && isRule(one.rule); }) &&
           (!state.defaultRule || isRule(*state.defaultRule));
  };
  return tokenCount > unknownToken && parser.symbolCount > tokenCount && !parser.states.empty() &&
         !parser.starts.empty() && parser.starts.size() < Tables::mostTokens &&
         llvm::all_of(parser.starts, [&](const auto& start) { return isToken(start.token); }) &&
         llvm::all_of(parser.rules, isSoundRule) && llvm::all_of(parser.states, isSoundState);
}

Result<Done> checkDescription(const ParserDescription& parser) {
  if (parser.tokens.size() > Tables::mostTokens)
    return tooLarge("tokens", Tables::mostTokens);
  if (parser.states.size() > Tables::mostStates)
    return tooLarge("states", Tables::mostStates);
  if (parser.symbolCount > Tables::mostStates)
    return tooLarge("symbols", Tables::mostStates);
  for (const TokenInfo& token : parser.tokens)
    if (token.code > Tables::highestCode)
      return Error{"the code of " + token.name + " is above " +
                   std::to_string(Tables::highestCode)};
  if (!isConsistent(parser))
    return Error{"the report is inconsistent: it refers to a symbol, rule or state that it lacks"};
  return Done{};
}

Error describe(const ReductionLoop& loop, const ParserDescription& parser, const Tables& tables) {
  const std::string symbol = loop.nonterminal < parser.nonterminalNames.size()
                                 ? "'" + parser.nonterminalNames[loop.nonterminal] + "'"
                                 : "the same symbol";
  return {"the grammar loops: before " + tables.tokens[tables.members[loop.next].front()].name +
          " the parser would reduce to " + symbol + " for ever"};
}

bool hasSentence(const Tables& tables, TokenKind startToken) {
  StackPool pool(tables);
  std::vector<Cost> insertion(tables.classCount, 1);
  insertion[endClass] = insertion[unknownClass] = infiniteCost;
  return Completion(tables, pool, insertion)
      .complete(pool.pushAll(StackPool::bottom, initialStack(tables, startToken)), 200'000)
      .has_value();
}

} // namespace

Result<std::string> buildTables(const ParserDescription& parser) {
  if (const Result<Done> checked = checkDescription(parser); !checked)
    return checked.error();
  Tables tables = minimizeParser(parser);
  if (!deriveLookups(tables))
    return tooLarge("cells in a table", Tables::mostCells);
  if (canEmptyStack(tables))
    return Error{"the report is inconsistent: a rule is longer than the way to its state"};
  if (const std::optional<ReductionLoop> loop = findReductionLoop(tables))
    return describe(*loop, parser, tables);
  for (const ParserDescription::Start& start : tables.starts)
    if (!hasSentence(tables, start.token))
      return Error{"the language of '" + start.symbol +
                   "' is empty: no input was found that the parser accepts, given how its "
                   "conflicts are resolved and without its error rules"};
  tables.approximation = approximate(tables);
  if (tables.approximation.stateCount > Tables::mostApproximationStates)
    return tooLarge("states in its approximation", Tables::mostApproximationStates);
  tables.brackets = findBrackets(tables);
  if (!parser.costs.empty()) {
    const std::string withoutCosts = encodeTables(tables);
    const Result<CostTable> costs =
        CostTable::parse(parser.costs, Grammar::fromGenerated(withoutCosts));
    if (!costs)
      return Error{"in the cost table, " + costs.error().message};
  }
  tables.layout = parser.layout;
  tables.costs = parser.costs;
  tables.model = parser.model;
  std::string names;
  for (const std::string& name : parser.nonterminalNames)
    names.append(name) += '\n';
  tables.nonterminalNames = names;
  return encodeTables(tables);
}

} // namespace emend::inline grammar_impl
