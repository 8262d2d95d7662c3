#include "generate/flex/LexerSettings.h"

#include "generate/Unquote.h"
#include "grammar/TokenLines.h"
#include "support/Characters.h"

namespace emend::flex {
namespace {

using Words = std::span<const std::string_view>;

Result<Done> readLine(Words words, std::span<const TokenInfo> tokens, LexerSettings& settings) {
  const std::string_view what = words.empty() ? "" : words[0];
  if (words.size() != (what == "start" ? 2 : 3) ||
      (what != "start" && what != "rule" && what != "define" && what != "keyword"))
    return Error{R"(expected 'lexer rule LINE|"pattern" "code"', 'lexer define "NAME" "code"', )"
                 R"('lexer keyword TOKEN "word"' or 'lexer start "code"')"};
  const Result<std::string> text = unquoteC(words.back());
  if (!text)
    return text.error();
  if (what == "start") {
    settings.start += *text + ";\n";
  } else if (what == "keyword") {
    const Result<TokenKind> kind = findToken(tokens, words[1]);
    if (!kind)
      return kind.error();
    settings.keywords[*text] = tokens[*kind].code;
  } else {
    const bool isLine = what == "rule" && isDigit(words[1][0]);
    const Result<std::string> name = isLine ? std::string(words[1]) : unquoteC(words[1]);
    if (!name)
      return name.error();
    if (what == "rule")
      settings.rules.push_back({*name, *text});
    else
      settings.macros += "#define " + *name + ' ' + *text + '\n';
  }
  return Done{};
}

} // namespace

Result<LexerSettings> readLexerSettings(std::string_view text, std::span<const TokenInfo> tokens) {
  LexerSettings settings;
  if (text.empty())
    return settings;
  const Result<std::vector<TokenLine>> lines = splitTokenLines(text, "emend-settings", 2);
  if (!lines)
    return lines.error();
  for (const TokenLine& line : *lines)
    if (line.words.front() == "lexer")
      if (const Result<Done> read = readLine(Words(line.words).subspan(1), tokens, settings); !read)
        return line.error(read.error().message);
  return settings;
}

} // namespace emend::flex
