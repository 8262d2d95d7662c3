#include "cli/Command.h"

#include <charconv>

namespace emend::cli {

std::optional<std::string> Arguments::text(std::string_view name) const {
  const auto found = options.find(name);
  if (found == options.end())
    return std::nullopt;
  return found->second.back();
}

std::optional<std::uint64_t> Arguments::number(std::string_view name) const {
  const std::optional<std::string> digits = text(name);
  if (!digits)
    return std::nullopt;
  std::uint64_t value = UINT64_MAX;
  std::from_chars(digits->data(), digits->data() + digits->size(), value);
  return value;
}

} // namespace emend::cli
