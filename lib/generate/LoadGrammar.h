#pragma once

#include "generate/BisonGrammar.h"

#include <optional>
#include <string>
#include <vector>

namespace emend::inline generate_impl {

/// Where a grammar and what goes with it are found.
struct GrammarFiles {
  /// A Bison grammar, or the report that `bison --xml` wrote on one.
  std::string grammar;
  /// Unset: for x.y, the file x.settings, x.costs or x.model, if there is one. Empty: none.
  std::optional<std::string> settings;
  std::optional<std::string> costs;
  std::optional<std::string> model;
  /// NAME or NAME=VALUE, as the parser's own run of Bison gets them with --define.
  std::vector<std::string> definitions;
  /// A flex file to store in the tables, or empty.
  std::string lexer = {};
};

struct CompiledGrammar {
  BisonGrammar source;
  /// As Grammar::load reads them.
  std::string tables;
  Grammar grammar;
  /// What was not understood in the flex file. Each starts with its path and line.
  std::vector<std::string> warnings = {};
};

/// Reads the files, running Bison if need be, and builds the tables. An error starts with the path
/// of the file at fault.
Result<CompiledGrammar> compileGrammar(const GrammarFiles& files);

/// The grammar alone: loadGrammar({"calc.y"}).
Result<Grammar> loadGrammar(const GrammarFiles& files);

} // namespace emend::inline generate_impl
