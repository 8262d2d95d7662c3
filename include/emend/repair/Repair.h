#pragma once

#include "emend/grammar/CostTable.h"
#include "emend/repair/Input.h"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace emend {

enum class Operation : std::uint8_t { Insert, Delete, Replace, Mend };

/// One change to the tokens of an Input.
struct Edit {
  Operation operation = Operation::Insert;
  /// The token that Insert or Replace makes up.
  TokenKind kind = endToken;
  /// The token that is changed, or that the new one goes before; Input::tokens.size() is the end.
  std::uint32_t index = 0;
  /// For Mend, its index in Input::mends.
  std::uint32_t mend = 0;

  friend bool operator==(const Edit&, const Edit&) = default;
};

/// Says that an edit has a rival of the same cost that ranks nearly as well.
struct Doubt {
  /// The index in Repair::edits.
  std::size_t edit = 0;
  /// The edits that the best rival makes and the chosen repair does not.
  std::vector<Edit> rival;
};

/// Edits that make an input legal. Legal input has none.
struct Repair {
  /// In input order; insertions come before a change to the token at the same index.
  std::vector<Edit> edits;
  /// In order of Doubt::edit, at most one for an edit. An edit without one is sure.
  std::vector<Doubt> doubts;
  /// The sum of the edits' costs.
  Cost cost = 0;
  /// No repair costs less. Below `cost` only if the budget ran out or the search was cancelled.
  Cost lowerBound = 0;

  /// True if it is proven that no repair costs less.
  bool isMinimal() const { return cost == lowerBound; }
};

/// The kinds of the tokens after `edits`, which are ordered as in a Repair of `input`.
std::vector<TokenKind> applyEdits(const Input& input, const std::vector<Edit>& edits);

} // namespace emend
