#pragma once

#include <string>
#include <string_view>

namespace emend::inline support_impl {

/// `text` as a JSON string, with its quotes. Bytes that are not UTF-8 become U+FFFD.
std::string quoteJson(std::string_view text);

/// `text` with control characters and invalid bytes spelt out, so that it stays one inert line.
std::string escapeForTerminal(std::string_view text);

/// `text` as a C string of printable ASCII, with its quotes. Other bytes become octal escapes.
std::string quoteC(std::string_view text);

} // namespace emend::inline support_impl
