#pragma once

#include "support/Escape.h"

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace emend::inline diagnostics_impl {

/// Writes a JSON object, member by member. Keys are not escaped.
class JsonObject {
public:
  /// `json` is any JSON value.
  JsonObject& value(std::string_view key, std::string_view json) {
    members_.append(members_.empty() ? "\"" : ",\"").append(key).append("\":").append(json);
    return *this;
  }
  JsonObject& text(std::string_view key, std::string_view text) {
    return value(key, quoteJson(text));
  }
  JsonObject& number(std::string_view key, std::uint64_t number) {
    return value(key, std::to_string(number));
  }
  JsonObject& flag(std::string_view key, bool flag) { return value(key, flag ? "true" : "false"); }
  JsonObject& object(std::string_view key, const JsonObject& object) {
    return value(key, object.json());
  }
  /// `elements` are JSON values with commas between them.
  JsonObject& array(std::string_view key, std::string_view elements) {
    value(key, "[").members_.append(elements) += ']';
    return *this;
  }
  /// An array of strings.
  JsonObject& texts(std::string_view key, std::span<const std::string> texts) {
    std::string elements;
    for (const std::string& text : texts)
      elements.append(elements.empty() ? "" : ",").append(quoteJson(text));
    return array(key, elements);
  }

  std::string json() const { return '{' + members_ + '}'; }

  /// Adds this to the elements of an array.
  void appendTo(std::string& elements) const {
    elements.append(elements.empty() ? "{" : ",{").append(members_) += '}';
  }

private:
  std::string members_;
};

} // namespace emend::inline diagnostics_impl
