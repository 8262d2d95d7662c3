#include "support/Files.h"

#include <algorithm>
#include <atomic>
#include <cctype>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <fcntl.h>
#include <sys/stat.h>
#include <system_error>
#include <tuple>
#include <unistd.h>

namespace emend::inline support_impl {
namespace {

Error lastError() {
  return systemError(errno);
}

Error tooLarge() {
  return {"file is larger than the limit of " + std::to_string(largestFile >> 30) + " GiB"};
}

/// Owns a file descriptor, if it is not negative.
class Descriptor {
public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() {
    if (number_ >= 0)
      ::close(number_);
  }

  operator int() const { return number_; }

private:
  int number_;
};

Result<std::string> readAll(int file) {
  struct stat status {};
  if (::fstat(file, &status) != 0)
    return lastError();
  const auto expected = static_cast<std::uint64_t>(S_ISREG(status.st_mode) ? status.st_size : 0);
  if (expected > largestFile)
    return tooLarge();
  // The spare byte lets the read that finds the end do so without growing the string.
  std::string bytes(expected + 1, '\0');
  std::size_t size = 0;
  while (size <= largestFile) {
    if (size == bytes.size())
      bytes.resize(std::min(size + (1 << 16), largestFile + 1));
    const ssize_t count = ::read(file, bytes.data() + size, bytes.size() - size);
    if (count == 0) {
      bytes.resize(size);
      return bytes;
    }
    if (count > 0)
      size += count;
    else if (errno != EINTR)
      return lastError();
  }
  return tooLarge();
}

bool writeAll(int file, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(file, bytes.data(), bytes.size());
    if (count >= 0)
      bytes.remove_prefix(count);
    else if (errno != EINTR)
      return false;
  }
  return true;
}

/// With its final slash; empty for the current folder.
std::string folderOf(const std::string& path) {
  return path.substr(0, path.rfind('/') + 1);
}

/// Where the chain of symbolic links from `path` ends, whether or not a file is there.
Result<std::string> followLinks(std::string path) {
  constexpr int mostLinks = 40;
  for (int links = 0; links < mostLinks; ++links) {
    char target[PATH_MAX];
    const ssize_t length = ::readlink(path.c_str(), target, sizeof target);
    if (length <= 0)
      return path;
    path = (target[0] == '/' ? "" : folderOf(path)).append(target, length);
  }
  return systemError(ELOOP);
}

/// Creates a hidden file beside `target` and sets `path` to its name. Negative on failure.
int createBeside(const std::string& target, mode_t mode, std::string& path) {
  static std::atomic<unsigned> serial;
  while (true) {
    path =
        folderOf(target) + ".emend-" + std::to_string(::getpid()) + '-' + std::to_string(serial++);
    const int file = ::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (file >= 0 || errno != EEXIST)
      return file;
  }
}

bool copyOwnerAndMode(int file, const struct stat& from) {
  // Only root may give a file away. Failing that, it must not run as the one who now owns it.
  const bool sameOwner = ::fchown(file, from.st_uid, from.st_gid) == 0;
  if (!sameOwner)
    std::ignore = ::fchown(file, static_cast<uid_t>(-1), from.st_gid);
  return ::fchmod(file, from.st_mode & (sameOwner ? 07777 : 0777)) == 0;
}

} // namespace

Error systemError(int number) {
  std::string message = std::generic_category().message(number);
  message[0] = static_cast<char>(std::tolower(static_cast<unsigned char>(message[0])));
  return {message};
}

Result<std::string> readFile(const std::string& path) {
  if (path == "-")
    return readAll(STDIN_FILENO);
  const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file < 0)
    return lastError();
  return readAll(file);
}

Result<Done> writeFile(const std::string& path, std::string_view bytes) {
  struct stat old {};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    // A device or a pipe is written to, never replaced.
    const Descriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (file < 0 || !writeAll(file, bytes))
      return lastError();
    return Done{};
  }
  if (exists && ::access(path.c_str(), W_OK) != 0)
    return lastError();

  const Result<std::string> target = followLinks(path);
  if (!target)
    return target.error();
  std::string draft;
  const Descriptor file(createBeside(*target, exists ? 0600 : 0666, draft));
  if (file < 0)
    return lastError();
  if (writeAll(file, bytes) && (!exists || copyOwnerAndMode(file, old)) && ::fsync(file) == 0 &&
      std::rename(draft.c_str(), target->c_str()) == 0)
    return Done{};
  const int cause = errno;
  ::unlink(draft.c_str());
  return systemError(cause);
}

} // namespace emend::inline support_impl
