#pragma once

#include "emend/grammar/Grammar.h"

#include <string_view>
#include <vector>

namespace emend::inline diagnostics_impl {

/// Judges, without the lexer, where tokens need a blank between them and where people put one.
class Spacing {
public:
  explicit Spacing(const Grammar& grammar);

  /// True if a lexer might read across the join of two texts. When in doubt, true.
  bool fuses(std::string_view left, std::string_view right) const;

  /// True if people put a blank between tokens of these kinds.
  bool isCustomary(TokenKind left, TokenKind right) const;

  /// True if the grammar has a token for the end of a line, so that no fix may add one.
  bool linesMatter() const { return linesMatter_; }

private:
  const Grammar& grammar_;
  /// Spellings in which a bracket or a separator touches another character.
  std::vector<std::string_view> compounds_;
  bool linesMatter_ = false;
};

} // namespace emend::inline diagnostics_impl
