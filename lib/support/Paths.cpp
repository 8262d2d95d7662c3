#include "support/Paths.h"

#include <algorithm>
#include <climits>
#include <cstdlib>

namespace emend::inline support_impl {
namespace {

template <typename Visit>
void forEachPart(std::string_view path, const Visit& visit) {
  for (std::size_t start = 0, end = 0; start < path.size(); start = end + 1) {
    end = std::min(path.find('/', start), path.size());
    if (const std::string_view part = path.substr(start, end - start); !part.empty() && part != ".")
      visit(part);
  }
}

} // namespace

std::string withoutDots(std::string_view path) {
  std::string plain;
  forEachPart(path, [&](std::string_view part) {
    plain.append(plain.empty() && !path.starts_with('/') ? "" : "/").append(part);
  });
  return plain;
}

std::string realPath(const std::string& path) {
  char resolved[PATH_MAX];
  if (::realpath(path.c_str(), resolved) != nullptr)
    return resolved;
  std::string result;
  if (!path.starts_with('/') && ::realpath(".", resolved) != nullptr)
    result = withoutDots(resolved);
  forEachPart(path, [&](std::string_view part) {
    if (part != "..")
      result.append("/").append(part);
    else if (!result.empty())
      result.erase(result.rfind('/'));
  });
  return result.empty() ? "/" : result;
}

std::optional<std::string> pathBelow(std::string_view folder, std::string_view path) {
  if (folder.ends_with('/'))
    folder.remove_suffix(1);
  if (!path.starts_with(folder) || !path.substr(folder.size()).starts_with('/'))
    return std::nullopt;
  return std::string(path.substr(folder.size() + 1));
}

} // namespace emend::inline support_impl
