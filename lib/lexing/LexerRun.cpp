#include "lexing/LexerRun.h"

namespace emend::inline lexing_impl {

void LexerRun::addChoice(TokenKind kind) {
  if (input.tokens.empty() || kind == endToken || kind == unknownToken)
    return;
  Token& token = input.tokens.back();
  std::vector<TokenKind> kinds;
  if (token.choice != 0)
    kinds = input.choices[token.choice - 1];
  if (kind == token.kind || std::count(kinds.begin(), kinds.end(), kind) > 0)
    return;
  kinds.push_back(kind);
  const std::size_t index =
      std::find(input.choices.begin(), input.choices.end(), kinds) - input.choices.begin();
  if (index == UINT16_MAX)
    return;
  if (index == input.choices.size())
    input.choices.push_back(std::move(kinds));
  token.choice = static_cast<std::uint16_t>(index + 1);
}

} // namespace emend::inline lexing_impl
