// The tables merge states and tokens, but only those that make the same reductions, by nonterminal
// and length. So running them without their shortcuts gives the very derivation that Bison's parser
// makes. A node's children are a linked list, so that a list that grows by recursion at either end
// takes over the children of its shorter self in constant time.
#include "document/Derivation.h"

#include "grammar/LrMachine.h"

#include <llvm/ADT/STLExtras.h>

#include <cassert>

namespace emend::inline document_impl {
namespace {

using Symbols = std::span<const std::uint32_t>;

/// Whether a nonterminal only repeats something. All its recursion must be at the same end of its
/// rules, and each recursive rule must add what another rule starts the list with, perhaps after a
/// separator. A list that may be empty can add anything, and one that grows to the right can add
/// any single symbol. That leaves out `sum: sum '+' sum` and `postfix: postfix '[' index ']'`.
bool isList(std::uint32_t self, std::span<const Symbols> rules) {
  std::vector<Symbols> starts;
  std::vector<Symbols> appended;
  std::vector<Symbols> prepended;
  for (const Symbols right : rules) {
    const auto uses = llvm::count(right, self);
    if (uses == 0)
      starts.push_back(right);
    else if (uses == 1 && right.front() == self)
      appended.push_back(right.subspan(1));
    else if (uses == 1 && right.back() == self)
      prepended.push_back(right.first(right.size() - 1));
    else
      return false;
  }
  const bool growsRight = prepended.empty();
  const auto addsItem = [&](Symbols added) {
    return (growsRight && added.size() == 1) || llvm::any_of(starts, [&](Symbols start) {
             return start.size() <= added.size() &&
                    std::equal(start.begin(), start.end(),
                               growsRight ? added.last(start.size()).begin() : added.begin());
           });
  };
  return appended.empty() != prepended.empty() &&
         llvm::all_of(growsRight ? appended : prepended, addsItem);
}

std::vector<bool> findLists(const Tables& tables) {
  std::vector<std::vector<Symbols>> rulesOf(tables.nonterminalCount);
  for (const Tables::Rule& rule : tables.rules)
    rulesOf[rule.nonterminal].emplace_back(rule.right);
  std::vector<bool> lists(tables.nonterminalCount);
  for (std::uint32_t nonterminal = 0; nonterminal < tables.nonterminalCount; ++nonterminal)
    lists[nonterminal] = isList(tables.classCount + nonterminal, rulesOf[nonterminal]);
  return lists;
}

bool isMidRuleAction(std::string_view name) {
  return name.starts_with("$@") || name.starts_with('@');
}

} // namespace

Derivation::Derivation(const Grammar& grammar, std::span<const std::string_view> names,
                       bool keepsEmptyRules)
    : tables_(GrammarAccess::tables(grammar)), startToken_(GrammarAccess::startToken(grammar)),
      names_(names), isList_(findLists(tables_)), keepsEmptyRules_(keepsEmptyRules) {}

Derivation::Index Derivation::add(Node node) {
  nodes_.push_back(node);
  return static_cast<Index>(nodes_.size() - 1);
}

Derivation::Index Derivation::addRule(Index rule, std::span<const Index> children) {
  Node parent{.rule = rule};
  Index shorterList = none;
  for (const Index index : children) {
    if (index == none)
      continue;
    const Node child = nodes_[index];
    const bool isShorterList = child.rule == rule && isList_[rule];
    if (isShorterList)
      shorterList = index;
    const Index first = isShorterList ? child.firstChild : index;
    if (first == none || (child.firstLeaf == none && !keepsEmptyRules_))
      continue;
    (parent.firstChild == none ? parent.firstChild : nodes_[parent.lastChild].nextSibling) = first;
    parent.lastChild = isShorterList ? child.lastChild : index;
    parent.firstLeaf = std::min(parent.firstLeaf, child.firstLeaf);
  }
  if (shorterList == none)
    return add(parent);
  nodes_[shorterList] = parent;
  return shorterList;
}

Derivation::Index Derivation::addSentence(std::span<const Leaf> leaves, std::size_t first) {
  const auto initial = initialStack(tables_, startToken_);
  std::vector<LrState> states(initial.begin(), initial.end());
  std::vector<Index> values(states.size(), none);
  const auto shift = [&](TokenClass next, Index value) {
    Action action = tables_.action(states.back(), next);
    for (; action.isReduce(); action = tables_.action(states.back(), next)) {
      const std::uint32_t rule = action.nonterminal();
      const Index made = isMidRuleAction(names_[rule]) && action.length() == 0
                             ? none
                             : addRule(rule, std::span(values).last(action.length()));
      states.resize(states.size() - action.length());
      values.resize(states.size());
      states.push_back(tables_.gotos[tables_.findGoto(states.back(), rule)].target);
      values.push_back(made);
    }
    assert(action.isShift() && "the leaves are a sentence");
    states.push_back(action.target());
    values.push_back(value);
  };
  for (std::size_t leaf = first; leaf < leaves.size(); ++leaf)
    if (leaves[leaf].type != NodeType::DeletedToken)
      shift(tables_.classOf[leaves[leaf].kind], add({.firstLeaf = static_cast<Index>(leaf)}));
  // Rules may use the end token, which has no node.
  do
    shift(endClass, none);
  while (states.back() != tables_.acceptState);
  // Tables that Bison made leave the start symbol alone below the end token. Others get a root.
  const Index start = values[values.size() - 2];
  const bool isAlone = values.size() == initial.size() + 2;
  return isAlone && start != none && nodes_[start].rule != none ? start : addRule(0, values);
}

} // namespace emend::inline document_impl
