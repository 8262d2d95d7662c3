#pragma once

// What every language's lexer promises, for the tests and the fuzzers.

#include "BuiltIn.h"

#include <algorithm>

namespace emend::test {

/// Tells the built-in languages that mend their tokens apart, by their grammars.
inline std::string_view nameOf(const Language& language) {
  const auto is = [&](const Language& other) {
    return &language.grammar().token(endToken) == &other.grammar().token(endToken);
  };
  return is(cLanguage()) ? "c" : is(jsonLanguage()) ? "json" : is(luaLanguage()) ? "lua" : "other";
}

inline std::vector<TokenKind> kindsOf(std::span<const Token> tokens) {
  std::vector<TokenKind> kinds;
  for (const Token& token : tokens)
    kinds.push_back(token.kind);
  return kinds;
}

/// The promise that a mend breaks, or null. If it leaves no damage, the mended text must lex as the
/// mend says.
inline const char* faultOfMend(const Language& language, const Input& input, const Mend& mend) {
  const std::span<const Token> tokens = input.tokens;
  if (mend.count == 0 || mend.first + mend.count > tokens.size())
    return "a mend covers tokens";
  if (mend.begin > mend.end || mend.begin < tokens[mend.first].begin ||
      mend.end > tokens[mend.first + mend.count - 1].end)
    return "a mend changes only the text of its tokens";
  if (mend.message.empty() || !(mend.penalty >= 0))
    return "a mend has a message and a penalty";

  std::vector<TokenKind> expected = kindsOf(tokens.first(mend.first));
  expected.insert(expected.end(), mend.kinds.begin(), mend.kinds.end());
  for (const Token& token : tokens.subspan(mend.first + mend.count))
    expected.push_back(token.kind);
  // In C the kind of a name depends on the tokens around it, which a mend may change.
  const bool namesDepend =
      nameOf(language) == "c" && std::any_of(input.text.begin(), input.text.end(), [](char byte) {
        return byte == '_' || byte == '#' || byte == '%' || (byte >= 'A' && byte <= 'Z');
      });
  if (namesDepend || std::count(expected.begin(), expected.end(), unknownToken) > 0)
    return nullptr;
  const std::string mended =
      std::string(input.text).replace(mend.begin, mend.end - mend.begin, mend.text);
  // A line that starts with # is not tokens.
  if (nameOf(language) == "c" && (mend.text == "#" || mended.starts_with('#')))
    return nullptr;
  const std::vector<TokenKind> found = kindsOf(lexText(language, mended).input.tokens);
  const bool agrees = nameOf(language) == "c"
                          ? found.size() == expected.size() &&
                                std::count(found.begin(), found.end(), unknownToken) == 0
                          : found == expected;
  return agrees ? nullptr : "mended text lexes as the mend says";
}

/// The promise that the lexer breaks on `text`, or null.
inline const char* faultOfLexer(const Language& language, const std::string& text) {
  const Lexed lexed = lexText(language, text);
  std::uint32_t done = 0;
  for (const Token& token : lexed.input.tokens) {
    if (token.begin < done || token.end <= token.begin || token.end > text.size())
      return "tokens ascend within the text";
    if (token.kind < unknownToken || token.kind >= language.grammar().tokenCount())
      return "tokens are the grammar's";
    done = token.end;
  }
  std::uint32_t first = 0;
  for (const Mend& mend : lexed.input.mends) {
    if (mend.first < first)
      return "mends ascend";
    first = mend.first;
    if (const char* fault = faultOfMend(language, lexed.input, mend))
      return fault;
  }
  std::uint32_t offset = 0;
  for (const LineMarker& directive : lexed.lineMarkers) {
    if (directive.offset < offset || directive.offset > text.size())
      return "line directives ascend within the text";
    offset = directive.offset;
  }
  return nullptr;
}

} // namespace emend::test
