#pragma once

// How a program that knows several languages finds the one for a file.

#include "lexing/LanguageParts.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace emend::inline lexing_impl {

/// What is known of a file when its dialect is chosen.
struct LanguageRequest {
  /// May be empty.
  std::string_view path;
  /// As LanguageParts::lexWhole takes it. May be empty.
  std::string_view text;
  /// One of CatalogEntry::dialects if the user holds the file to it, or else empty.
  std::string_view dialect;
  /// Where to look for the files that this one includes, besides its own folder.
  std::span<const std::string> includeFolders = {};
  /// As lexText() takes it.
  TextMemory* memory = nullptr;
};

/// A language with its dialects. Making an entry loads no tables.
struct CatalogEntry {
  std::string name;
  /// In lower case, with the dot.
  std::vector<std::string> extensions;
  /// What --std may name.
  std::vector<std::string> dialects;
  /// The dialect to read a file in. For an empty request it is the default one.
  std::function<Language(const LanguageRequest&)> choose;
  /// Whole names of files in this language, whatever their extension, such as ".babelrc".
  std::vector<std::string> fileNames = {};
};

} // namespace emend::inline lexing_impl
