#pragma once

#include "generate/Directives.h"
#include "grammar/ParserDescription.h"

#include <string>
#include <vector>

namespace emend::inline generate_impl {

/// What is known of a Bison parser, from its report and its grammar file.
struct BisonGrammar {
  ParserDescription parser;
  /// By TokenKind, the <type> of its value, or empty.
  std::vector<std::string> tokenTypes;
  /// The grammar file, as it was named to Bison.
  std::string fileName;
  /// True if the report shows a conflict that Bison resolved by default.
  bool hasConflicts = false;
  Directives directives;
  /// The content of the grammar file. Empty for a report whose grammar is not at hand.
  std::string text;
};

} // namespace emend::inline generate_impl
