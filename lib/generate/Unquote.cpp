#include "generate/Unquote.h"

#include <llvm/ADT/StringExtras.h>

#include <charconv>
#include <optional>

namespace emend::inline generate_impl {
namespace {

/// Takes up to `most` digits from the front of `rest`, if they make a byte.
std::optional<char> takeByte(std::string_view& rest, int base, std::size_t most) {
  unsigned char value = 0;
  const auto [stop, problem] =
      std::from_chars(rest.data(), rest.data() + std::min(rest.size(), most), value, base);
  if (problem != std::errc())
    return std::nullopt;
  rest.remove_prefix(stop - rest.data());
  return static_cast<char>(value);
}

/// Takes what follows a backslash.
std::optional<char> takeEscape(std::string_view& rest) {
  constexpr std::string_view letters = "abfnrtv\\'\"?";
  constexpr std::string_view meanings = "\a\b\f\n\r\t\v\\'\"?";
  if (rest.empty())
    return std::nullopt;
  const char first = rest.front();
  if (llvm::isDigit(first))
    return takeByte(rest, 8, 3);
  rest.remove_prefix(1);
  if (first == 'x')
    return takeByte(rest, 16, rest.size());
  const std::size_t index = letters.find(first);
  if (index == std::string_view::npos)
    return std::nullopt;
  return meanings[index];
}

} // namespace

Result<std::string> unquoteC(std::string_view literal) {
  const Error unquoted{"expected text in double quotes, not " + std::string(literal)};
  if (literal.size() < 2 || literal.front() != '"' || literal.back() != '"')
    return unquoted;
  std::string bytes;
  for (std::string_view rest = literal.substr(1, literal.size() - 2); !rest.empty();) {
    std::optional<char> byte = rest.front();
    rest.remove_prefix(1);
    if (byte == '"')
      return unquoted;
    if (byte == '\\')
      byte = takeEscape(rest);
    if (!byte)
      return Error{"bad escape in " + std::string(literal)};
    bytes += *byte;
  }
  return bytes;
}

} // namespace emend::inline generate_impl
