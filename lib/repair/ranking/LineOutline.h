#pragma once

// Runs of a few tokens cannot see across a pair of brackets, and so cannot tell where a missing one
// belongs. The outline of a line can. It gives each token three clues: the operator before it at
// its own level, the token that leads the brackets around it, and, just after a closer, the last
// operator within that pair.

#include "grammar/Tables.h"
#include "repair/ranking/CountTable.h"

#include <llvm/ADT/SmallVector.h>

#include <array>
#include <span>

namespace emend::inline repair_impl::ranking {

/// Follows the tokens of a line, and gives the contexts in which the next one is counted.
class LineOutline {
public:
  /// The keys of the contexts, from the least to the most particular. The first is no context.
  using Contexts = std::array<Key, 5>;

  /// `symbols` is as ModelData::symbols. Both must outlive the outline.
  LineOutline(const Tables& tables, std::span<const std::uint32_t> symbols)
      : tables_(tables), symbols_(symbols) {}

  /// The key that counts a kind in a context. The end token stands for the end of the line.
  Key keyOf(Key context, TokenKind kind) const { return extendKey(context, symbols_[kind] + 1); }

  Contexts contexts() const {
    // These keys share a table with those of TokenUsage, whose tags are smaller.
    constexpr Key tag = 32;
    const Level& level = levels_.back();
    Contexts keys{extendKey(tag, 0)};
    keys[1] = extendKey(extendKey(keys[0], level.lastOperator), lastShape_);
    keys[2] = extendKey(extendKey(keys[1], 0), level.leader);
    keys[3] = extendKey(extendKey(keys[2], 0), closedOperator_);
    keys[4] = extendKey(extendKey(keys[3], 0), level.leadingWord);
    return keys;
  }

  /// `word` is as Place::word.
  void take(TokenKind kind, std::uint32_t word) {
    const std::int8_t depth = tables_.brackets[tables_.classOf[kind]].depth;
    const bool isValue = tables_.tokens[kind].hasValue;
    closedOperator_ = 0;
    if (depth > 0) {
      levels_.push_back({symbols_[kind] * 31 + lastSymbol_, lastWord_, symbols_[kind]});
    } else if (depth < 0 && levels_.size() > 1) {
      closedOperator_ = levels_.pop_back_val().lastOperator;
    } else if (!isValue) {
      levels_.back().lastOperator = symbols_[kind];
    }
    lastShape_ = isValue ? 1 : depth < 0 ? 2 : 3;
    lastSymbol_ = symbols_[kind];
    lastWord_ = word;
  }

  void startLine() {
    levels_.assign(1, {});
    lastShape_ = lastSymbol_ = lastWord_ = closedOperator_ = 0;
  }

private:
  struct Level {
    /// The opener with the token before it, and that token's text if it is a word.
    std::uint32_t leader = 0;
    std::uint32_t leadingWord = 0;
    std::uint32_t lastOperator = 0;
  };

  const Tables& tables_;
  std::span<const std::uint32_t> symbols_;
  llvm::SmallVector<Level, 8> levels_{Level{}};
  std::uint32_t lastShape_ = 0;
  std::uint32_t lastSymbol_ = 0;
  std::uint32_t lastWord_ = 0;
  std::uint32_t closedOperator_ = 0;
};

} // namespace emend::inline repair_impl::ranking
