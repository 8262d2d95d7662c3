#pragma once

#include "emend/diagnostics/Diagnostic.h"

#include <functional>
#include <optional>
#include <span>

namespace emend::inline lexing_impl {

/// A place where the parser cannot go on.
struct Failure {
  const Grammar& grammar;
  /// The tokens around the place. The text holds them all, and starts at the top of the file or at
  /// the start of a line. Earlier repairs are already made in it.
  const Input& input;
  /// The token that the parser rejects. The number of tokens stands for the end of the file.
  std::size_t index;
  /// The kinds that the parser would take there.
  std::span<const TokenKind> expected;
};

/// A change to the text that may put a failure right. It counts as one edit. Nothing is said of the
/// tokens that it gives, since the corrector lexes the changed text and drops what does not help.
struct Proposal {
  /// Its range is in the text of Failure::input.
  TextEdit edit;
  /// As Mend::message and Mend::penalty. With a penalty of 0, it wins against plain edits of the
  /// same cost that get as far.
  std::string message;
  float penalty = 0;
  /// Unset: CostTable::mend.
  std::optional<Cost> cost = {};
  /// True if the text makes up a name or a value.
  bool placeholder = false;
  /// Once this takes the parser beyond that offset, the slip counts as explained, and nothing but
  /// proposals is tried. A failure after it is another slip.
  std::size_t decisiveBeyond = SIZE_MAX;
  /// If set, the proposal is this insertion or deletion of a token, not after the failure, and
  /// `edit`, `message` and `cost` are ignored. It is ranked as any other edit, with `penalty`
  /// added.
  std::optional<Edit> tokenEdit = {};
};

/// Adds proposals for one failure.
using Proposer = std::function<void(const Failure&, std::vector<Proposal>&)>;

} // namespace emend::inline lexing_impl
