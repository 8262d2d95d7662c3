#pragma once

#include "Ast.h"

#include <optional>
#include <string>

namespace toy {

/// How deep arrays may lie within arrays. The machine prints and frees values by recursion, which
/// this keeps shallow.
inline constexpr std::uint32_t deepestArray = 100;

inline constexpr Type unknownType{Type::Unknown};
inline constexpr Type nothingType{Type::Nothing};
inline constexpr Type integerType{Type::Integer};
inline constexpr Type booleanType{Type::Boolean};
inline constexpr Type stringType{Type::String};
inline constexpr Type anyArrayType{Type::Unknown, 1};

/// The type that both can be, if there is one.
std::optional<Type> unify(Type one, Type other);

/// Requires that `array` is an array or unknown.
Type elementOf(Type array);

/// As a message names it: '[int]', or an array.
std::string describe(Type type);

} // namespace toy
