#pragma once

#include "lexing/mends/Mender.h"

namespace emend::inline lexing_impl {

/// Finds where a quote was lost or not escaped, in a language whose strings end with their line.
/// It tries each likely place, scans the line again, and offers the readings that look most like
/// code. The search then takes the one that parses.
class QuoteMender {
public:
  /// What the language calls the tokens that matter here.
  struct Kinds {
    TokenKind name;
    TokenKind string;
    /// What single quotes hold, which may be `string`.
    TokenKind character;
  };

  QuoteMender(Mender& mender, Kinds kinds) : mender_(mender), kinds_(kinds) {}

  /// Offers mends if the token is a quote that nothing closes, or a string that may have ended at
  /// a quote meant to be inside it. Returns whether it is.
  bool mend(std::size_t index);

private:
  struct Candidate {
    Change change;
    const char* message;
    float penalty;
  };

  void proposeForLoneQuote(std::size_t index, TokenRange line);
  void proposeClosing(std::size_t opener, std::size_t end, float penalty);
  void proposeOpening(std::size_t closer, TokenRange line, float penalty);
  void proposeEscaping(std::size_t index, TokenRange line);
  void offerBest(std::size_t index, TokenRange line);
  /// `familiar` is the names that stand before the line, sorted.
  float strangeness(const Rereading& reading, std::span<const std::string_view> familiar) const;

  Mender& mender_;
  Kinds kinds_;
  std::vector<Candidate> candidates_;
  /// The bytes that may still be scanned again. It bounds the work on text that is not code.
  std::size_t budget_ = 5'000'000;
};

} // namespace emend::inline lexing_impl
