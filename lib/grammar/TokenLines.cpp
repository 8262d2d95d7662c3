#include "grammar/TokenLines.h"

#include "support/Characters.h"

#include <llvm/ADT/StringRef.h>

#include <charconv>

namespace emend::inline grammar_impl {
namespace {

Result<Done> checkHeading(const TokenLine& line, const std::string& format, unsigned newest) {
  unsigned version = 0;
  const std::string_view last = line.words.back();
  const char* end = std::from_chars(last.data(), last.data() + last.size(), version).ptr;
  if (line.words.size() != 2 || line.words[0] != format || version == 0 ||
      end != last.data() + last.size())
    return line.error("the file must start with '" + format + " " + std::to_string(newest) + "'");
  if (version > newest)
    return line.error("the file has format version " + std::to_string(version) +
                      ", and this release reads up to " + std::to_string(newest));
  return Done{};
}

/// Without quotes and in lower case, since those are what people get wrong first.
std::string plainName(std::string_view name) {
  if (name.size() > 2 && (name.front() == '"' || name.front() == '\''))
    name = name.substr(1, name.size() - 2);
  return llvm::StringRef(name.substr(0, 100)).lower();
}

} // namespace

Error TokenLine::error(const std::string& message) const {
  return {"line " + std::to_string(number) + ": " + message};
}

Result<std::vector<std::string_view>> splitWords(std::string_view rest) {
  std::vector<std::string_view> words;
  while (true) {
    while (!rest.empty() && isBlank(rest.front()))
      rest.remove_prefix(1);
    if (rest.empty() || rest.front() == '#')
      return words;
    std::size_t length = 1;
    if (const char quote = rest.front(); quote == '"' || quote == '\'') {
      while (length < rest.size() && rest[length] != quote)
        length += rest[length] == '\\' ? 2 : 1;
      if (length++ >= rest.size())
        return Error{"missing closing quote"};
    } else {
      while (length < rest.size() && !isBlank(rest[length]) && rest[length] != '#')
        ++length;
    }
    words.push_back(rest.substr(0, length));
    rest.remove_prefix(length);
  }
}

Result<std::vector<TokenLine>> splitTokenLines(std::string_view text, std::string_view format,
                                               unsigned newestVersion) {
  if (text.starts_with("\xEF\xBB\xBF"))
    text.remove_prefix(3);
  std::vector<TokenLine> lines;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::size_t length = std::min(text.find_first_of("\r\n"), text.size());
    Result<std::vector<std::string_view>> words = splitWords(text.substr(0, length));
    if (!words)
      return TokenLine{number, {}}.error(words.error().message);
    if (!words->empty())
      lines.push_back({number, std::move(*words)});
    text.remove_prefix(length);
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
  }
  const TokenLine heading = lines.empty() ? TokenLine{1, {""}} : lines.front();
  if (const Result<Done> known = checkHeading(heading, std::string(format), newestVersion); !known)
    return known.error();
  lines.erase(lines.begin());
  return lines;
}

Result<TokenKind> findToken(std::span<const TokenInfo> tokens, std::string_view name) {
  if (name == "$unknown")
    return unknownToken;
  for (std::size_t kind = 0; kind < tokens.size(); ++kind)
    if (tokens[kind].name == name)
      return static_cast<TokenKind>(kind);

  std::string hint;
  unsigned least = UINT32_MAX;
  const std::string wanted = plainName(name);
  for (std::size_t kind = unknownToken + 1; kind < tokens.size(); ++kind) {
    const unsigned distance = llvm::StringRef(wanted).edit_distance(plainName(tokens[kind].name));
    if (distance < least) {
      least = distance;
      hint = "; the nearest is " + tokens[kind].name;
    }
  }
  return Error{"the grammar has no token " + std::string(name) + hint};
}

} // namespace emend::inline grammar_impl
