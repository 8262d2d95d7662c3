// People indent by the nesting that they mean, so the right place for a bracket is the one that
// makes the nesting agree with the indentation again. This finds the blocks once, and then counts
// how their flaws would change for each bracket that is asked about. BlockLayout.h gives the
// method.
#include "repair/ranking/BlockLayout.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace emend::inline repair_impl::ranking {
namespace {

/// How many closers, such as `end })`, may share a line and still count as starting it.
constexpr Position longestRunOfClosers = 4;

} // namespace

void Flaws::note(Flaw flaw, bool holds) {
  if (holds)
    ++counts[static_cast<std::size_t>(flaw)];
}

int Flaws::disorder() const {
  int sum = 0;
  for (const Flaw flaw :
       {Flaw::CloserLeft, Flaw::CloserRight, Flaw::BodyLevel, Flaw::BodyLeft, Flaw::ClosedEarly})
    sum += counts[static_cast<std::size_t>(flaw)];
  return sum;
}

Flaws Flaws::operator+(const Flaws& other) const {
  Flaws sum;
  for (std::size_t flaw = 0; flaw < flawCount; ++flaw)
    sum.counts[flaw] = static_cast<std::int16_t>(counts[flaw] + other.counts[flaw]);
  return sum;
}

Flaws Flaws::operator-(const Flaws& other) const {
  Flaws difference;
  for (std::size_t flaw = 0; flaw < flawCount; ++flaw)
    difference.counts[flaw] = static_cast<std::int16_t>(counts[flaw] - other.counts[flaw]);
  return difference;
}

BlockLayout::BlockLayout(const Tables& tables, const TokenLayout& layout, std::uint8_t family)
    : tables_(tables), layout_(layout), family_(family) {
  std::vector<Margin> margins(layout.end() - layout.begin(), noLines);
  for (Position position = layout.begin(); position < layout.end(); ++position)
    if (isBreak(layout[position].gap))
      margins[position - layout.begin()] = marginAt(position);
  const std::vector<std::uint32_t> outermostFirst = findBlocks(margins);
  measureTails(margins);
  for (const std::uint32_t index : outermostFirst) {
    Block& block = blocks_[index];
    if (block.parent != 0) {
      block.outwards = passOutwards(cutAround(block));
      block.inwards = passInwards(cutAround(block));
    }
  }
  for (Position position = layout.begin() + 1; position < layout.end(); ++position)
    if (depthAt(position - 1) > 0)
      disorder_ += flawsOf(headAt(cutAt(position)), tailAt(cutAt(position))).disorder();
}

Flaws BlockLayout::afterAdding(int depth, Position position, bool replaces) const {
  assert(layout_.begin() < position && position + (replaces ? 1 : 0) < layout_.end());
  return depth > 0 ? afterAddingOpener(position, replaces) : afterAddingCloser(position, replaces);
}

Flaws BlockLayout::afterRemoving(Position position) const {
  return depthAt(position) > 0 ? passOutwards(cutAt(position + 1)) : passInwards(cutAt(position));
}

Flaws BlockLayout::flawsOf(const Half& head, const Half& tail) {
  const Edge& opener = head.edge;
  const Edge& closer = tail.edge;
  Flaws flaws;
  flaws.note(Flaw::Unmatched, opener.exists != closer.exists);
  if (head.margin % 2 == 0 && tail.margin % 2 == 0)
    flaws.note(Flaw::BodyUneven, head.margin != tail.margin);
  if (!opener.exists)
    return flaws;
  const Margin margin = std::min(head.margin, tail.margin);
  flaws.note(Flaw::BodyLevel, margin == 2 * opener.indent);
  flaws.note(Flaw::BodyLeft, margin < 2 * opener.indent);
  if (!closer.exists || closer.line == opener.line)
    return flaws;
  flaws.note(Flaw::SpansLines, true);
  flaws.note(Flaw::CloserTrails, !closer.standsApart);
  flaws.note(Flaw::CloserTrailsAlone, !closer.standsApart && opener.standsApart);
  flaws.note(Flaw::CloserLeft, closer.indent < opener.indent);
  flaws.note(Flaw::CloserRight, closer.standsApart && closer.indent > opener.indent);
  return flaws;
}

int BlockLayout::depthAt(Position position) const {
  const Bracket bracket = tables_.brackets[tables_.classOf[layout_[position].kind]];
  return bracket.family == family_ ? bracket.depth : 0;
}

bool BlockLayout::isCloser(Position position) const {
  return tables_.brackets[tables_.classOf[layout_[position].kind]].depth < 0;
}

/// A bracket of this depth in the place of the token at `position`.
BlockLayout::Edge BlockLayout::edgeAt(Position position, int depth) const {
  Edge edge{true, false, layout_[position].indent, layout_[position].line};
  if (depth > 0) {
    edge.standsApart = position + 1 < layout_.end() && isBreak(layout_[position + 1].gap);
    return edge;
  }
  const Position earliest = std::max(position - longestRunOfClosers, layout_.begin());
  while (position > earliest && !isBreak(layout_[position].gap) && isCloser(position - 1))
    --position;
  edge.standsApart = isBreak(layout_[position].gap);
  return edge;
}

/// The margin of the line that starts at `position`.
BlockLayout::Margin BlockLayout::marginAt(Position position) const {
  const Place& first = layout_[position];
  if (first.kind == endToken || isCloser(position))
    return noLines;
  bool divides = false;
  if (first.gap == Gap::Outdent) {
    int opened = 0;
    for (; position < layout_.end() && layout_[position].line == first.line; ++position)
      opened += depthAt(position);
    divides = opened == 0 && position < layout_.end() && layout_[position].gap == Gap::Indent;
  }
  return static_cast<Margin>(2 * first.indent + (divides ? 1 : 0));
}

/// Pairs the brackets and measures the heads. Returns the blocks, each after its parent.
std::vector<std::uint32_t> BlockLayout::findBlocks(const std::vector<Margin>& margins) {
  std::vector<std::uint32_t> unopened{1};
  std::vector<std::uint32_t> opened;
  blocks_.resize(2);
  cuts_.reserve(margins.size());
  Cut cut{1};
  for (Position position = layout_.begin(); position < layout_.end(); ++position) {
    cuts_.push_back(cut);
    cut.before = std::min(cut.before, margins[position - layout_.begin()]);
    const int depth = depthAt(position);
    const auto fresh = static_cast<std::uint32_t>(blocks_.size());
    if (depth > 0) {
      blocks_.push_back({edgeAt(position, depth), {}, cut.block, cut.before});
      opened.push_back(fresh);
      cut = {fresh};
    } else if (depth < 0) {
      if (!blocks_[cut.block].opener.exists) {
        blocks_[cut.block].parent = fresh;
        blocks_.emplace_back();
        unopened.push_back(fresh);
      }
      blocks_[cut.block].closer = edgeAt(position, depth);
      cut = cutAround(blocks_[cut.block]);
    }
  }
  opened.insert(opened.begin(), unopened.rbegin(), unopened.rend());
  return opened;
}

void BlockLayout::measureTails(const std::vector<Margin>& margins) {
  Margin after = noLines;
  for (std::size_t index = cuts_.size(); index-- > 0;) {
    const int depth = depthAt(layout_.begin() + static_cast<Position>(index));
    if (depth < 0)
      blocks_[cuts_[index].block].after = std::exchange(after, noLines);
    else if (depth > 0 && index + 1 < cuts_.size())
      after = blocks_[cuts_[index + 1].block].after;
    cuts_[index].after = after = std::min(after, margins[index]);
  }
}

/// The change if the innermost head at `cut` goes away, so that each tail joins the next head out.
Flaws BlockLayout::passOutwards(const Cut& cut) const {
  const Block& block = blocks_[cut.block];
  return flawsOf(headAt(cutAround(block)), tailAt(cut)) - flawsOf(headAt(cut), tailAt(cut)) +
         block.outwards;
}

/// The change if the innermost tail at `cut` goes away, so that each head joins the next tail out.
Flaws BlockLayout::passInwards(const Cut& cut) const {
  const Block& block = blocks_[cut.block];
  return flawsOf(headAt(cut), tailAt(cutAround(block))) - flawsOf(headAt(cut), tailAt(cut)) +
         block.inwards;
}

Flaws BlockLayout::afterAddingOpener(Position position, bool replaces) const {
  const Cut& cut = cutAt(position);
  const Place& next = layout_[position];
  Half head{edgeAt(position, 1)};
  Half tail = tailAt(cut);
  if (!replaces) {
    // At a line break the opener ends the old line, unless the new one suits it better.
    const bool endsLine = next.gap == Gap::Indent && tail.edge.line != next.line;
    head.edge = edgeAt(endsLine ? position - 1 : position, 1);
    head.edge.standsApart = endsLine;
  }
  if (isBreak(next.gap) && head.edge.line == next.line && depthAt(position) == 0)
    tail = tailAt(cutAt(std::min(position + 1, layout_.end() - 1)));
  Flaws flaws = flawsOf(head, tail) + passInwards(cut);
  flaws.note(Flaw::Empty, depthAt(replaces ? position + 1 : position) < 0);
  return flaws;
}

Flaws BlockLayout::afterAddingCloser(Position position, bool replaces) const {
  const Cut& cut = cutAt(position);
  const Half head = headAt(cut);
  const Position following = replaces ? position + 1 : position;
  const Place& next = layout_[following];
  Half tail{edgeAt(position, -1)};
  if (!replaces && isBreak(next.gap)) {
    // It ends the opener's line if that is the last, or else gets a well indented line.
    tail.edge = {true, true, head.edge.indent, layout_[position - 1].line};
  }
  Flaws flaws = flawsOf(head, tail) + passOutwards(cut);
  flaws.note(Flaw::Empty, depthAt(position - 1) > 0);
  flaws.note(Flaw::ClosedEarly,
             isBreak(next.gap) && head.edge.exists && next.indent > head.edge.indent);
  return flaws;
}

} // namespace emend::inline repair_impl::ranking
