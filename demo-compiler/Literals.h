#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace toy {

/// The value of a NUMBER token, or nothing if it is too large. A made-up one is 0.
std::optional<std::int64_t> integerValue(std::string_view literal);

/// The value of a TEXT token, or nothing if it has an unknown escape. A made-up one is empty.
std::optional<std::string> stringValue(std::string_view literal);

} // namespace toy
