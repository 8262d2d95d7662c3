// Users' lexers come in here, so nothing that they say is trusted: ranges are forced into the text
// and into order.
#include "emend/lexing/Lexer.h"

#include "lexing/LexerRun.h"

namespace emend {
namespace {

/// A lexer may add this many tokens in one place, and one more for each byte of the text.
constexpr std::size_t mostEmptyTokens = 1000;

} // namespace

bool TokenWriter::add(int code, std::size_t begin, std::size_t end) {
  LexerRun& run = LexerRun::of(*this);
  const TokenKind kind = run.grammar.kindOfCode(code);
  if (run.isStopped || run.hasEnded || (run.hasEnded = kind == endToken))
    return false;
  const std::size_t least = run.input.tokens.empty() ? 0 : run.input.tokens.back().end;
  begin = std::clamp(begin, least, text_.size());
  end = std::clamp(end, begin, text_.size());
  // On text that it was never meant for, a lexer may add tokens for ever without moving on.
  const std::size_t count = run.input.tokens.size();
  const std::size_t patience = text_.size() + mostEmptyTokens;
  if (end == least && count > patience && run.input.tokens[count - patience].end == end) {
    run.addKind(unknownToken, begin, text_.size());
    run.hasEnded = true;
    return false;
  }
  return run.addKind(kind, begin, end);
}

void TokenWriter::mayAlsoBe(int code) {
  LexerRun& run = LexerRun::of(*this);
  run.addChoice(run.grammar.kindOfCode(code));
}

bool TokenWriter::expects(int code) {
  LexerRun& run = LexerRun::of(*this);
  return run.expectsKind(run.grammar.kindOfCode(code));
}

void TokenWriter::saveState(std::size_t offset, std::string_view state) {
  LexerRun& run = LexerRun::of(*this);
  const std::vector<Token>& tokens = run.input.tokens;
  if (wantsState_ && !run.isStopped && !tokens.empty() && offset >= tokens.back().end &&
      offset <= text_.size())
    run.checkpoints.push_back({static_cast<std::uint32_t>(offset),
                               static_cast<std::uint32_t>(tokens.size()), std::string(state)});
}

} // namespace emend
