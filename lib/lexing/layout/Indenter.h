#pragma once

// Turns the margins of lines into tokens, by the rule that Python made common: a line that stands
// further right than the one before opens a block, and one that stands further left closes blocks
// until it lines up with one.

#include "grammar/ParserDescription.h"
#include "lexing/LexerRun.h"

#include <string>
#include <vector>

namespace emend::inline lexing_impl {

/// The blanks that start a line, measured in two ways. Two margins can be compared only if both
/// ways agree, so that the meaning of a text never depends on the width of a tab.
struct Margin {
  /// With tab stops of 8.
  std::uint32_t width = 0;
  std::uint32_t characters = 0;

  /// Moves `cursor` over the blanks that it points to, in a text that something else ends.
  /// A form feed starts the count again.
  static Margin skip(const char*& cursor) {
    Margin margin;
    for (;; ++cursor) {
      if (*cursor == ' ')
        margin = {margin.width + 1, margin.characters + 1};
      else if (*cursor == '\t')
        margin = {(margin.width / 8 + 1) * 8, margin.characters + 1};
      else if (*cursor == '\f')
        margin = {};
      else
        return margin;
    }
  }

  friend bool operator==(Margin, Margin) = default;
};

/// Keeps the open blocks for a lexer. The tokens that it adds are empty. Each function that adds
/// some returns false once no more are wanted.
class Indenter {
public:
  explicit Indenter(LayoutTokens kinds) : kinds_(kinds) {}

  /// For a logical line whose first token starts at `offset`. A margin that fits no open block
  /// gives an empty unknown token.
  bool startLine(LexerRun& run, Margin margin, std::size_t offset) {
    return margin == innermost() || changeBlock(run, margin, offset);
  }

  /// Adds a line end right after the last token, of which there must be one.
  bool endLine(LexerRun& run) const {
    const std::size_t end = run.input.tokens.back().end;
    return run.addKind(kinds_.lineEnd, end, end);
  }

  /// For the end of the text.
  bool closeBlocks(LexerRun& run) { return startLine(run, {}, run.text().size()); }

  /// The number of open blocks.
  std::size_t depth() const { return blocks_.size(); }

  std::string save() const;

  /// Takes what save() gave, or nothing, from the front of `state`, and returns the rest.
  std::string_view restore(std::string_view state);

private:
  Margin innermost() const { return blocks_.empty() ? Margin() : blocks_.back(); }
  bool changeBlock(LexerRun& run, Margin margin, std::size_t offset);

  LayoutTokens kinds_;
  std::vector<Margin> blocks_;
};

} // namespace emend::inline lexing_impl
