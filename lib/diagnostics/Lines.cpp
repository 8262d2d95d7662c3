#include "diagnostics/Lines.h"

#include <algorithm>

namespace emend::lines {
namespace {

/// Looking no farther keeps the work for a fix constant on a file of one long line.
constexpr std::size_t reach = 1000;

/// True only for the forms that are sure to end with their line, in any language that has them.
bool isOneLineComment(std::string_view line) {
  if (line.starts_with("/*"))
    return line.size() >= 4 && line.find("*/", 2) == line.size() - 2;
  return (line.starts_with("//") || (line.starts_with("--") && !line.starts_with("--["))) &&
         !line.ends_with('\\');
}

} // namespace

std::string_view lineBreakAt(std::string_view text, std::size_t offset) {
  if (offset >= text.size() || !isLineEnd(text[offset]))
    return {};
  return text.substr(offset, text.substr(offset).starts_with("\r\n") ? 2 : 1);
}

std::optional<std::size_t> nearLineStart(std::string_view text, std::size_t offset) {
  for (std::size_t start = offset; offset - start < reach; --start)
    if (start == 0 || isLineEnd(text[start - 1]))
      return start;
  return std::nullopt;
}

std::string_view indentationAt(std::string_view text, std::size_t offset) {
  const std::optional<std::size_t> start = nearLineStart(text, offset);
  return start ? text.substr(*start, skipBlanks(text.substr(0, offset), *start) - *start) : "";
}

std::string_view lineBreakNear(std::string_view text, std::size_t offset) {
  const std::size_t ahead = text.substr(0, offset + reach).find_first_of("\r\n", offset);
  if (ahead != std::string_view::npos)
    return lineBreakAt(text, ahead);
  const std::string_view before = text.substr(0, nearLineStart(text, offset).value_or(0));
  return before.ends_with("\r\n") ? "\r\n" : before.ends_with('\r') ? "\r" : "\n";
}

std::size_t skipTrailingComments(std::string_view text, std::size_t offset,
                                 std::size_t outerIndentation) {
  std::size_t blockEnd = offset;
  for (std::size_t start = offset; start < text.size();) {
    const std::size_t first = skipBlanks(text, start);
    const std::size_t end = std::min(text.find_first_of("\r\n", first), text.size());
    if (first < end) {
      const bool inBlock = start == offset || first - start > outerIndentation;
      if (!inBlock || !isOneLineComment(text.substr(first, trimBlanks(text, 0, end) - first)))
        break;
    }
    if (first < end || start == offset)
      blockEnd = end;
    start = end + lineBreakAt(text, end).size();
  }
  return blockEnd;
}

} // namespace emend::lines
