#pragma once

#include <cstdint>
#include <string_view>

namespace emend::stored {

/// What a stored lexer computes with: a number, a pointer into a string, or something unknown.
struct Value {
  enum class Kind : std::uint8_t { Number, Pointer, Unknown };

  static Value of(std::int64_t number) { return {Kind::Number, static_cast<std::int32_t>(number)}; }
  static Value pointerTo(std::string_view string) { return {Kind::Pointer, 0, string}; }
  static Value unknown() { return {Kind::Unknown}; }

  bool isNumber() const { return kind == Kind::Number; }
  bool isPointer() const { return kind == Kind::Pointer; }
  bool isUnknown() const { return kind == Kind::Unknown; }
  /// For an unknown value this is a guess.
  bool isTrue() const { return isPointer() || number != 0; }

  friend bool operator==(const Value&, const Value&) = default;

  Kind kind = Kind::Number;
  /// For a pointer, its offset in `string`. For an unknown value, what it would be if all that the
  /// lexer cannot see were zero, as most of a program's flags are.
  std::int32_t number = 0;
  std::string_view string = {};
};

/// C's operators, and the functions of its library that lexers test text with. Their numbers are
/// stored, so add new ones last.
enum class Primitive : std::uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  ShiftLeft,
  ShiftRight,
  BitAnd,
  BitOr,
  BitXor,
  Equal,
  NotEqual,
  Below,
  AtMost,
  Above,
  AtLeast,
  IsAlpha,
  IsDigit,
  IsAlnum,
  IsSpace,
  IsBlank,
  IsHexDigit,
  IsUpper,
  IsLower,
  ToUpper,
  ToLower,
  Subscript,
  StringLength,
  /// The third operand limits the length, for this and the next.
  Compare,
  CompareIgnoringCase,
  FindByte,
  FindLastByte,
  FindString,
  /// As strndup.
  Prefix,
};
inline constexpr std::uint32_t primitiveCount = static_cast<std::uint32_t>(Primitive::Prefix) + 1;

/// Defined for all operands: where C's result would be undefined or needs more than 32 bits,
/// this one is unknown.
Value apply(Primitive primitive, const Value& first, const Value& second, const Value& third);

} // namespace emend::stored
