#pragma once

namespace emend {

/// The location of a token, for parsers that keep none.
struct NoLocation {};

/// A token for parsers that have no symbol_type, such as those of yacc.c compiled as C++:
/// `TokenCorrector<Lexeme<YYSTYPE, YYLTYPE>>`.
template <typename Value, typename Location = NoLocation>
struct Lexeme {
  /// What yylex returns.
  int code = 0;
  Value value{};
  [[no_unique_address]] Location location{};
};

} // namespace emend
