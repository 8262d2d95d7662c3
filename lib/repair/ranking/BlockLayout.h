#pragma once

#include "grammar/Tables.h"
#include "repair/ranking/TokenLayout.h"

#include <array>
#include <vector>

namespace emend::inline repair_impl::ranking {

/// What may look wrong about a block: an opener, its closer and the lines between them.
enum class Flaw : std::uint8_t {
  Unmatched,
  SpansLines,
  /// It spans lines, and its closer follows other tokens on the last.
  CloserTrails,
  /// The same, although its opener ends the first.
  CloserTrailsAlone,
  /// The closer's line is indented less than the opener's.
  CloserLeft,
  /// The closer starts a line that is indented more than the opener's.
  CloserRight,
  /// A line inside is indented as the opener's is.
  BodyLevel,
  /// A line inside is indented less than the opener's.
  BodyLeft,
  /// The lines inside are indented differently before and after the edit.
  BodyUneven,
  /// The line after a new closer is indented as if it were inside.
  ClosedEarly,
  /// A new bracket stands next to its partner.
  Empty,
};
inline constexpr std::size_t flawCount = 11;

/// A number for each Flaw.
struct Flaws {
  std::array<std::int16_t, flawCount> counts{};

  void note(Flaw flaw, bool holds);
  /// The sum of the flaws that break the indentation.
  int disorder() const;
  Flaws operator+(const Flaws& other) const;
  Flaws operator-(const Flaws& other) const;
};

/// Says how well the indentation agrees with the nesting of one family of brackets, if one bracket
/// is added or taken away.
///
/// Every gap between tokens cuts each block around it into a head and a tail. A new closer ends
/// the innermost head, so every tail passes to the next head outwards; a new opener does the
/// reverse. What that does to the outer blocks is the same for all gaps in a block, and is summed
/// once down the tree of blocks. So building takes linear time, and each question constant time.
class BlockLayout {
public:
  /// The tables and the layout must outlive it.
  BlockLayout(const Tables& tables, const TokenLayout& layout, std::uint8_t family);

  /// The sum of Flaws::disorder over all blocks.
  int disorder() const { return disorder_; }

  /// The change in flaws if a bracket is put before the token at `position`, or in its place.
  /// `position` must have a neighbour on the left in the layout, and if replaced, on the right.
  Flaws afterAdding(int depth, Position position, bool replaces) const;

  /// The change in flaws if the bracket at `position` is taken away.
  Flaws afterRemoving(Position position) const;

private:
  /// The least indentation among some lines, doubled. It is odd for a line like `else`, which
  /// divides a block and so may be level with its opener.
  using Margin = std::uint16_t;
  static constexpr Margin noLines = UINT16_MAX;

  /// A bracket as its block sees it.
  struct Edge {
    bool exists = false;
    /// An opener that ends its line, or a closer with only closers before it on its line.
    bool standsApart = false;
    std::uint16_t indent = 0;
    std::uint32_t line = 0;
  };
  /// A head or a tail: a bracket and the block's own lines on its side of a gap.
  struct Half {
    Edge edge;
    Margin margin = noLines;
  };
  struct Block {
    Edge opener;
    Edge closer;
    std::uint32_t parent = 0;
    /// The parent's lines before and after this block.
    Margin before = noLines;
    Margin after = noLines;
    /// The change in the blocks around this one, if their tails pass outwards or inwards.
    Flaws outwards;
    Flaws inwards;
  };
  /// The gap before a token, within its innermost block.
  struct Cut {
    std::uint32_t block = 0;
    Margin before = noLines;
    Margin after = noLines;
  };

  static Flaws flawsOf(const Half& head, const Half& tail);

  int depthAt(Position position) const;
  bool isCloser(Position position) const;
  Edge edgeAt(Position position, int depth) const;
  Margin marginAt(Position position) const;
  const Cut& cutAt(Position position) const { return cuts_[position - layout_.begin()]; }
  Half headAt(const Cut& cut) const { return {blocks_[cut.block].opener, cut.before}; }
  Half tailAt(const Cut& cut) const { return {blocks_[cut.block].closer, cut.after}; }
  static Cut cutAround(const Block& block) { return {block.parent, block.before, block.after}; }

  std::vector<std::uint32_t> findBlocks(const std::vector<Margin>& margins);
  void measureTails(const std::vector<Margin>& margins);
  Flaws passOutwards(const Cut& cut) const;
  Flaws passInwards(const Cut& cut) const;
  Flaws afterAddingOpener(Position position, bool replaces) const;
  Flaws afterAddingCloser(Position position, bool replaces) const;

  const Tables& tables_;
  const TokenLayout& layout_;
  std::uint8_t family_;
  /// Block 0 has neither brackets nor lines, and surrounds everything.
  std::vector<Block> blocks_;
  std::vector<Cut> cuts_;
  int disorder_ = 0;
};

} // namespace emend::inline repair_impl::ranking
