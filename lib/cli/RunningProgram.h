#pragma once

#include "cli/Command.h"
#include "lexing/Catalog.h"

namespace emend::cli {

/// What sets `emend` apart from the tool that a project makes for its own language.
struct Program {
  /// What help and messages call it.
  std::string name = "emend";
  std::string version = {};
  /// If there is only one, every file that is named is read in it.
  std::vector<const CatalogEntry*> languages = {};
  /// See Tool::findErrors.
  std::function<std::vector<Diagnostic>(std::string_view text)> findErrors = {};
  /// How many files to work on at once without --jobs. With 0, one for each core.
  std::uint64_t defaultJobs = 0;
  /// See OwnLanguage.h. Only `emend` has them, since they need the generator.
  std::span<const Option> ownLanguageOptions = {};
  Result<const CatalogEntry*> (*ownLanguage)(const Arguments&) = nullptr;
};

/// The program that is running. Fill it in before runCommandLine.
inline Program& program() {
  static Program running;
  return running;
}

} // namespace emend::cli
