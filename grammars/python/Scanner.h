#pragma once

#include "lexing/LexerRun.h"
#include "lexing/layout/Indenter.h"
#include "python/VersionGate.h"

#include <string>
#include <vector>

namespace emend::python {

inline constexpr LayoutTokens layoutTokens{LineEnd, Indent, Dedent};

/// How a string is written.
struct Quoting {
  /// For the string whose prefix, or else whose quote, stands at `offset`.
  static Quoting at(std::string_view text, std::size_t offset);

  std::size_t quoteLength() const { return isTriple ? 3 : 1; }
  std::size_t openerLength() const { return prefixLength + quoteLength(); }

  std::size_t prefixLength = 0;
  char quote = '"';
  bool isTriple = false;
  bool isRaw = false;
  bool isBytes = false;
};

/// The length of the escape at `offset`, or 0 if it is malformed. A NUL must follow the text.
std::size_t escapeLength(std::string_view text, std::size_t offset, const Quoting& quoting);

/// The length of the character outside ASCII at `place` if a name may hold it, or else 0. A NUL
/// must follow the text.
std::size_t nameCharacterLength(const char* place, bool isFirst);

/// One run of the lexer. python.re has the tokens, Lines.cpp the logical lines and soft keywords,
/// and Strings.cpp the strings. Each function that takes a place returns where to go on.
class Scanner {
public:
  Scanner(LexerRun& run, const Dialect& dialect);

  void scan();

private:
  using Place = const char*;

  /// An f-string or t-string that has not ended.
  struct OpenString {
    Quoting quoting;
    /// The size of `open_` outside it.
    std::size_t depth = 0;
  };
  /// In `open_`, a field of an f-string, and one whose format specifier has begun.
  static constexpr char field = 'f';
  static constexpr char specifier = 's';

  std::size_t offsetOf(Place place) const { return static_cast<std::size_t>(place - text_.data()); }
  bool isInField() const { return !open_.empty() && open_.back() == field; }

  [[gnu::always_inline]] void add(TokenKind kind, Place begin, Place end) {
    if (isGated_) [[unlikely]]
      kind = gated(kind);
    if (!isStopped_)
      isStopped_ = !run_.addKind(kind, offsetOf(begin), offsetOf(end));
  }
  TokenKind gated(TokenKind kind);

  void scanTokens(Place cursor);
  Place scanWideName(Place begin, Place cursor);
  std::size_t pairLength(Place place) const;

  Place startLine(Place cursor);
  void endLine();
  Place breakLine(Place cursor);
  void startStatement(Place begin, Place end);
  void close(char opener);
  TokenKind softKeyword(TokenKind keyword, Place end);
  bool endsWithColon(Place cursor) const;
  void saveState(Place place);

  Place scanString(Place begin);
  Place startFormat(TokenKind kind, Place begin);
  Place scanFormat(Place cursor);
  Place endFormat(Place quote);
  bool closes(const Quoting& quoting, Place place) const;
  bool isBarredFromField(std::string_view text) const;

  LexerRun& run_;
  std::string_view text_;
  Dialect dialect_;
  Indenter indenter_{layoutTokens};
  /// For each open `match`, how many blocks stand around it.
  std::vector<std::uint32_t> matches_;
  /// The brackets that are open.
  std::string open_;
  std::vector<OpenString> strings_;
  VersionGate gate_;
  /// The index of the logical line's first token.
  std::size_t firstOfLine_ = 0;
  /// By whether the quote is double: a search for three of them has reached the end of the text.
  bool lacksTriple_[2] = {};
  bool isGated_ = false;
  bool isStopped_ = false;
  /// True if this only looks for the end of one logical line.
  bool isLookingAhead_ = false;
};

} // namespace emend::python
