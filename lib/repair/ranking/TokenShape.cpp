#include "repair/ranking/TokenShape.h"

#include "repair/PerGrammar.h"
#include "repair/ranking/Likeness.h"

namespace emend::inline repair_impl {

TokenShape shapeOf(const Tables& tables, TokenKind kind) {
  const TokenInfo& token = tables.tokens[kind];
  if (kind == unknownToken)
    return TokenShape::Unknown;
  if (token.hasValue || token.spelling.empty())
    return TokenShape::Value;
  return ranking::isWord(token.spelling) ? TokenShape::Keyword : TokenShape::Mark;
}

std::vector<bool> findInnerKeywords(const Tables& tables) {
  // A keyword starts a phrase if a rule begins with it. A rule that is only the keyword, such as
  // `operator: "and"`, passes the question on to the rules that use its nonterminal.
  std::vector<bool> starts(tables.classCount + tables.nonterminalCount);
  for (const Tables::Rule& rule : tables.rules)
    if (rule.right.size() > 1)
      starts[rule.right.front()] = true;
  for (bool changed = true; changed;) {
    changed = false;
    for (const Tables::Rule& rule : tables.rules)
      if (rule.right.size() == 1 && starts[tables.classCount + rule.nonterminal] &&
          !starts[rule.right.front()])
        changed = starts[rule.right.front()] = true;
  }
  std::vector<bool> isInner(tables.tokens.size());
  for (TokenKind kind = 0; kind < isInner.size(); ++kind)
    isInner[kind] = !starts[tables.classOf[kind]] && shapeOf(tables, kind) == TokenShape::Keyword;
  return isInner;
}

namespace {

/// By class, whether one of its tokens alone is a phrase that a value could be too, as `true` is.
std::vector<bool> findLiterals(const Tables& tables) {
  std::vector<bool> mayBeValue(tables.classCount + tables.nonterminalCount);
  for (TokenKind kind = 0; kind < tables.tokens.size(); ++kind)
    if (tables.tokens[kind].hasValue)
      mayBeValue[tables.classOf[kind]] = true;
  for (bool changed = true; changed;) {
    changed = false;
    for (const Tables::Rule& rule : tables.rules)
      if (rule.right.size() == 1 && mayBeValue[rule.right.front()] &&
          !mayBeValue[tables.classCount + rule.nonterminal])
        changed = mayBeValue[tables.classCount + rule.nonterminal] = true;
  }
  for (const Tables::Rule& rule : tables.rules)
    if (rule.right.size() == 1 && rule.right.front() < tables.classCount &&
        mayBeValue[tables.classCount + rule.nonterminal])
      mayBeValue[rule.right.front()] = true;
  return mayBeValue;
}

} // namespace

CostTable costsByShape(const Grammar& grammar) {
  enum Weight : std::uint8_t { Light, InnerKeyword, Keyword, Value, Unknown };
  constexpr Cost deletions[] = {1, 2, 2, 2, 2};
  constexpr Cost insertions[] = {1, 1, 1, 2, 1};
  // By the weight of what is written, and then of what takes its place. Losing a value costs more
  // than the commas on both its sides, so that `f(1 2 3)` keeps its 2.
  constexpr Cost replacements[][5] = {
      {1, 1, 2, 3, 1}, {2, 2, 2, 3, 2}, {2, 2, 2, 3, 2}, {3, 3, 3, 3, 3}, {2, 2, 2, 3, 2}};

  const Tables& tables = GrammarAccess::tables(grammar);
  const std::vector<bool> isInner = findInnerKeywords(tables);
  std::vector<Weight> weights;
  for (TokenKind kind = 0; kind < tables.tokens.size(); ++kind) {
    const TokenShape shape = shapeOf(tables, kind);
    // A keyword such as `end` is a bracket, and a token with neither text nor value is layout.
    if (shape == TokenShape::Keyword && tables.brackets[tables.classOf[kind]].depth >= 0)
      weights.push_back(isInner[kind] ? InnerKeyword : Keyword);
    else if (shape == TokenShape::Unknown)
      weights.push_back(Unknown);
    else
      weights.push_back(tables.tokens[kind].hasValue ? Value : Light);
  }
  // A made-up `true` would pass for the author's own, so it costs more than a placeholder.
  constexpr Cost literalInsertion = 3;
  const std::vector<bool> isLiteral = findLiterals(tables);
  CostTable costs(grammar);
  for (TokenKind kind = 0; kind < weights.size(); ++kind) {
    const bool isKeyword = weights[kind] == Keyword || weights[kind] == InnerKeyword;
    costs.setDeletion(kind, deletions[weights[kind]]);
    costs.setInsertion(kind, isKeyword && isLiteral[tables.classOf[kind]]
                                 ? literalInsertion
                                 : insertions[weights[kind]]);
    for (TokenKind to = 0; to < weights.size(); ++to)
      costs.setReplacement(kind, to, replacements[weights[kind]][weights[to]]);
  }
  return costs;
}

CostTable defaultTextCosts(const Grammar& grammar) {
  return GrammarAccess::tables(grammar).costs.empty() ? *perGrammar<costsByShape>(grammar)
                                                      : *perGrammar<CostTable::ofGrammar>(grammar);
}

} // namespace emend::inline repair_impl
