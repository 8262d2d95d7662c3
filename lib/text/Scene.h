#pragma once

#include "lexing/LanguageParts.h"
#include "lexing/LexerRun.h"
#include "text/DraftText.h"

#include <map>

namespace emend::inline text_impl {

/// A place in a draft from which both the lexer and the parser can go on.
struct Anchor {
  /// With no tokens before it, it is the top of the text.
  Checkpoint lexer;
  Follower parser;
};

/// A draft as the lexer reads it, from an anchor to some way past the parser's next failure.
/// Offsets count from `origin` in the draft, and token indices from the anchor.
class Scene {
public:
  /// Reads `lookahead` tokens past the failure. Without `resumes`, saved states are ignored.
  Scene(const LanguageParts& language, const DraftText& draft, const Anchor& anchor,
        std::size_t lookahead, bool resumes);

  std::uint32_t origin = 0;
  Input input;
  /// True if the rest of the draft is legal. Then nothing below matters.
  bool isLegal = false;
  /// The token that the parser rejects. The number of tokens stands for the end of the text.
  std::size_t failure = 0;
  /// True if the tokens are all that the text has.
  bool reachesEnd = false;
  /// No edit may start before this offset, and so none may change a token before this one.
  std::uint32_t floor = 0;
  std::size_t firstEditable = 0;
  /// How many tokens of the draft stand before the first of these.
  std::uint32_t tokensBefore = 0;

  /// Where a token starts. Past the last, it is the end of the text.
  std::uint32_t offsetOf(std::size_t index) const {
    return index < input.tokens.size() ? input.tokens[index].begin
                                       : static_cast<std::uint32_t>(input.text.size());
  }

  /// The furthest horizon within these tokens. A few lie beyond it, for the lexer to look at.
  std::uint32_t edge() const { return offsetOf(reachesEnd ? SIZE_MAX : input.tokens.size() - 8); }

  /// The latest place to lex again from, so that a change at `offset` is seen by the token before
  /// it too. It also lies before the failure and `margin` more tokens.
  const Checkpoint& checkpointBefore(std::uint32_t offset, std::size_t margin = 0) const;

  /// The parser before a token, which is not past the failure.
  const Follower& parserAt(std::size_t index);

  /// Starts a run of the lexer at one of the checkpoints.
  void prepare(LexerRun& run, const Checkpoint& checkpoint);

  /// An anchor that still holds after a change at `offset`.
  Anchor anchorBefore(std::uint32_t offset, std::size_t margin);

private:
  /// The first is the anchor.
  std::vector<Checkpoint> checkpoints_;
  std::map<std::size_t, Follower> parsers_;
};

} // namespace emend::inline text_impl
