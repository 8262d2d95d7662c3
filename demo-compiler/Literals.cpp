#include "Literals.h"

#include <charconv>

namespace toy {

std::optional<std::int64_t> integerValue(std::string_view literal) {
  std::int64_t value = 0;
  const auto result = std::from_chars(literal.data(), literal.data() + literal.size(), value);
  return result.ec == std::errc::result_out_of_range ? std::nullopt : std::optional(value);
}

std::optional<std::string> stringValue(std::string_view literal) {
  constexpr std::string_view escapes = "nt\"\\";
  constexpr std::string_view meanings = "\n\t\"\\";
  std::string value;
  for (std::size_t at = 1; at + 1 < literal.size(); ++at) {
    if (literal[at] != '\\') {
      value += literal[at];
      continue;
    }
    const std::size_t escape = escapes.find(literal[++at]);
    if (escape == std::string_view::npos)
      return std::nullopt;
    value += meanings[escape];
  }
  return value;
}

} // namespace toy
