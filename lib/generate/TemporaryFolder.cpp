#include "generate/TemporaryFolder.h"

#include "support/Files.h"

#include <cerrno>
#include <cstdlib>
#include <filesystem>

namespace emend::inline generate_impl {

Result<TemporaryFolder> TemporaryFolder::create() {
  const char* const chosen = std::getenv("TMPDIR");
  const std::string parent = chosen != nullptr && *chosen == '/' ? chosen : "/tmp";
  std::string path = parent + "/emend-XXXXXX";
  if (mkdtemp(path.data()) == nullptr)
    return Error{"cannot make a folder in " + parent + ": " + systemError(errno).message};
  return TemporaryFolder(std::move(path));
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  if (!path_.empty())
    std::filesystem::remove_all(path_, ignored);
}

} // namespace emend::inline generate_impl
