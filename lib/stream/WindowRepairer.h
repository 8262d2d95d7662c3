#pragma once

#include "emend/diagnostics/Render.h"
#include "stream/Intake.h"

#include <deque>
#include <map>

namespace emend::inline stream_impl {

/// One edit, in the form that delivery needs.
struct PlannedRepair {
  /// It is due when the Intake is at this position.
  std::uint64_t position = 0;
  /// The tokens to make up, and then how many waiting ones to discard.
  std::vector<TokenKind> kinds;
  std::uint32_t dropped = 0;
  Origin origin = Origin::MadeUp;
  std::string spelling;
  Cost cost = 0;
  Diagnostic diagnostic;
  /// Where the parser's locations put it, if there is no text. 0 is unknown.
  Position place{0, 0};
  /// True if it drops a YYerror, for which the lexer has given a message already.
  bool isSilent = false;
};

/// Says that the token at a position of the Intake is to be read as another of its kinds.
struct PlannedReading {
  std::uint64_t position = 0;
  TokenKind kind = unknownToken;
};

struct Plan {
  std::deque<PlannedRepair> corrections;
  Cost lowerBound = 0;
  std::deque<PlannedReading> readings;
  /// The tokens before this position that have no entry in `readings` keep their own kind.
  std::uint64_t readingsEnd = 0;
};

/// Repairs windows of tokens, and words the result. It costs nothing until there is an error.
class WindowRepairer {
public:
  WindowRepairer(const Grammar& grammar, std::string_view text, std::string name,
                 RepairOptions options)
      : grammar_(grammar), text_(text), name_(std::move(name)), options_(std::move(options)) {}

  /// `window` is the start of what waits in `intake`, and follows `prefix`.
  Result<Plan> plan(const Recognizer& prefix, HeldTokens window, const Intake& intake);

  /// Readies the diagnostic of a correction that is being carried out.
  void commit(PlannedRepair& correction);
  /// No diagnostic so far will be asked about again.
  void forget() { places_.clear(); }

  /// Its line, and its column in characters. 0 is unknown.
  Position position(const Diagnostic& diagnostic) const;
  std::string render(const Diagnostic& diagnostic) const;

private:
  Result<Repair> repair(const Recognizer& prefix, const HeldTokens& window, TokenKind lineEnd);
  Repairer& repairerThatKeeps(TokenKind kind);
  void cutBudget();
  PlannedRepair correctionFor(const Edit& edit, const Input& input) const;

  const Grammar& grammar_;
  std::string_view text_;
  std::string name_;
  RepairOptions options_;
  /// By the kind of token that each may neither delete nor replace; endToken for none.
  std::map<TokenKind, Repairer> repairers_;
  std::optional<SourceFile> file_;
  std::uint32_t fixedUpTo_ = 0;
  /// Without text, the places of diagnostics, by their edit's index and operation.
  std::map<std::pair<std::uint32_t, Operation>, Position> places_;
};

} // namespace emend::inline stream_impl
