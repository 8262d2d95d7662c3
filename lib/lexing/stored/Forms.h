#pragma once

#include "emend/automata/Nfa.h"
#include "lexing/stored/StoredLexer.h"

namespace emend::stored {

/// One kind of text that has a mark at each end and anything between, as strings and comments do.
struct Form {
  /// All such texts, as bytes.
  Nfa texts;
  std::string opener;
  std::string closer;
  /// False for a comment.
  bool isToken = false;
};

/// The forms that a lexer reads, whether with one rule or with several.
std::vector<Form> findForms(const StoredLexer& lexer);

} // namespace emend::stored
