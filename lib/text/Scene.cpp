#include "text/Scene.h"

#include <llvm/ADT/STLExtras.h>

#include <cassert>

namespace emend::inline text_impl {

Scene::Scene(const LanguageParts& language, const DraftText& draft, const Anchor& anchor,
             std::size_t lookahead, bool resumes)
    : origin(draft.lineStart(anchor.lexer.offset)), floor(draft.floor() - origin),
      tokensBefore(anchor.lexer.tokenCount),
      checkpoints_{{anchor.lexer.offset - origin, 0, anchor.lexer.state}}, parsers_{
                                                                               {0, anchor.parser}} {
  const std::size_t batch = std::min<std::size_t>(lookahead, 64);
  LexerRun run(language.grammar, draft.from(anchor.lexer.offset));
  prepare(run, checkpoints_.front());
  if (resumes)
    run.keepCheckpoints();
  run.pauseAt = batch;
  run.onPause = [&] {
    // The last token may yet be given choices.
    const std::size_t count = run.input.tokens.size();
    run.pauseAt = run.follow(count - 1) ? count + batch : run.followed + lookahead;
    return count < run.pauseAt;
  };
  language.lexer(run);

  reachesEnd = !run.isStopped;
  isLegal = run.follow(run.input.tokens.size()) && run.parser->allows(endToken);
  failure = run.followed;
  const std::uint32_t shift = checkpoints_.front().offset;
  input = std::move(run.input);
  input.text = draft.from(origin);
  for (Token& token : input.tokens) {
    token.begin += shift;
    token.end += shift;
  }
  for (Checkpoint& checkpoint : run.checkpoints) {
    checkpoint.offset += shift;
    if (checkpoint.tokenCount <= failure && checkpoint.offset >= checkpoints_.back().offset)
      checkpoints_.push_back(std::move(checkpoint));
  }
  firstEditable =
      llvm::partition_point(input.tokens, [&](const Token& token) { return token.begin < floor; }) -
      input.tokens.begin();
  parsers_.try_emplace(failure, *std::move(run.parser));
}

const Checkpoint& Scene::checkpointBefore(std::uint32_t offset, std::size_t margin) const {
  const std::size_t before =
      llvm::partition_point(input.tokens, [&](const Token& token) { return token.end <= offset; }) -
      input.tokens.begin();
  const std::size_t limit = std::min(before, failure);
  return std::partition_point(
      checkpoints_.begin() + 1, checkpoints_.end(), [&](const Checkpoint& checkpoint) {
        return checkpoint.tokenCount + margin < limit && checkpoint.offset <= offset;
      })[-1];
}

const Follower& Scene::parserAt(std::size_t index) {
  assert(index <= failure);
  // Questions cluster, so a parser a little earlier is kept too. It spares a pass for each.
  constexpr std::size_t cluster = 128;
  while (true) {
    const auto known = std::prev(parsers_.upper_bound(index));
    if (known->first == index)
      return known->second;
    const std::size_t next = index - known->first > 2 * cluster ? index - cluster : index;
    Follower parser = known->second;
    parser.feed(input, known->first, next);
    parsers_.emplace(next, std::move(parser));
  }
}

void Scene::prepare(LexerRun& run, const Checkpoint& checkpoint) {
  if (tokensBefore + checkpoint.tokenCount > 0)
    run.resume(checkpoint.state);
  run.parser = parserAt(checkpoint.tokenCount);
}

Anchor Scene::anchorBefore(std::uint32_t offset, std::size_t margin) {
  const Checkpoint& checkpoint = checkpointBefore(offset, margin);
  return {{origin + checkpoint.offset, tokensBefore + checkpoint.tokenCount, checkpoint.state},
          parserAt(checkpoint.tokenCount)};
}

} // namespace emend::inline text_impl
