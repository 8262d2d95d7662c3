#include "support/Files.h"

#include "support/Permissions.h"

#include <algorithm>
#include <atomic>
#include <cctype>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <fcntl.h>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>

namespace emend::inline support_impl {
namespace {

Error lastError() {
  return systemError(errno);
}

Error tooLarge() {
  return {"file is larger than the limit of " + std::to_string(largestFile >> 30) + " GiB"};
}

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

} // namespace

Error systemError(int number) {
  std::string message = std::generic_category().message(number);
  message[0] = static_cast<char>(std::tolower(static_cast<unsigned char>(message[0])));
  return {message};
}

Descriptor::~Descriptor() {
  if (number_ >= 0)
    ::close(number_);
}

Result<Descriptor> openFile(const std::string& path) {
  Descriptor file(path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                              : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file < 0)
    return lastError();
  return file;
}

Result<Done> readMore(int file, std::size_t count, std::string& bytes) {
  std::size_t size = bytes.size();
  bytes.resize(size + count);
  while (size < bytes.size()) {
    const ssize_t read = ::read(file, bytes.data() + size, bytes.size() - size);
    if (read > 0)
      size += read;
    else if (read == 0)
      bytes.resize(size);
    else if (errno != EINTR)
      return lastError();
  }
  return Done{};
}

Result<std::string> readFile(const std::string& path) {
  const Result<Descriptor> file = openFile(path);
  return file ? readAll(*file) : file.error();
}

Result<Done> writeFile(const std::string& path, std::string_view bytes) {
  if (struct stat old{}; ::stat(path.c_str(), &old) == 0 && !S_ISREG(old.st_mode)) {
    const Descriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (file < 0 || !writeAll(file, bytes))
      return lastError();
    return Done{};
  }
  Result<Draft> draft = Draft::begin(path);
  if (!draft)
    return draft.error();
  const Result<Done> written = draft->append(bytes);
  return written ? draft->commit() : written;
}

Draft::Draft(std::string target, std::string path, Descriptor file)
    : target_(std::move(target)), path_(std::move(path)), file_(std::move(file)) {}

Draft::Draft(Draft&& other) noexcept
    : target_(std::move(other.target_)), path_(std::exchange(other.path_, {})),
      file_(std::move(other.file_)) {}

Draft::~Draft() {
  if (!path_.empty())
    ::unlink(path_.c_str());
}

Result<Draft> Draft::begin(const std::string& path) {
  struct stat old {};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode))
    return Error{"not a regular file"};
  // The system lets root write to any file, so the mode is asked as well.
  if (exists && (old.st_mode & S_IWUSR) == 0)
    return Error{"file is read-only"};
  if (exists && ::access(path.c_str(), W_OK) != 0)
    return lastError();
  Result<std::string> target = followLinks(path);
  if (!target)
    return target.error();
  std::string name;
  Descriptor file(createBeside(*target, exists ? 0600 : 0666, name));
  if (file < 0)
    return lastError();
  return Draft(*std::move(target), std::move(name), std::move(file));
}

Result<Done> Draft::append(std::string_view bytes) {
  if (!writeAll(file_, bytes))
    return lastError();
  return Done{};
}

Result<Done> Draft::commit() {
  if (Result<Done> copied = copyPermissions(target_, file_); !copied)
    return copied;
  if (::fsync(file_) != 0 || std::rename(path_.c_str(), target_.c_str()) != 0)
    return lastError();
  path_.clear();
  return Done{};
}

} // namespace emend::inline support_impl
