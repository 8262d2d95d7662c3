#include "Types.h"

#include <array>

namespace toy {

std::optional<Type> unify(Type one, Type other) {
  if (one == other || (other.element == Type::Unknown && other.depth <= one.depth))
    return one;
  if (one.element == Type::Unknown && one.depth <= other.depth)
    return other;
  return std::nullopt;
}

Type elementOf(Type array) {
  return array.depth == 0 ? unknownType : Type{array.element, array.depth - 1};
}

std::string describe(Type type) {
  if (type.element == Type::Unknown)
    return "an array";
  if (type.element == Type::Nothing)
    return "no value";
  constexpr std::array names{"int", "bool", "string"};
  return "'" + std::string(type.depth, '[') + names[type.element - Type::Integer] +
         std::string(type.depth, ']') + "'";
}

} // namespace toy
