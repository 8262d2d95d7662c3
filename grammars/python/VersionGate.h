#pragma once

#include "python/Dialect.h"
#include "python/Kinds.h"

#include <string_view>
#include <vector>

namespace emend::python {

/// Syntax that not every version has.
struct Novelty {
  /// The first version with it; 0 for syntax that all have.
  int version = 0;
  /// What a diagnostic calls it.
  std::string_view name;
};

/// Finds the tokens of one logical line at which the grammar leaves what Python 3.8 allows. The
/// lexer makes such a token unknown if it is too new for the file's dialect.
class VersionGate {
public:
  /// Takes the line's next token.
  Novelty pass(TokenKind kind);

private:
  enum class Bracket : std::uint8_t { Other, Set, Subscript, Parameters, TypeParameters };

  Novelty noveltyOf(TokenKind kind) const;
  Bracket bracketOf(TokenKind opener) const;
  bool isIn(Bracket bracket) const { return !open_.empty() && open_.back() == bracket; }

  std::vector<Bracket> open_;
  /// The keyword that starts the statement, until the colon that ends its header.
  TokenKind head_ = endToken;
  TokenKind last_ = endToken;
  TokenKind lastButOne_ = endToken;
  bool isPastIn_ = false;
  int openLambdas_ = 0;
};

} // namespace emend::python
