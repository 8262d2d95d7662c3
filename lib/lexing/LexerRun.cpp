#include "lexing/LexerRun.h"

#include "grammar/Tables.h"

namespace emend::inline lexing_impl {
namespace {

/// Whether the regular approximation lets `kind` follow the tokens, from any of its states.
bool mayFollow(const Tables& tables, std::span<const Token> tokens, TokenKind kind) {
  const Approximation& automaton = tables.approximation;
  std::vector<bool> active(automaton.stateCount, true);
  const auto step = [&](TokenKind next) {
    std::vector<bool> reached(automaton.stateCount);
    bool reachesAny = false;
    for (std::uint32_t state = 0; state < automaton.stateCount; ++state)
      if (active[state])
        for (const std::uint16_t target : automaton.targets(state, tables.classOf[next]))
          reachesAny = reached[target] = true;
    // After a token that cannot stand there, anything is possible again.
    active = reachesAny ? std::move(reached) : std::vector<bool>(automaton.stateCount, true);
    return reachesAny;
  };
  for (const Token& token : tokens)
    step(token.kind);
  return step(kind);
}

} // namespace

bool LexerRun::follow(std::size_t end) {
  if (!parser)
    parser.emplace(grammar);
  followed = parser->feed(input, followed, end);
  return followed >= end;
}

bool LexerRun::expectsKind(TokenKind kind) {
  constexpr std::size_t context = 3;
  const std::span<const Token> tokens = input.tokens;
  if (follow(tokens.size()))
    return parser->allows(kind);
  return mayFollow(GrammarAccess::tables(grammar), tokens.last(std::min(context, tokens.size())),
                   kind);
}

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
