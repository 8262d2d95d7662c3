#pragma once

#include "lexing/stored/StoredLexer.h"
#include "lexing/stored/Value.h"

namespace emend::stored {

/// What a stored lexer remembers from one action to the next.
struct LexerMemory {
  explicit LexerMemory(const StoredLexer& lexer) : kept(lexer.keptCount), lists(lexer.listCount) {}

  /// The number of values in the lists.
  std::size_t depth() const;
  /// Appends a form that does not depend on the place in the text.
  void save(std::string& bytes) const;
  /// Takes what save() wrote for the same lexer. Strings then point into `bytes`.
  void restore(std::string_view bytes);

  friend bool operator==(const LexerMemory&, const LexerMemory&) = default;

  std::uint32_t condition = 0;
  bool atLineStart = true;
  std::vector<Value> kept;
  std::vector<std::vector<Value>> lists;
};

} // namespace emend::stored
