#pragma once

#include "Ast.h"

#include <string_view>
#include <unordered_set>
#include <vector>

namespace toy {

/// Where the tree shows what a repair guessed, and not what the author wrote. The checker says
/// nothing that rests on a guess, so that a syntax error brings no other errors in its wake.
class Guesses {
public:
  /// Records that a repair changed this range of `source`, which is empty for an insertion.
  /// Ranges must be added in order.
  void add(std::string_view source, Range changed);

  bool any() const { return !ranges_.empty(); }

  /// True if a change lies within `range`, or beside it on the same line.
  bool touch(Range range) const;

  /// True if a repair took away a token with this spelling, which may have been its declaration.
  bool removed(std::string_view spelling) const { return removed_.contains(spelling); }

private:
  std::vector<Range> ranges_;
  std::unordered_set<std::string_view> removed_;
};

} // namespace toy
