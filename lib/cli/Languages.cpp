#include "cli/Languages.h"

#include "cli/Suggestion.h"

#include <algorithm>
#include <cctype>

namespace emend::cli {

Result<const CatalogEntry*> languageNamed(std::string_view name) {
  std::string known;
  std::vector<std::string_view> names;
  for (const CatalogEntry* language : program().languages) {
    if (language->name == name)
      return language;
    known.append(known.empty() ? "" : ", ").append(language->name);
    names.push_back(language->name);
  }
  return Error{"unknown language '" + std::string(name) + "'" +
               didYouMean(name, names, "; the languages are " + known)};
}

const CatalogEntry* languageOfPath(std::string_view path) {
  std::string extension(path.substr(std::min(path.rfind('.'), path.size())));
  for (char& letter : extension)
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  const std::string_view name = path.substr(path.rfind('/') + 1);
  for (const CatalogEntry* language : program().languages)
    if (std::count(language->extensions.begin(), language->extensions.end(), extension) > 0 ||
        std::count(language->fileNames.begin(), language->fileNames.end(), name) > 0)
      return language;
  return nullptr;
}

} // namespace emend::cli
