#pragma once

// What a person sees in a kind of token, and what follows from that for the cost of editing it.

#include "emend/grammar/CostTable.h"
#include "grammar/Tables.h"

namespace emend::inline repair_impl {

enum class TokenShape : std::uint8_t {
  /// Punctuation, an operator or a bracket.
  Mark,
  Keyword,
  /// A name, a number, a string, or a token of which no spelling is known.
  Value,
  Unknown,
};

TokenShape shapeOf(const Tables& tables, TokenKind kind);

/// By kind, whether it is a keyword that never starts a phrase, but only goes on with one or ends
/// it, as `then`, `else` and `and` do.
std::vector<bool> findInnerKeywords(const Tables& tables);

/// The costs for text when the user gives none: the grammar's own table if it has one, and
/// otherwise one that makes words and values dearer to change than punctuation. docs/slips.md lists
/// it.
CostTable defaultTextCosts(const Grammar& grammar);

/// That second table, whether or not the grammar has its own.
CostTable costsByShape(const Grammar& grammar);

} // namespace emend::inline repair_impl
