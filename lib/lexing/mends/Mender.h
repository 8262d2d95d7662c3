#pragma once

#include "lexing/Scan.h"

#include <optional>
#include <span>

namespace emend::inline lexing_impl {

/// `text` takes the place of a half-open range of the source.
struct Change {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::string text;
};

/// The tokens from `first` to `last`, both included.
struct TokenRange {
  std::size_t first = 0;
  std::size_t last = 0;
};

/// Some tokens, scanned again after a change.
struct Rereading {
  /// Covers only the tokens that differ. It has no message yet.
  Mend mend;
  /// The changed text of the whole range, and its tokens.
  std::string text;
  std::vector<Token> tokens;
};

/// A token of another language or a slip of the fingers, and what this language has for it.
struct Slip {
  std::string_view written;
  std::string_view meant;
};

/// Collects the mends of a finished scan. What a change gives is found by running the language's
/// own scanner on the changed text, so a mend never disagrees with the lexer.
class Mender {
public:
  using Rescan = void (*)(Scan&);

  Mender(Scan scanned, Rescan rescan) : scan_(std::move(scanned)), rescan_(rescan) {}

  const Scan& scan() const { return scan_; }
  std::string_view text() const { return scan_.text; }
  const Token& token(std::size_t index) const { return scan_.tokens[index]; }
  std::string_view spelling(std::size_t index) const { return scan_.spelling(token(index)); }

  /// The indices of the suspects that are still tokens.
  std::vector<std::size_t> suspects() const;

  bool startsLine(std::size_t index) const;
  bool endsLine(std::size_t index) const;

  /// The tokens on the line of one; on a very long line, only those near it.
  TokenRange lineOf(std::size_t index) const;

  /// Nothing if the change leaves unknown tokens where it reaches.
  std::optional<Rereading> reread(TokenRange range, Change change) const;

  void offer(Mend mend, std::string message, float penalty = 0);

  /// Offers what reread() finds, if anything.
  void offer(TokenRange range, Change change, std::string message, float penalty = 0);

  /// Offers a change that leaves `kinds` of the whole range.
  void offerAs(std::vector<TokenKind> kinds, TokenRange range, Change change, std::string message,
               float penalty = 0);

  /// Offers `text` in place of one token.
  void rewrite(std::size_t index, std::string text, std::string message, float penalty = 0);

  // Each of the following offers mends for one kind of damage, and says if the token has it.

  bool mendSlip(std::size_t index, std::span<const Slip> slips);
  bool mendLookalike(std::size_t index);

  /// Offers `marker` in place of the first `length` bytes of a token, which makes the rest of its
  /// line a comment or directive.
  void hideRestOfLine(std::size_t index, std::size_t length, std::string marker,
                      std::string message, float penalty = 0);

  /// For the token of Scan::addUnclosed: offers `closer` at the end of its line, at the ends of
  /// the next few, and at the end of the text. `kinds` is what the closed text is.
  void closeAtLineEnds(std::size_t index, const std::string& closer,
                       const std::vector<TokenKind>& kinds, const std::string& message);

  Input finish() &&;

private:
  Scan scan_;
  Rescan rescan_;
  std::vector<Mend> mends_;
};

} // namespace emend::inline lexing_impl
