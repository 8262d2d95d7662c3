#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace toy {

/// The functions that every program has. A program's own are numbered after them.
enum class Builtin : std::uint32_t { Print, Length, Push, Text };

inline constexpr std::array<std::string_view, 4> builtinNames{"print", "length", "push", "text"};

} // namespace toy
