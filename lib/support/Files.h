#pragma once

#include "emend/support/Result.h"

#include <cstddef>
#include <string>
#include <string_view>

namespace emend::inline support_impl {

/// The most bytes that are read from one file.
inline constexpr std::size_t largestFile = std::size_t{1} << 30;

/// The cause that a value of errno stands for.
Error systemError(int number);

/// The bytes of a file; "-" is standard input. The error gives the cause, without the path.
Result<std::string> readFile(const std::string& path);

/// Creates or replaces a file atomically, keeping its mode and any symbolic links to it. On an
/// error, which gives the cause without the path, the file is as it was.
Result<Done> writeFile(const std::string& path, std::string_view bytes);

} // namespace emend::inline support_impl
