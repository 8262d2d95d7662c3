#pragma once

#include "generate/LoadGrammar.h"

#include <functional>
#include <optional>
#include <string>

namespace emend::inline generate_impl {

struct GenerateOptions {
  GrammarFiles files;
  /// Names the files and what they declare. Unset: the grammar file's name, less its extension.
  std::optional<std::string> name;
  /// The folder for NAME.emend.h and NAME.emend.cpp. Unset: the current one, unless `tables` is
  /// set.
  std::optional<std::string> folder;
  /// A file for Grammar::load.
  std::optional<std::string> tables;
  /// Is given each of CompiledGrammar::warnings.
  std::function<void(const std::string&)> warn = {};
};

/// Writes a grammar's tables. A file that would not change is left untouched, so that nothing is
/// compiled again for it.
Result<Done> generate(const GenerateOptions& options);

} // namespace emend::inline generate_impl
