#include "generate/flex/CToken.h"

#include "generate/Unquote.h"
#include "support/Characters.h"

#include <cstdlib>
#include <utility>

namespace emend::flex {
namespace {

constexpr std::string_view longMarks =
    " <<= >>= ... -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^= :: ## %% ";

std::size_t endOfQuoted(std::string_view text, std::size_t begin) {
  std::size_t at = begin + 1;
  while (at < text.size() && text[at] != text[begin] && text[at] != '\n')
    at += text[at] == '\\' ? 2 : 1;
  return std::min(at < text.size() && text[at] == '\n' ? at : at + 1, text.size());
}

CToken quotedToken(std::string_view literal) {
  const std::string content(literal.substr(1, literal.size() - 2));
  const Result<std::string> unquoted = unquoteC('"' + content + '"');
  std::string bytes = unquoted ? *unquoted : content;
  if (literal.front() == '"')
    return {CToken::Kind::String, std::move(bytes)};
  return {CToken::Kind::Number, std::string(literal), static_cast<unsigned char>(bytes[0])};
}

/// Reads the token at `at`, and moves past it.
CToken takeToken(std::string_view text, std::size_t& at) {
  const std::size_t begin = at;
  const auto taken = [&] { return std::string(text.substr(begin, at - begin)); };
  if (text[at] == '"' || text[at] == '\'') {
    at = endOfQuoted(text, begin);
    return quotedToken(taken());
  }
  if (mayBeInWord(text[at])) {
    const bool isNumber = isDigit(text[begin]);
    while (at < text.size() && (mayBeInWord(text[at]) || (isNumber && text[at] == '.')))
      ++at;
    if (!isNumber)
      return {CToken::Kind::Name, taken()};
    // Fractions are not followed, and no variable has such a name.
    if (taken().find('.') != std::string::npos)
      return {CToken::Kind::Name, taken()};
    return {CToken::Kind::Number, taken(), std::strtoll(taken().c_str(), nullptr, 0)};
  }
  std::size_t length = std::min<std::size_t>(3, text.size() - at);
  while (length > 1 && !isAmong(text.substr(at, length), longMarks))
    --length;
  at += length;
  return {CToken::Kind::Mark, taken()};
}

} // namespace

bool isAmong(std::string_view word, std::string_view list) {
  return word.find(' ') == std::string_view::npos &&
         list.find(' ' + std::string(word) + ' ') != std::string_view::npos;
}

std::vector<CToken> splitC(std::string_view text) {
  std::vector<CToken> tokens;
  bool startsLine = true;
  std::size_t lastEnd = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("/*")) {
      at = std::min(text.find("*/", at + 2), text.size()) + 2;
    } else if (rest.starts_with("//")) {
      at = endOfLine(text, at);
    } else if (rest.size() > 1 && rest[0] == '\\' && isLineEnd(rest[1])) {
      at = afterLineEnd(text, at + 1);
    } else if (isSpace(rest[0])) {
      startsLine |= text[at++] == '\n';
    } else {
      const bool followsSpace = at > lastEnd;
      CToken& token = tokens.emplace_back(takeToken(text, at));
      token.startsLine = std::exchange(startsLine, false);
      token.followsSpace = followsSpace;
      lastEnd = at;
    }
  }
  return tokens;
}

std::size_t closerOf(CTokens tokens, std::size_t opener) {
  std::size_t depth = 0;
  for (std::size_t at = opener; at < tokens.size(); ++at) {
    depth += tokens[at].opens();
    if (tokens[at].closes() && depth-- <= 1)
      return at;
  }
  return tokens.size();
}

std::size_t findOutsideBrackets(CTokens tokens, std::string_view mark, std::size_t from) {
  for (std::size_t at = from; at < tokens.size(); ++at) {
    if (tokens[at].is(mark))
      return at;
    if (tokens[at].opens())
      at = closerOf(tokens, at);
  }
  return tokens.size();
}

std::vector<CTokens> splitAtCommas(CTokens tokens) {
  std::vector<CTokens> parts;
  for (std::size_t begin = 0; !tokens.empty() && begin <= tokens.size();) {
    const std::size_t end = findOutsideBrackets(tokens, ",", begin);
    parts.push_back(tokens.subspan(begin, end - begin));
    begin = end + 1;
  }
  return parts;
}

CTokens inside(CTokens tokens, std::size_t opener) {
  if (opener >= tokens.size() || !tokens[opener].opens())
    return {};
  return tokens.subspan(opener + 1, closerOf(tokens, opener) - opener - 1);
}

} // namespace emend::flex
