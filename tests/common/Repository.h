#pragma once

// The project's own files, by their paths from its root.

#include "common/TestGrammar.h"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <initializer_list>
#include <vector>

namespace emend {

inline std::string sourcePath(const std::string& path) {
  return EMEND_SOURCE_DIR "/" + path;
}

inline std::string readSource(const std::string& path) {
  return valueOf(readFile(sourcePath(path)));
}

/// The files in and below `folder` that have one of the extensions, sorted.
inline std::vector<std::string> sourcesIn(const std::string& folder,
                                          std::initializer_list<std::string_view> extensions) {
  std::vector<std::string> paths;
  std::error_code isAbsent;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(sourcePath(folder), isAbsent))
    if (std::count(extensions.begin(), extensions.end(), entry.path().extension().string()) > 0)
      paths.push_back(entry.path().lexically_relative(EMEND_SOURCE_DIR));
  std::sort(paths.begin(), paths.end());
  return paths;
}

/// Without their line feeds.
inline std::vector<std::string> linesOf(std::string_view text) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    lines.emplace_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(text.size(), lines.back().size() + 1));
  }
  return lines;
}

/// Names each instance of a GoogleTest suite after the path that is its parameter.
inline constexpr auto nameByPath = [](const auto& instance) {
  std::string name = std::filesystem::path(instance.param).stem();
  std::replace_if(
      name.begin(), name.end(), [](unsigned char byte) { return !std::isalnum(byte); }, '_');
  return name;
};

} // namespace emend
