#pragma once

// Grammars for tests, made by running Bison. Link with emend_generate.

#include "generate/LoadGrammar.h"
#include "generate/TemporaryFolder.h"
#include "support/Files.h"

#include <stdexcept>

namespace emend {

/// The value; an error fails the test with its message.
template <typename T>
T valueOf(Result<T> result) {
  if (!result)
    throw std::runtime_error(result.error().message);
  return *std::move(result);
}

/// `settings` and `costs` are the texts of those files, or empty for none.
inline Result<CompiledGrammar> compileText(std::string_view bisonSource,
                                           std::string_view settings = {},
                                           std::string_view costs = {}) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  valueOf(writeFile(folder.file("test.y"), bisonSource));
  if (!settings.empty())
    valueOf(writeFile(folder.file("test.settings"), settings));
  if (!costs.empty())
    valueOf(writeFile(folder.file("test.costs"), costs));
  return compileGrammar({folder.file("test.y")});
}

inline Grammar grammarFromText(std::string_view bisonSource, std::string_view settings = {},
                               std::string_view costs = {}) {
  return valueOf(compileText(bisonSource, settings, costs)).grammar;
}

} // namespace emend
