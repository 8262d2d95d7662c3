#include "emend/grammar/CostTable.h"

#include "grammar/Tables.h"
#include "grammar/TokenLines.h"

#include <algorithm>
#include <charconv>

namespace emend {
namespace {

std::uint8_t clamped(Cost cost) {
  return static_cast<std::uint8_t>(
      cost == CostTable::never ? cost : std::clamp<Cost>(cost, 1, CostTable::highest));
}

Result<Cost> parseCost(std::string_view word) {
  if (word == "never")
    return CostTable::never;
  Cost cost = 0;
  const char* end = std::from_chars(word.data(), word.data() + word.size(), cost).ptr;
  if (end != word.data() + word.size() || cost < 1 || cost > CostTable::highest)
    return Error{"a cost is 'never' or a whole number from 1 to " +
                 std::to_string(CostTable::highest) + ", not '" + std::string(word) + "'"};
  return cost;
}

/// Half-open.
struct KindRange {
  TokenKind begin = 0;
  TokenKind end = 1;
};

Result<KindRange> parseKinds(std::string_view word, const Grammar& grammar) {
  if (word == "*")
    return KindRange{0, static_cast<TokenKind>(grammar.tokenCount())};
  const Result<TokenKind> kind = findToken(GrammarAccess::tables(grammar).tokens, word);
  if (!kind)
    return kind.error();
  return KindRange{*kind, static_cast<TokenKind>(*kind + 1)};
}

struct Entry {
  std::string_view verb;
  std::size_t tokenCount;
  std::string_view form;
  void (*set)(CostTable&, TokenKind, TokenKind, Cost);
};

constexpr Entry entries[] = {
    {"insert", 1, "insert TOKEN COST",
     [](CostTable& table, TokenKind kind, TokenKind, Cost cost) {
       table.setInsertion(kind, cost);
     }},
    {"delete", 1, "delete TOKEN COST",
     [](CostTable& table, TokenKind kind, TokenKind, Cost cost) { table.setDeletion(kind, cost); }},
    {"replace", 2, "replace FROM TO COST",
     [](CostTable& table, TokenKind from, TokenKind to, Cost cost) {
       table.setReplacement(from, to, cost);
     }},
    {"mend", 0, "mend COST",
     [](CostTable& table, TokenKind, TokenKind, Cost cost) { table.setMend(cost); }},
};

Result<Done> applyLine(const std::vector<std::string_view>& words, const Grammar& grammar,
                       CostTable& table) {
  const Entry* entry = std::find_if(std::begin(entries), std::end(entries),
                                    [&](const Entry& known) { return known.verb == words[0]; });
  if (entry == std::end(entries))
    return Error{"expected insert, delete, replace or mend, not '" + std::string(words[0]) + "'"};
  if (words.size() != entry->tokenCount + 2)
    return Error{"expected '" + std::string(entry->form) + "'"};
  KindRange ranges[2];
  for (std::size_t operand = 0; operand < entry->tokenCount; ++operand) {
    const Result<KindRange> kinds = parseKinds(words[operand + 1], grammar);
    if (!kinds)
      return kinds.error();
    ranges[operand] = *kinds;
  }
  const Result<Cost> cost = parseCost(words.back());
  if (!cost)
    return cost.error();
  for (TokenKind first = ranges[0].begin; first < ranges[0].end; ++first)
    for (TokenKind second = ranges[1].begin; second < ranges[1].end; ++second)
      entry->set(table, first, second, *cost);
  return Done{};
}

} // namespace

CostTable::CostTable(const Grammar& grammar)
    : insertion_(grammar.tokenCount(), 1), deletion_(grammar.tokenCount(), 1),
      replacement_(grammar.tokenCount() * grammar.tokenCount(), 1) {}

CostTable CostTable::ofGrammar(const Grammar& grammar) {
  // The text was checked when the tables were built or loaded.
  const std::string_view text = GrammarAccess::tables(grammar).costs;
  return text.empty() ? CostTable(grammar) : *parse(text, grammar);
}

Result<CostTable> CostTable::parse(std::string_view text, const Grammar& grammar) {
  const Result<std::vector<TokenLine>> lines = splitTokenLines(text, "emend-costs", 1);
  if (!lines)
    return lines.error();
  CostTable table(grammar);
  for (const TokenLine& line : *lines)
    if (const Result<Done> applied = applyLine(line.words, grammar, table); !applied)
      return line.error(applied.error().message);
  return table;
}

void CostTable::setInsertion(TokenKind kind, Cost cost) {
  insertion_[kind] = clamped(cost);
}

void CostTable::setDeletion(TokenKind kind, Cost cost) {
  deletion_[kind] = clamped(cost);
}

void CostTable::setReplacement(TokenKind from, TokenKind to, Cost cost) {
  replacement_[from * tokenCount() + to] = clamped(cost);
}

void CostTable::setMend(Cost cost) {
  mend_ = clamped(cost);
}

} // namespace emend
