#pragma once

#include "emend/support/SourceText.h"
#include "lexing/Catalog.h"

namespace emend::cli {

/// A file to read, or why an operand gives none.
struct InputFile {
  std::string path;
  Result<const CatalogEntry*> language;
};

/// The files that operands name, in order. A folder stands for the files below it that have the
/// extension of a language, sorted; hidden entries and links to folders are passed over.
/// If `chosen` is not null, it is the language of every file, and the only one sought in folders.
std::vector<InputFile> listInputs(const std::vector<std::string>& operands,
                                  const CatalogEntry* chosen);

/// Reads and decodes a file. The error gives the cause, without the path.
Result<SourceText> readSource(const std::string& path);

} // namespace emend::cli
