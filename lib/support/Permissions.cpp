// Linux keeps a file's access control list as an extended attribute, so copying those copies it.
// The group's bits of the mode are then the list's mask: copied alone, they would widen access.
#include "support/Permissions.h"

#include "support/Files.h"

#include <cerrno>
#include <optional>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

namespace emend::inline support_impl {
namespace {

Error cannotKeep(const std::string& what) {
  return {"left unchanged, since its " + what + " cannot be kept: " + systemError(errno).message};
}

#ifdef __linux__

/// What a call gives that fills a buffer, or nothing with errno set.
template <typename Call>
std::optional<std::string> fetch(const Call& call) {
  constexpr std::size_t kernelLimit = 1 << 16;
  std::string bytes(kernelLimit, '\0');
  const ssize_t size = call(bytes.data(), bytes.size());
  if (size < 0)
    return std::nullopt;
  bytes.resize(size);
  return bytes;
}

Result<Done> copyAttributes(const std::string& path, int file) {
  const std::string accessList = "system.posix_acl_access";
  const std::optional<std::string> names =
      fetch([&](char* into, std::size_t size) { return ::listxattr(path.c_str(), into, size); });
  if (!names)
    return errno == ENOTSUP ? Result<Done>(Done{}) : cannotKeep("extended attributes");
  // The new file may have got a list from its folder that the old one lacks.
  if (::fgetxattr(file, accessList.c_str(), nullptr, 0) >= 0 &&
      ::fremovexattr(file, accessList.c_str()) != 0)
    return cannotKeep("permissions");
  for (std::size_t offset = 0; offset < names->size(); offset = names->find('\0', offset) + 1) {
    const std::string name = names->c_str() + offset;
    // These vouch for the old content, and the system drops or renews them on any write.
    if (name == "security.capability" || name == "security.ima" || name == "security.evm")
      continue;
    const std::optional<std::string> value = fetch([&](char* into, std::size_t size) {
      return ::getxattr(path.c_str(), name.c_str(), into, size);
    });
    const auto isThere = [&] {
      return value == fetch([&](char* into, std::size_t size) {
               return ::fgetxattr(file, name.c_str(), into, size);
             });
    };
    if (!value ||
        (!isThere() && ::fsetxattr(file, name.c_str(), value->data(), value->size(), 0) != 0))
      return cannotKeep(name == accessList ? "access control list" : "attribute " + name);
  }
  return Done{};
}

#else

Result<Done> copyAttributes(const std::string&, int) {
  return Done{};
}

#endif

} // namespace

Result<Done> copyPermissions(const std::string& path, int file) {
  struct stat old {};
  if (::stat(path.c_str(), &old) != 0)
    return errno == ENOENT ? Result<Done>(Done{}) : systemError(errno);
  const bool sameOwner = ::fchown(file, old.st_uid, old.st_gid) == 0;
  const bool groupMatters = (old.st_mode >> 3 & 07) != (old.st_mode & 07);
  if (!sameOwner && ::fchown(file, static_cast<uid_t>(-1), old.st_gid) != 0 && groupMatters)
    return cannotKeep("group");
  if (Result<Done> copied = copyAttributes(path, file); !copied)
    return copied;
  // A file that has changed hands must not run as its new owner.
  if (::fchmod(file, old.st_mode & (sameOwner ? 07777 : 0777)) != 0)
    return cannotKeep("mode");
  return Done{};
}

} // namespace emend::inline support_impl
