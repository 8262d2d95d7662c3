// The lexer never sees the whole rest of a file here. It gets a copy that ends a little after the
// horizon, and what it makes of that false end lies beyond the horizon and is not looked at.
#include "text/Prober.h"

#include "grammar/Tables.h"
#include "repair/Edits.h"
#include "support/Characters.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline text_impl {
namespace {

/// Starting the lexer costs about as much as reading this many tokens.
constexpr std::uint64_t workToStart = 8;

/// The offset in the unchanged text of one in a changed copy that starts at `start`.
std::uint32_t unchanged(std::span<const TextEdit> changes, std::uint32_t start,
                        std::size_t offset) {
  for (const TextEdit& change : changes) {
    const std::size_t before = change.range.begin - start;
    if (offset < before)
      break;
    if (offset < before + change.text.size())
      return change.range.begin;
    offset -= before + change.text.size();
    start = change.range.end;
  }
  return start + static_cast<std::uint32_t>(offset);
}

std::size_t countBefore(const std::vector<Token>& tokens, std::size_t offset) {
  return llvm::partition_point(tokens, [&](const Token& token) { return token.begin < offset; }) -
         tokens.begin();
}

bool mayBe(const Input& input, const Token& token, TokenKind kind) {
  return token.kind == kind ||
         (token.choice != 0 && llvm::is_contained(input.choices[token.choice - 1], kind));
}

} // namespace

std::optional<std::size_t> Prober::write(std::span<const TextEdit> changes, std::uint32_t start,
                                         std::uint32_t horizon) {
  constexpr std::size_t tokensBeyond = 4;
  constexpr std::size_t bytesBeyond = 4096;
  const Input& input = scene_.input;
  horizon = std::max(horizon, changes.back().range.end + 1);
  std::size_t end = input.text.size();
  if (const std::size_t last = countBefore(input.tokens, horizon) + tokensBeyond;
      last + 1 < input.tokens.size())
    end = input.tokens[last].end;
  else if (!scene_.reachesEnd)
    end = std::min(end, std::max<std::size_t>(horizon, input.tokens.back().end) + bytesBeyond);
  text_.clear();
  appendChanged(text_, input.text, rangeBetween(start, end), changes);
  if (end == input.text.size())
    return std::nullopt;
  return text_.size() - (end - horizon);
}

Trial Prober::probe(std::span<const TextEdit> changes, std::uint32_t horizon) {
  const Checkpoint& checkpoint = scene_.checkpointBefore(changes.front().range.begin);
  const std::size_t limit = write(changes, checkpoint.offset, horizon).value_or(SIZE_MAX);
  LexerRun& run = run_;
  run.reuse(text_);
  const std::vector<Token>& tokens = run.input.tokens;
  scene_.prepare(run, checkpoint);
  // Most trials fail at once, so the parser is asked early, and then ever less often.
  std::size_t batch = 2;
  run.pauseAt = countBefore(scene_.input.tokens, changes.front().range.begin) -
                std::min<std::size_t>(checkpoint.tokenCount, scene_.failure) + 3;
  const auto goesOn = [&] {
    run.pauseAt = tokens.size() + batch;
    batch = std::min<std::size_t>(2 * batch, 64);
    return tokens.back().begin < limit && run.follow(tokens.size() - 1);
  };
  run.onPause = std::ref(goesOn);
  language_.lexer(run);

  const std::size_t count = countBefore(tokens, limit);
  const bool takesAll = run.follow(count);
  Trial trial{.depth = run.parser->depth()};
  work_ += workToStart + tokens.size() + trial.depth / 16;
  if (!takesAll) {
    trial.reach = unchanged(changes, checkpoint.offset, tokens[run.followed].begin);
  } else if (limit == SIZE_MAX) {
    trial.passed = run.parser->allows(endToken);
    trial.reach = trial.passed ? Trial::accepted : scene_.offsetOf(SIZE_MAX);
  } else {
    trial.passed = true;
    trial.reach = horizon;
    trial.future = run.parser->hash() + (count == 0 ? 0 : limit - tokens[count - 1].begin);
  }
  // In a text with no final line break, the last line end stands where the text ends. To get past
  // it is progress all the same.
  const TokenKind lineEnd = GrammarAccess::tables(language_.grammar).layout.lineEnd;
  const std::vector<Token>& known = scene_.input.tokens;
  if (trial.reach == scene_.input.text.size() && scene_.failure < known.size() &&
      known[scene_.failure].kind == lineEnd && known[scene_.failure].begin == trial.reach &&
      (run.followed == tokens.size() ||
       (tokens[run.followed].kind != lineEnd && tokens[run.followed].begin == text_.size())))
    ++trial.reach;
  return trial;
}

std::optional<Rereading> Prober::reread(const TextEdit& change, Edit edit, std::uint32_t horizon) {
  const Checkpoint& checkpoint = scene_.checkpointBefore(change.range.begin);
  const std::size_t limit = write({&change, 1}, checkpoint.offset, horizon).value_or(SIZE_MAX);
  LexerRun& run = run_;
  run.reuse(text_);
  scene_.prepare(run, checkpoint);
  language_.lexer(run);
  work_ += workToStart + run.input.tokens.size();

  const std::vector<Token>& known = scene_.input.tokens;
  const std::size_t begin = change.range.begin - checkpoint.offset;
  const std::size_t end = begin + change.text.size();
  Rereading result{.first = checkpoint.tokenCount, .input = {.choices = run.input.choices}};
  std::vector<Token>& tokens = result.input.tokens;
  tokens.reserve(run.input.tokens.size() + 1);
  const auto keep = [&](Token token, std::size_t shift) {
    token.begin += static_cast<std::uint32_t>(shift);
    token.end += static_cast<std::uint32_t>(shift);
    tokens.push_back(token);
  };
  auto next = run.input.tokens.begin();
  const auto last = next + static_cast<std::ptrdiff_t>(countBefore(run.input.tokens, limit));
  for (; next != last && next->end <= begin; ++next)
    keep(*next, checkpoint.offset);
  // A lexer may put an empty token before the new one, as awk does a ';' before each '}'.
  for (; next != last && next->begin == next->end && next->end < end; ++next)
    tokens.push_back({next->kind, next->choice, change.range.begin, change.range.begin});
  if (makesUpToken(edit)) {
    if (next == last || next->begin < begin || next->end > end ||
        !mayBe(run.input, *next, edit.kind))
      return std::nullopt;
    ++next;
  }
  if (next != last && next->begin < end)
    return std::nullopt;
  result.edit = {edit.operation, edit.kind,
                 static_cast<std::uint32_t>(result.first + tokens.size())};
  if (removesToken(edit))
    tokens.push_back({known[edit.index].kind, 0, known[edit.index].begin, known[edit.index].end});
  for (; next != last; ++next)
    keep(*next, change.range.end - end);

  // Empty tokens take the place of a neighbour, which the change may have moved.
  const auto isSame = [](const Token& one, const Token& other) {
    return one.kind == other.kind &&
           (one.begin == one.end ? other.begin == other.end
                                 : one.begin == other.begin && one.end == other.end);
  };
  const std::span<const Token> old = std::span(known).subspan(result.first);
  const auto [mine, theirs] =
      std::mismatch(tokens.begin(), tokens.end(), old.begin(), old.end(), isSame);
  result.agrees = theirs == old.end() ? mine == tokens.end() || !scene_.reachesEnd
                                      : mine == tokens.end() && theirs->begin >= horizon;
  return result;
}

Input Prober::spliced(const Rereading& rereading) const {
  Input input{.text = scene_.input.text, .choices = scene_.input.choices};
  input.tokens.assign(scene_.input.tokens.data(), scene_.input.tokens.data() + rereading.first);
  const auto shift = static_cast<std::uint16_t>(input.choices.size());
  input.choices.insert(input.choices.end(), rereading.input.choices.begin(),
                       rereading.input.choices.end());
  for (Token token : rereading.input.tokens) {
    if (token.choice != 0)
      token.choice += shift;
    input.tokens.push_back(token);
  }
  return input;
}

} // namespace emend::inline text_impl
