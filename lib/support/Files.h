#pragma once

#include "emend/support/Result.h"

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace emend::inline support_impl {

/// The most bytes that are read from one file.
inline constexpr std::size_t largestFile = std::size_t{1} << 30;

/// The cause that a value of errno stands for.
Error systemError(int number);

/// The bytes of a file; "-" is standard input. The error gives the cause, without the path.
Result<std::string> readFile(const std::string& path);

/// Creates or replaces a file as a Draft does. A device or a pipe is written to instead.
Result<Done> writeFile(const std::string& path, std::string_view bytes);

/// Owns a file descriptor, if it is not negative.
class Descriptor {
public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&&) = delete;
  ~Descriptor();

  operator int() const { return number_; }

private:
  int number_;
};

/// Opens a file to read; "-" is standard input.
Result<Descriptor> openFile(const std::string& path);

/// Appends the next `count` bytes of a file to `bytes`, or all that are left if those are fewer.
Result<Done> readMore(int file, std::size_t count, std::string& bytes);

/// The new content of a regular file. It is written beside the file and then takes its place at
/// once, with its mode, access control list and extended attributes; symbolic links stay. A file
/// that is read-only is refused, even to root. Unless commit() succeeds, the file is as it was.
/// Errors give the cause, without the path.
class Draft {
public:
  static Result<Draft> begin(const std::string& path);
  Draft(Draft&& other) noexcept;
  Draft& operator=(Draft&&) = delete;
  ~Draft();

  Result<Done> append(std::string_view bytes);
  Result<Done> commit();

private:
  Draft(std::string target, std::string path, Descriptor file);

  std::string target_;
  /// Empty once there is nothing to remove.
  std::string path_;
  Descriptor file_;
};

} // namespace emend::inline support_impl
