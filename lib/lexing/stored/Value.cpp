#include "lexing/stored/Value.h"

#include "support/Characters.h"

#include <optional>

namespace emend::stored {
namespace {

std::optional<std::int64_t> onNumbers(Primitive primitive, std::int64_t left, std::int64_t right) {
  const auto byte = static_cast<char>(left);
  const bool isAlpha = isLower(byte) || isUpper(byte);
  const bool canShift = right >= 0 && right < 32;
  switch (primitive) {
  case Primitive::Add:
    return left + right;
  case Primitive::Subtract:
    return left - right;
  case Primitive::Multiply:
    return left * right;
  case Primitive::Divide:
    return right == 0 ? std::nullopt : std::optional(left / right);
  case Primitive::Remainder:
    return right == 0 ? std::nullopt : std::optional(left % right);
  case Primitive::ShiftLeft:
    return canShift ? std::optional(left << right) : std::nullopt;
  case Primitive::ShiftRight:
    return canShift ? std::optional(left >> right) : std::nullopt;
  case Primitive::BitAnd:
    return left & right;
  case Primitive::BitOr:
    return left | right;
  case Primitive::BitXor:
    return left ^ right;
  case Primitive::Equal:
    return left == right;
  case Primitive::NotEqual:
    return left != right;
  case Primitive::Below:
    return left < right;
  case Primitive::AtMost:
    return left <= right;
  case Primitive::Above:
    return left > right;
  case Primitive::AtLeast:
    return left >= right;
  case Primitive::IsAlpha:
    return isAlpha;
  case Primitive::IsDigit:
    return isDigit(byte);
  case Primitive::IsAlnum:
    return isAlpha || isDigit(byte);
  case Primitive::IsSpace:
    return isSpace(byte);
  case Primitive::IsBlank:
    return isBlank(byte);
  case Primitive::IsHexDigit:
    return isOneOf(byte, "0123456789abcdefABCDEF");
  case Primitive::IsUpper:
    return isUpper(byte);
  case Primitive::IsLower:
    return isLower(byte);
  case Primitive::ToUpper:
    return isLower(byte) ? left - 'a' + 'A' : left;
  case Primitive::ToLower:
    return isUpper(byte) ? left - 'A' + 'a' : left;
  default:
    return std::nullopt;
  }
}

/// The bytes from a pointer to the end of its string.
std::optional<std::string_view> restOf(const Value& pointer, std::int64_t skipped = 0) {
  const std::int64_t offset = pointer.number + skipped;
  if (!pointer.isPointer() || offset < 0 || offset > std::ssize(pointer.string))
    return std::nullopt;
  return pointer.string.substr(static_cast<std::size_t>(offset));
}

Value moved(Value pointer, std::int64_t distance) {
  pointer.number = static_cast<std::int32_t>(pointer.number + distance);
  return pointer;
}

Value found(const Value& pointer, std::size_t offset) {
  return offset == std::string_view::npos ? Value::of(0)
                                          : moved(pointer, static_cast<std::int64_t>(offset));
}

Value onTwoStrings(Primitive primitive, const Value& first, const Value& second,
                   const Value& third) {
  if (primitive <= Primitive::AtLeast && first.string.data() == second.string.data())
    return apply(primitive, Value::of(first.number), Value::of(second.number), {});
  const std::optional<std::string_view> left = restOf(first);
  const std::optional<std::string_view> right = restOf(second);
  if (!left || !right || !third.isNumber())
    return Value::unknown();
  const auto most = static_cast<std::size_t>(third.number);
  switch (primitive) {
  // Only C++'s strings are compared like this.
  case Primitive::Equal:
  case Primitive::NotEqual:
    return Value::of((*left == *right) == (primitive == Primitive::Equal));
  case Primitive::Compare:
    return Value::of(left->substr(0, most).compare(right->substr(0, most)));
  case Primitive::CompareIgnoringCase:
    return Value::of(lowered(left->substr(0, most)).compare(lowered(right->substr(0, most))));
  case Primitive::FindString:
    return found(first, left->find(*right));
  default:
    return Value::unknown();
  }
}

Value onString(Primitive primitive, const Value& pointer, std::int64_t number) {
  if (primitive == Primitive::Add || primitive == Primitive::Subtract)
    return moved(pointer, primitive == Primitive::Add ? number : -number);
  if (primitive == Primitive::Equal || primitive == Primitive::NotEqual)
    return Value::of(primitive == Primitive::NotEqual);
  const std::optional<std::string_view> rest =
      restOf(pointer, primitive == Primitive::Subscript ? number : 0);
  if (!rest)
    return Value::unknown();
  switch (primitive) {
  case Primitive::Subscript:
    return Value::of(rest->empty() ? 0 : static_cast<unsigned char>(rest->front()));
  case Primitive::StringLength:
    return Value::of(std::ssize(*rest));
  case Primitive::FindByte:
    return found(pointer, number == 0 ? rest->size() : rest->find(static_cast<char>(number)));
  case Primitive::FindLastByte:
    return found(pointer, rest->rfind(static_cast<char>(number)));
  case Primitive::Prefix:
    return Value::pointerTo(rest->substr(0, static_cast<std::size_t>(number)));
  default:
    return Value::unknown();
  }
}

} // namespace

Value apply(Primitive primitive, const Value& first, const Value& second, const Value& third) {
  if (first.isPointer() && second.isPointer())
    return onTwoStrings(primitive, first, second, third);
  if (first.isPointer() && second.isNumber())
    return onString(primitive, first, second.number);
  if (first.isPointer() || second.isPointer())
    return Value::unknown();
  const std::optional<std::int64_t> number = onNumbers(primitive, first.number, second.number);
  Value result = Value::of(number.value_or(0));
  if (number != result.number || first.isUnknown() || second.isUnknown())
    result.kind = Value::Kind::Unknown;
  return result;
}

} // namespace emend::stored
