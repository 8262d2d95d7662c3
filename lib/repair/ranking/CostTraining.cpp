// Costs decide which repairs compete, and ranking decides among those. So a good table puts all the
// edits that people make on one level and the others above it; finer steps would only take choices
// away from the ranker, which knows the context. Learning therefore just counts the edits in real
// fixes, and moves an edit one step from where a table that goes by shape has it.
#include "repair/ranking/CostTraining.h"

#include "repair/ranking/Likeness.h"
#include "repair/ranking/TokenShape.h"

#include <llvm/ADT/SmallVector.h>

#include <algorithm>
#include <span>

namespace emend::inline repair_impl::ranking {
namespace {

constexpr std::size_t mostEditsInFix = 2;
/// An edit is common if this many fixes make it, and at least one fix in so many.
constexpr std::size_t fewestForCommon = 3;
constexpr std::size_t rarestCommon = 200;
/// With fewer fixes than this, it means nothing that none replaces some token.
constexpr std::size_t fewestForUnseen = 100;

using Tokens = std::span<const Token>;

/// Finds at most `allowed` edits that turn some tokens into others, and appends them last first.
template <typename Edits>
bool align(Tokens from, Tokens to, std::size_t allowed, Edits& edits) {
  while (!from.empty() && !to.empty() && from.front().kind == to.front().kind) {
    from = from.subspan(1);
    to = to.subspan(1);
  }
  if (from.empty() && to.empty())
    return true;
  if (allowed == 0)
    return false;
  if (!to.empty() && align(from, to.subspan(1), allowed - 1, edits))
    edits.emplace_back(Operation::Insert, endToken, to.front().kind);
  else if (!from.empty() && align(from.subspan(1), to, allowed - 1, edits))
    edits.emplace_back(Operation::Delete, from.front().kind, endToken);
  else if (!from.empty() && !to.empty() &&
           align(from.subspan(1), to.subspan(1), allowed - 1, edits))
    edits.emplace_back(Operation::Replace, from.front().kind, to.front().kind);
  else
    return false;
  return true;
}

std::string wordFor(Cost cost) {
  return cost == CostTable::never ? "never" : std::to_string(cost);
}

/// The cost that the most kinds have.
template <typename CostOf>
Cost commonest(std::span<const TokenKind> kinds, CostOf costOf) {
  std::map<Cost, std::size_t> counts{{1, 0}};
  for (const TokenKind kind : kinds)
    ++counts[costOf(kind)];
  return std::max_element(counts.begin(), counts.end(),
                          [](auto one, auto other) { return one.second < other.second; })
      ->first;
}

} // namespace

bool CostTraining::add(const Input& broken, const Input& fixed) {
  llvm::SmallVector<EditKind, mostEditsInFix> edits;
  for (std::size_t allowed = 0; !align(broken.tokens, fixed.tokens, allowed, edits);)
    if (++allowed > mostEditsInFix)
      return false;
  for (const EditKind& edit : edits)
    ++counts_[edit];
  fixes_ += edits.empty() ? 0 : 1;
  return !edits.empty();
}

bool CostTraining::isReplaced(TokenKind kind) const {
  const auto next = counts_.lower_bound({Operation::Replace, kind, endToken});
  return next != counts_.end() && std::get<Operation>(next->first) == Operation::Replace &&
         std::get<1>(next->first) == kind;
}

Cost CostTraining::learn(const EditKind& edit, Cost start, Cost ban) const {
  if (ban == CostTable::never)
    return ban;
  const Tables& tables = GrammarAccess::tables(grammar_);
  const auto [operation, removed, made] = edit;
  const auto found = counts_.find(edit);
  const std::size_t count = found == counts_.end() ? 0 : found->second;
  if (count >= fewestForCommon && count * rarestCommon >= fixes_) {
    // However common, losing or making up a value stays dearer than punctuation.
    const bool touchesValue =
        removed == unknownToken || tables.tokens[removed].hasValue || tables.tokens[made].hasValue;
    return start > (touchesValue ? 2U : 1U) ? start - 1 : start;
  }
  if (operation != Operation::Replace || start > 1 || fixes_ < fewestForUnseen ||
      isReplaced(removed))
    return start;
  // A bracket for a bracket and a mark for one like it are likely, even if no fix has shown it yet.
  const auto depthOf = [&](TokenKind kind) { return tables.brackets[tables.classOf[kind]].depth; };
  const bool isLikely =
      (depthOf(removed) != 0 && depthOf(made) != 0) ||
      likenessOf(tables.tokens[removed].spelling, tables.tokens[made].spelling) == Likeness::Close;
  return isLikely ? start : start + 1;
}

CostTable CostTraining::fit(const CostTable& bans) const {
  const CostTable start = costsByShape(grammar_);
  CostTable costs = start;
  if (bans.mend() == CostTable::never)
    costs.setMend(CostTable::never);
  const auto kindCount = static_cast<TokenKind>(start.tokenCount());
  for (TokenKind kind = unknownToken; kind < kindCount; ++kind) {
    costs.setInsertion(kind, learn({Operation::Insert, endToken, kind}, start.insertion(kind),
                                   bans.insertion(kind)));
    costs.setDeletion(kind, learn({Operation::Delete, kind, endToken}, start.deletion(kind),
                                  bans.deletion(kind)));
    for (TokenKind to = unknownToken; to < kindCount; ++to)
      costs.setReplacement(kind, to,
                           learn({Operation::Replace, kind, to}, start.replacement(kind, to),
                                 bans.replacement(kind, to)));
  }
  return costs;
}

std::string writeCosts(const CostTable& costs, const Grammar& grammar) {
  std::vector<TokenKind> written;
  std::vector<TokenKind> insertable;
  for (TokenKind kind = unknownToken; kind < grammar.tokenCount(); ++kind) {
    written.push_back(kind);
    if (grammar.token(kind).insertable)
      insertable.push_back(kind);
  }
  const auto nameOf = [&](TokenKind kind) {
    return kind == unknownToken ? "$unknown" : grammar.token(kind).name;
  };
  std::string text = "emend-costs 1\n";
  const auto addLine = [&](const std::string& edit, Cost cost, Cost otherwise) {
    if (cost != otherwise)
      text += edit + ' ' + wordFor(cost) + '\n';
  };
  addLine("mend", costs.mend(), 1);
  for (const TokenKind kind : insertable)
    addLine("insert " + nameOf(kind), costs.insertion(kind), 1);
  for (const TokenKind kind : written)
    addLine("delete " + nameOf(kind), costs.deletion(kind), 1);

  // A later line overrides an earlier one. So each new token gets its usual cost, and each written
  // token is then described by how it differs from that, or from a usual cost of its own.
  std::vector<Cost> usualFor(grammar.tokenCount());
  for (const TokenKind to : insertable) {
    usualFor[to] = commonest(written, [&](TokenKind from) { return costs.replacement(from, to); });
    addLine("replace * " + nameOf(to), usualFor[to], 1);
  }
  for (const TokenKind from : written) {
    const auto costOf = [&](TokenKind to) { return costs.replacement(from, to); };
    const Cost own = commonest(insertable, costOf);
    std::ptrdiff_t linesSaved = -1;
    for (const TokenKind to : insertable)
      if (to != from)
        linesSaved += (costOf(to) != usualFor[to] ? 1 : 0) - (costOf(to) != own ? 1 : 0);
    if (linesSaved > 0)
      addLine("replace " + nameOf(from) + " *", own, 0);
    for (const TokenKind to : insertable)
      if (to != from)
        addLine("replace " + nameOf(from) + ' ' + nameOf(to), costOf(to),
                linesSaved > 0 ? own : usualFor[to]);
  }
  return text;
}

} // namespace emend::inline repair_impl::ranking
