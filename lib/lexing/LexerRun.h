#pragma once

#include "emend/lexing/Lexer.h"
#include "lexing/Follower.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace emend::inline lexing_impl {

/// A place from which a lexer can go on.
struct Checkpoint {
  std::uint32_t offset = 0;
  /// How many tokens stand before it.
  std::uint32_t tokenCount = 0;
  std::string state;
};

/// One call of a Lexer, and what it gave. Every TokenWriter is one of these, so the library's own
/// lexers can use `LexerRun::of(writer).addKind(...)`, which is inlined.
struct LexerRun : TokenWriter {
  LexerRun(const Grammar& givenGrammar, std::string_view text) : grammar(givenGrammar) {
    text_ = input.text = text;
  }

  static LexerRun& of(TokenWriter& writer) { return static_cast<LexerRun&>(writer); }

  /// Makes this a run over another text. It keeps its memory, and `parser` for the caller to set.
  void reuse(std::string_view text) {
    text_ = input.text = text;
    state_ = {};
    isResumed_ = wantsState_ = isStopped = hasEnded = false;
    input.tokens.clear();
    input.choices.clear();
    checkpoints.clear();
    caution.clear();
    followed = 0;
    pauseAt = SIZE_MAX;
    onPause = nullptr;
  }

  /// Makes the lexer go on from a saved state, which must outlive the run.
  void resume(std::string_view state) {
    state_ = state;
    isResumed_ = true;
  }
  void keepCheckpoints() { wantsState_ = true; }

  /// As TokenWriter::add, for a kind other than the end. The range must lie in the text, after that
  /// of the last token.
  bool addKind(TokenKind kind, std::size_t begin, std::size_t end) {
    Token& token = input.tokens.emplace_back();
    token.kind = kind;
    token.begin = static_cast<std::uint32_t>(begin);
    token.end = static_cast<std::uint32_t>(end);
    return input.tokens.size() < pauseAt || goesOn();
  }

  /// As TokenWriter::mayAlsoBe.
  void addChoice(TokenKind kind);

  /// As TokenWriter::expects.
  bool expectsKind(TokenKind kind);

  /// Takes `parser` through the tokens up to `end`. False if it rejects one, which is `followed`.
  bool follow(std::size_t end);

  const Grammar& grammar;
  Input input;
  std::vector<Checkpoint> checkpoints;
  /// As Lexed::caution.
  std::string caution;
  /// The parser after the first `followed` tokens. Unset: at the top, and not yet needed.
  std::optional<Follower> parser;
  std::size_t followed = 0;
  /// Once there are this many tokens, `onPause` is asked whether to go on. It may raise the number.
  std::size_t pauseAt = SIZE_MAX;
  std::function<bool()> onPause;
  /// True once the lexer has been told that no more tokens are wanted.
  bool isStopped = false;
  /// True once the lexer has added the end of the input.
  bool hasEnded = false;

private:
  bool goesOn() {
    isStopped = isStopped || !onPause || !onPause();
    return !isStopped;
  }
};

} // namespace emend::inline lexing_impl
