#include "TokenClasses.h"

#include <algorithm>
#include <cctype>
#include <string>

namespace emend::bench {
namespace {

bool isDigitAt(std::string_view text, std::size_t at) {
  return at < text.size() && std::isdigit(static_cast<unsigned char>(text[at])) != 0;
}

bool isWordAt(std::string_view text, std::size_t at) {
  return at < text.size() &&
         (std::isalnum(static_cast<unsigned char>(text[at])) != 0 || text[at] == '_');
}

/// The length of the blank, comment or directive that `rest` starts with, or 0.
std::size_t lengthOfSkipped(std::string_view rest, bool startsLine) {
  const std::size_t indent = std::min(rest.find_first_not_of(" \t"), rest.size());
  if (startsLine && rest.substr(indent).starts_with('#')) {
    std::size_t end = rest.find('\n');
    while (end != rest.npos &&
           (rest.substr(0, end).ends_with('\\') || rest.substr(0, end).ends_with("\\\r")))
      end = rest.find('\n', end + 1);
    return std::min(end, rest.size());
  }
  if (rest.starts_with("//"))
    return std::min(rest.find('\n'), rest.size());
  if (rest.starts_with("/*") && rest.find("*/", 2) != rest.npos)
    return rest.find("*/", 2) + 2;
  return std::string_view(" \t\r\n\f").find(rest[0]) != rest.npos ? 1 : 0;
}

/// The length of the string or character constant that `rest` starts with, or 0.
std::size_t lengthOfQuoted(std::string_view rest) {
  if ((rest[0] != '"' && rest[0] != '\'') || rest.starts_with("''"))
    return 0;
  for (std::size_t at = 1; at < rest.size() && rest[at] != '\n'; at += rest[at] == '\\' ? 2 : 1)
    if (rest[at] == rest[0])
      return at + 1;
  return 0;
}

std::size_t lengthOfNumber(std::string_view rest) {
  if (!isDigitAt(rest, rest[0] == '.' ? 1 : 0))
    return 0;
  const auto isSignOfExponent = [&](std::size_t at) {
    return (rest[at] == '+' || rest[at] == '-') && (rest[at - 1] == 'e' || rest[at - 1] == 'E');
  };
  std::size_t end = 1;
  while (end < rest.size() && (isWordAt(rest, end) || rest[end] == '.' || isSignOfExponent(end)))
    ++end;
  return end;
}

std::size_t lengthOfWordOrMark(std::string_view rest) {
  std::size_t end = 0;
  while (isWordAt(rest, end))
    ++end;
  for (const std::string_view mark :
       {"<<=", ">>=", "...", "->", "++", "--", "<<", ">>", "&&", "||"})
    if (rest.starts_with(mark))
      return mark.size();
  if (rest.substr(1).starts_with('=') &&
      std::string_view("-+*/%&|^<>=!").find(rest[0]) != rest.npos)
    return 2;
  return std::max<std::size_t>(end, 1);
}

std::string_view classOf(std::string_view token) {
  const std::string padded = std::string(" ").append(token) + ' ';
  for (const std::string_view group :
       {" typedef extern static auto register inline ", " const volatile restrict ",
        " struct union ", " break continue ",
        " void char short int long float double signed unsigned _Bool ", " ++ -- ", " << >> ",
        " < > <= >= ", " == != ", " / % ", " ! ~ ", " + - ", " += -= *= /= %= &= |= ^= <<= >>= "})
    if (group.find(padded) != group.npos)
      return group;
  constexpr std::string_view otherKeywords =
      " enum sizeof case default if else switch while do for goto return ";
  return isWordAt(token, 0) && otherKeywords.find(padded) == token.npos ? "name" : token;
}

} // namespace

std::vector<std::string_view> tokenClassesOfC(std::string_view text) {
  std::vector<std::string_view> classes;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at);
    if (const std::size_t skipped = lengthOfSkipped(rest, at == 0 || text[at - 1] == '\n')) {
      at += skipped;
    } else if (const std::size_t value = std::max(lengthOfQuoted(rest), lengthOfNumber(rest))) {
      classes.emplace_back(rest[0] == '"' ? "string" : "number");
      at += value;
    } else {
      const std::string_view token = rest.substr(0, lengthOfWordOrMark(rest));
      classes.push_back(classOf(token));
      at += token.size();
    }
  }
  return classes;
}

} // namespace emend::bench
