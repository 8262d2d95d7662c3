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

/// Says which of its choices a repair took a token for.
struct TokenReading {
  /// The index in Input::tokens.
  std::uint32_t index = 0;
  TokenKind kind = unknownToken;

  friend bool operator==(const TokenReading&, const TokenReading&) = default;
};

/// One part of the proof of a lower bound: every repair spends at least `cost` in a window.
struct Evidence {
  /// How that was shown. Later releases may add methods.
  enum class Method : std::uint8_t {
    /// Whatever the parser's stack holds before the window, no cheaper edits get it through.
    AnyStack,
    /// The window starts the input, and no cheaper edits get the parser through it.
    FromStart,
    /// No cheaper edits get the regular approximation of the grammar through the window.
    Approximation,
    /// As FromStart, for the whole input, with the brackets counted that must be matched.
    Nesting,
    /// No cheaper edits turn the whole input into something that the grammar's rules derive.
    Rules,
  };

  /// A half-open range of Input::tokens, in which the end of the input counts as one more token.
  /// The edits to these tokens count, and the insertions between them. So do those before the first
  /// token, if `begin` is 0.
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  Cost cost = 0;
  Method method = Method::AnyStack;

  friend bool operator==(const Evidence&, const Evidence&) = default;
};

/// Edits that make an input legal. Legal input has none.
struct Repair {
  /// In input order; insertions come before a change to the token at the same index.
  std::vector<Edit> edits;
  /// In order of Doubt::edit, at most one for an edit. An edit without one is sure.
  std::vector<Doubt> doubts;
  /// The sum of the edits' costs.
  Cost cost = 0;
  /// No repair costs less. It may be below `cost` if the budget ran out, the search was cancelled,
  /// or the search met one of its caps on width and memory, which no budget lifts.
  Cost lowerBound = 0;
  /// The tokens that are kept but read as another of their choices than Token::kind, in input
  /// order. Legal input may have some too. An earlier token keeps its own kind where it can.
  std::vector<TokenReading> readings = {};
  /// Windows that do not overlap, in input order. Their costs add up to `lowerBound`.
  std::vector<Evidence> evidence = {};

  /// True if it is proven that no repair costs less.
  bool isMinimal() const { return cost == lowerBound; }
};

/// The kinds of the tokens after `edits`, which are ordered as in a Repair of `input`.
std::vector<TokenKind> applyEdits(const Input& input, const std::vector<Edit>& edits);

/// The kinds that the parser gets: as applyEdits, with the repair's readings too.
std::vector<TokenKind> applyRepair(const Input& input, const Repair& repair);

} // namespace emend
