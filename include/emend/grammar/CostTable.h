#pragma once

#include "emend/grammar/Grammar.h"

#include <cstdint>
#include <vector>

namespace emend {

/// The price of an edit, or a sum of such prices.
using Cost = std::uint32_t;

/// What each edit costs: from 1 to CostTable::highest, or CostTable::never.
/// Every kind given to a member must be one of the grammar's.
class CostTable {
public:
  static constexpr Cost highest = 100;
  static constexpr Cost never = 255;

  /// Every edit costs 1.
  explicit CostTable(const Grammar& grammar);

  /// The table from the grammar's settings; every edit costs 1 if they have none.
  static CostTable ofGrammar(const Grammar& grammar);

  /// Reads a cost table file. An error names the line, and for a misspelt token the nearest one.
  static Result<CostTable> parse(std::string_view text, const Grammar& grammar);

  std::size_t tokenCount() const { return insertion_.size(); }
  Cost insertion(TokenKind kind) const { return insertion_[kind]; }
  Cost deletion(TokenKind kind) const { return deletion_[kind]; }
  Cost replacement(TokenKind from, TokenKind to) const {
    return replacement_[from * tokenCount() + to];
  }
  /// The cost of taking a Mend that the lexer offers.
  Cost mend() const { return mend_; }

  /// A cost other than `never` is clamped to the range from 1 to `highest`.
  void setInsertion(TokenKind kind, Cost cost);
  void setDeletion(TokenKind kind, Cost cost);
  void setReplacement(TokenKind from, TokenKind to, Cost cost);
  void setMend(Cost cost);

private:
  std::vector<std::uint8_t> insertion_;
  std::vector<std::uint8_t> deletion_;
  std::vector<std::uint8_t> replacement_;
  std::uint8_t mend_ = 1;
};

} // namespace emend
