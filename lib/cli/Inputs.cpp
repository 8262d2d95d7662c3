#include "cli/Inputs.h"

#include "cli/Languages.h"
#include "support/Characters.h"
#include "support/Files.h"

#include <algorithm>
#include <cerrno>
#include <dirent.h>
#include <memory>
#include <sys/stat.h>

namespace emend::cli {
namespace {

/// The paths of what a folder holds, but for hidden entries.
Result<std::vector<std::string>> entriesOf(const std::string& folder) {
  const std::unique_ptr<DIR, int (*)(DIR*)> listing(::opendir(folder.c_str()), ::closedir);
  if (!listing)
    return systemError(errno);
  std::vector<std::string> paths;
  while (const dirent* entry = ::readdir(listing.get()))
    if (entry->d_name[0] != '.')
      paths.push_back(folder + (folder.ends_with('/') ? "" : "/") + entry->d_name);
  return paths;
}

void addFolder(const std::string& root, const CatalogEntry* chosen,
               std::vector<InputFile>& inputs) {
  // What is still to be visited, the next one last.
  std::vector<std::string> pending;
  const auto enter = [&](const std::string& folder) {
    Result<std::vector<std::string>> entries = entriesOf(folder);
    if (!entries) {
      inputs.push_back({folder, entries.error()});
      return;
    }
    std::sort(entries->begin(), entries->end());
    std::move(entries->rbegin(), entries->rend(), std::back_inserter(pending));
  };
  enter(root);
  while (!pending.empty()) {
    const std::string path = std::move(pending.back());
    pending.pop_back();
    struct stat status {};
    const auto isOfChosen = [&](const std::string& end) { return lowered(path).ends_with(end); };
    const CatalogEntry* language =
        chosen != nullptr && std::ranges::any_of(chosen->extensions, isOfChosen)
            ? chosen
            : languageOfPath(path);
    if (::lstat(path.c_str(), &status) != 0) {
      inputs.push_back({path, systemError(errno)});
    } else if (S_ISDIR(status.st_mode)) {
      enter(path);
    } else if (language != nullptr && (chosen == nullptr || language == chosen)) {
      // A broken link is kept, to be reported. A pipe or a device might never end.
      if (::stat(path.c_str(), &status) != 0 || S_ISREG(status.st_mode))
        inputs.push_back({path, language});
    }
  }
}

} // namespace

std::vector<InputFile> listInputs(const std::vector<std::string>& operands,
                                  const CatalogEntry* chosen) {
  std::vector<InputFile> inputs;
  for (const std::string& path : operands) {
    struct stat status {};
    const CatalogEntry* language = chosen != nullptr ? chosen : languageOfPath(path);
    if (path != "-" && ::stat(path.c_str(), &status) != 0)
      inputs.push_back({path, systemError(errno)});
    else if (S_ISDIR(status.st_mode) && chosen != nullptr && chosen->extensions.empty())
      inputs.push_back({path, Error{"to search a folder, name the files' --extension"}});
    else if (S_ISDIR(status.st_mode))
      addFolder(path, chosen, inputs);
    else if (language != nullptr)
      inputs.push_back({path, language});
    else
      inputs.push_back(
          {path, Error{"the name does not tell the language; give it with --lang, or with "
                       "--grammar and --lexer"}});
  }
  return inputs;
}

Result<SourceText> readSource(const std::string& path) {
  Result<std::string> bytes = readFile(path);
  return bytes ? SourceText::decode(*std::move(bytes)) : bytes.error();
}

} // namespace emend::cli
