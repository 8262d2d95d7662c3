// Two things about a file are settled before it is lexed: its encoding, and what `except A, b:`
// means in it. Since Python 3.14 that line catches A and b, but far more often it is left over from
// Python 2, where it named the exception. It counts as the old form if b is in lower case and
// nothing in the file gives b a value, so that the line could not run.
#include "python/Dialect.h"

#include "support/Characters.h"

#include <algorithm>
#include <charconv>
#include <set>

namespace emend::python {
namespace {

std::string_view wordAt(std::string_view text, std::size_t begin, std::string_view more = "") {
  std::size_t end = begin;
  while (end < text.size() && (isWordByte(text[end]) || isOneOf(text[end], more)))
    ++end;
  return text.substr(begin, end - begin);
}

/// The name that a comment on one of the first two lines declares, or nothing.
std::string_view declaredEncoding(std::string_view text) {
  std::size_t begin = 0;
  for (int count = 0; count < 2; ++count) {
    const std::size_t end = endOfLine(text, begin);
    const std::string_view line = text.substr(begin, end - begin);
    const std::size_t first = line.find_first_not_of(" \t\f");
    if (first != line.npos && line[first] != '#')
      break;
    for (std::size_t at = line.find("coding"); at != line.npos; at = line.find("coding", at + 1))
      if (at + 6 < line.size() && isOneOf(line[at + 6], ":="))
        return wordAt(line, skipBlanks(line, at + 7), "-.");
    begin = afterLineEnd(text, end);
  }
  return {};
}

Coding codingOf(std::string_view text) {
  std::string name = lowered(declaredEncoding(text));
  std::erase_if(name, [](char byte) { return isOneOf(byte, "-_"); });
  const auto hasAny = [&](std::initializer_list<std::string_view> parts) {
    return std::ranges::any_of(parts, [&](auto part) { return name.find(part) != name.npos; });
  };
  if (name.empty() || name.starts_with("utf") || name == "u8")
    return Coding::Utf8;
  if (hasAny({"shiftjis", "sjis", "932", "mskanji"}))
    return Coding::ShiftJis;
  if (hasAny({"gbk", "gb18030", "936", "big5", "950", "hkscs", "949", "uhc", "johab", "1361"}))
    return Coding::Pairs;
  return Coding::Bytes;
}

/// For the rest of a line after `except`: the b of `A, b:`, or nothing.
std::string_view secondOfHandler(std::string_view rest) {
  rest = rest.substr(0, rest.find_first_of(":#"));
  const std::size_t comma = rest.rfind(',');
  if (comma == rest.npos)
    return {};
  const std::size_t begin = skipBlanks(rest, comma + 1);
  const std::string_view name = wordAt(rest, begin);
  const bool isAlone = !name.empty() && skipBlanks(rest, begin + name.size()) == rest.size();
  return isAlone && isLower(name[0]) ? name : std::string_view();
}

/// True if the word at `offset` may be imported, defined, assigned or a parameter there.
bool mayBind(std::string_view text, std::size_t offset, std::size_t length) {
  if (offset > 0 && (isWordByte(text[offset - 1]) || text[offset - 1] == '.'))
    return false;
  const std::size_t next = skipBlanks(text, offset + length);
  // A variable with a name as short as `e` or `err` holds no class of exceptions.
  const bool mayBeVariable = length > 3;
  if (next < text.size() && text[next] == '=')
    return mayBeVariable && text.substr(next, 2) != "==";
  constexpr std::size_t longestLine = 200;
  std::size_t start = offset;
  while (start > 0 && offset - start < longestLine && !isLineEnd(text[start - 1]))
    --start;
  start = skipBlanks(text, start);
  const std::string_view first = wordAt(text, start);
  return start == offset
             ? next == text.size() || isOneOf(text[next], ",):\r\n")
             : first == "import" || first == "from" || first == "class" ||
                   (mayBeVariable && (first == "def" || first == "async" || first == "for"));
}

bool isBound(std::string_view text, std::string_view name) {
  for (std::size_t at = text.find(name); at != text.npos; at = text.find(name, at + name.size()))
    if (wordAt(text, at) == name && mayBind(text, at, name.size()))
      return true;
  return false;
}

bool hasOldHandlers(std::string_view text) {
  constexpr std::size_t mostNames = 8;
  std::set<std::string_view> names;
  // The search is for the rarest letter of the keyword.
  for (std::size_t at = text.find("xcept", 1); at != text.npos && names.size() < mostNames;
       at = text.find("xcept", at + 1)) {
    const std::size_t start = trimBlanks(text, 0, at - 1);
    if (text[at - 1] != 'e' || !wordAt(text, at + 5).empty() ||
        (start > 0 && !isLineEnd(text[start - 1])))
      continue;
    const std::string_view name = secondOfHandler(text.substr(at, endOfLine(text, at) - at));
    if (name.empty() || !names.insert(name).second)
      continue;
    const bool mayBeImported = name.size() > 3 && text.find("import *") != text.npos;
    if (!mayBeImported && !isBound(text, name))
      return true;
  }
  return false;
}

} // namespace

Dialect dialectOf(std::string_view name, std::string_view text) {
  Dialect dialect{.coding = codingOf(text)};
  if (name.starts_with("3."))
    std::from_chars(name.data() + 2, name.data() + name.size(), dialect.version);
  else
    dialect.hasOldHandlers = hasOldHandlers(text);
  return dialect;
}

} // namespace emend::python
