#pragma once

// The plain spellings of a path, for tools that take no other.

#include <optional>
#include <string>
#include <string_view>

namespace emend::inline support_impl {

/// The path without its empty and "." parts. A ".." stays, as it may follow a link.
std::string withoutDots(std::string_view path);

/// The absolute path with no link and no "..". What does not exist is resolved by its spelling.
std::string realPath(const std::string& path);

/// The way from a folder to a file below it, or nothing. Both are real paths.
std::optional<std::string> pathBelow(std::string_view folder, std::string_view path);

} // namespace emend::inline support_impl
