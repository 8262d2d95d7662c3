#include "Value.h"

#include <utility>

namespace toy {
namespace {

template <typename T>
int order(const T& one, const T& other) {
  return one < other ? -1 : one > other;
}

} // namespace

const std::string* Value::string() const {
  const String* text = std::get_if<String>(&content);
  return text ? text->get() : nullptr;
}

Value makeString(std::string text) {
  return {std::make_shared<const std::string>(std::move(text))};
}

int compare(const Value& one, const Value& other) {
  if (const auto* integer = std::get_if<std::int64_t>(&one.content))
    return order(*integer, std::get<std::int64_t>(other.content));
  if (const auto* boolean = std::get_if<bool>(&one.content))
    return order(*boolean, std::get<bool>(other.content));
  if (const std::string* text = one.string())
    return text->compare(*other.string());
  const std::vector<Value>& left = one.elements();
  const std::vector<Value>& right = other.elements();
  for (std::size_t index = 0; index < left.size() && index < right.size(); ++index)
    if (const int difference = compare(left[index], right[index]))
      return difference;
  return order(left.size(), right.size());
}

std::string show(const Value& value) {
  if (const auto* integer = std::get_if<std::int64_t>(&value.content))
    return std::to_string(*integer);
  if (const auto* boolean = std::get_if<bool>(&value.content))
    return *boolean ? "true" : "false";
  if (const std::string* text = value.string())
    return *text;
  std::string list = "[";
  const char* separator = "";
  for (const Value& element : value.elements())
    list.append(std::exchange(separator, ", ")).append(show(element));
  return list + "]";
}

} // namespace toy
