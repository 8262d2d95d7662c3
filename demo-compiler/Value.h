#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace toy {

struct Value;
using String = std::shared_ptr<const std::string>;
/// Arrays are shared. No type contains itself, so there are no cycles.
using Array = std::shared_ptr<std::vector<Value>>;

struct Value {
  std::variant<std::int64_t, bool, String, Array> content;

  std::int64_t& integer() { return std::get<std::int64_t>(content); }
  bool& boolean() { return std::get<bool>(content); }
  std::vector<Value>& elements() const { return *std::get<Array>(content); }
  /// Null if it is not a string.
  const std::string* string() const;
};

Value makeString(std::string text);

/// Negative, zero or positive. Requires values of one type; arrays compare by their elements.
int compare(const Value& one, const Value& other);

/// As `print` and `text` show it.
std::string show(const Value& value);

} // namespace toy
