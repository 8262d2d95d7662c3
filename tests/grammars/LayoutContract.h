#pragma once

// What a lexer with layout promises, for the tests and the fuzzers.

#include "grammar/Tables.h"
#include "lexing/LanguageParts.h"
#include "lexing/LexerRun.h"

namespace emend::test {

/// The promise that the lexer breaks on `text`, or null.
inline const char* faultOfLayoutLexer(const Language& language, const std::string& text) {
  const LanguageParts& parts = LanguageAccess::parts(language);
  const LayoutTokens layout = GrammarAccess::tables(parts.grammar).layout;
  LexerRun whole(parts.grammar, text);
  whole.keepCheckpoints();
  parts.lexer(whole);
  const std::span<const Token> tokens = whole.input.tokens;
  std::uint32_t done = 0;
  int depth = 0;
  for (const Token& token : tokens) {
    if (token.begin < done || token.end < token.begin || token.end > text.size())
      return "tokens ascend within the text";
    if (token.kind != unknownToken && layout.has(token.kind) != (token.begin == token.end))
      return "only the tokens of layout are empty";
    depth += token.kind == layout.indent ? 1 : token.kind == layout.dedent ? -1 : 0;
    done = token.end;
  }
  if (depth != 0)
    return "every block is closed";

  constexpr std::size_t mostResumed = 16;
  const std::size_t stride = whole.checkpoints.size() / mostResumed + 1;
  for (std::size_t index = 0; index < whole.checkpoints.size(); index += stride) {
    const Checkpoint& checkpoint = whole.checkpoints[index];
    LexerRun rest(parts.grammar, std::string_view(text).substr(checkpoint.offset));
    rest.resume(checkpoint.state);
    parts.lexer(rest);
    const auto isSame = [&](const Token& resumed, const Token& token) {
      return resumed.kind == token.kind && resumed.begin + checkpoint.offset == token.begin;
    };
    if (!std::ranges::equal(rest.input.tokens, tokens.subspan(checkpoint.tokenCount), isSame))
      return "a saved state gives the same tokens";
  }
  return nullptr;
}

} // namespace emend::test
