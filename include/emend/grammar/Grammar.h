#pragma once

#include "emend/support/Result.h"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace emend {

/// A terminal of a grammar: Bison's symbol number, which is not the code that yylex returns.
using TokenKind = std::uint16_t;

/// The end of the input.
inline constexpr TokenKind endToken = 0;
/// Text that the lexer could not read, or a code that the grammar lacks. No sentence contains it.
inline constexpr TokenKind unknownToken = 2;

/// What a grammar knows about one kind of token.
struct TokenInfo {
  /// As Bison's report spells it: NUM, '+' or "number".
  std::string name;
  /// What a diagnostic calls it when no user wrote it: ';' with its quotes, or number.
  std::string displayName;
  /// The text that stands for it when a repair makes one up. Empty if none is known.
  std::string spelling;
  /// What yylex returns for it.
  int code = 0;
  /// True if its text varies, as with names and numbers, so that `spelling` is a placeholder.
  bool hasValue = false;
  /// False if no repair may make one up, whatever the costs.
  bool insertable = false;
};

inline namespace grammar_impl {
struct GrammarAccess;
struct Tables;
} // namespace grammar_impl

/// The tables of one Bison parser. Immutable, cheap to copy, and safe to share between threads.
/// emend_add_grammar compiles one into a program; load() reads one at run time.
class Grammar {
public:
  /// Reads tables that `emend generate` wrote, in this release or an earlier one, and copies what
  /// it keeps. Truncated or corrupt tables are an error.
  static Result<Grammar> load(std::string_view bytes);

  /// For generated code: as load(), but `bytes` must outlive the grammar and are trusted.
  static Grammar fromGenerated(std::string_view bytes);

  /// The kinds of token are 0 to tokenCount() - 1.
  std::size_t tokenCount() const;

  /// Requires kind < tokenCount().
  const TokenInfo& token(TokenKind kind) const;

  /// The kind of a code that yylex returns: endToken if code <= 0, unknownToken if there is none.
  TokenKind kindOfCode(int code) const;

  /// The kind with this TokenInfo::name.
  std::optional<TokenKind> kindOfName(std::string_view name) const;

  /// For a grammar with several start symbols, the one that parses `symbol`. The default is the
  /// first. Input never includes Bison's YY_PARSE_ token.
  Result<Grammar> startingAt(std::string_view symbol) const;

private:
  friend struct grammar_impl::GrammarAccess;
  explicit Grammar(std::shared_ptr<const Tables> tables);

  std::shared_ptr<const Tables> tables_;
  TokenKind startToken_ = endToken;
};

} // namespace emend
