// Wagner's table is filled from the end of the window backwards, one column for each position. A
// token with choices takes the lower of their columns, and a mend lowers the column where it
// starts. Where a witness starts, the column is raised to the witness's cost plus the least that
// can follow it, so what was proven once with real stacks prunes every later sweep.
#include "repair/bounds/Bound.h"

#include <llvm/ADT/BitVector.h>

namespace emend::inline repair_impl {

Bound::Bound(RepairTask& task, Window window, StartStack startStack)
    : task_(task), window_(window), startStack_(startStack),
      lowestCost_(task.workspace.costs().lowest()),
      plain_(fill(Tilt(), task.witnesses.within(window))) {
  assert(task.mends().cutsNone(window));
  if (startStack == StartStack::Any || !task.brackets().isExact())
    return;
  finalDepth_ = task.brackets().depthBefore(window.end);
  openersCount_ = window.end > task.tokenCount;
  closersCount_ = task.startsAtTop();
  bracketsFrom_ = window.begin;
  const Window mends = task.mends().startingIn(window);
  for (std::size_t index = mends.begin; index < mends.end; ++index)
    if (const Mend& mend = task.input.mends[index]; task.brackets().depthAddedBy(mend) != Depth())
      bracketsFrom_ = mend.first + std::size_t{1};
}

Bound::Table Bound::fill(const Tilt& tilt, std::span<const Witness> witnesses) {
  using Column = Columns::Column;
  const Input& input = task_.input;
  Columns& columns = task_.workspace.columns(tilt);
  columns.trim();
  Table table{&columns, std::vector<Column>(window_.size() + 1)};
  const auto at = [&](std::size_t position) -> Column& {
    return table.cells[position - window_.begin];
  };
  const auto flat = [&](std::size_t position, std::int64_t extra) {
    const std::int64_t least = std::min<std::int64_t>(at(position).least + extra, infiniteCost);
    return Column{0, static_cast<std::int32_t>(least)};
  };

  // Shapes are counted as if the cache had been empty, so that its content changes no result.
  llvm::BitVector seen;
  std::uint32_t shapesSeen = 0;
  const auto count = [&](Column column) {
    if (column.shape >= seen.size())
      seen.resize(2 * columns.shapeCount());
    shapesSeen += seen.test(column.shape) ? 0 : 1;
    seen.set(column.shape);
    return column;
  };

  Window mends = task_.mends().startingIn(window_);
  for (std::size_t position = window_.end; position-- != window_.begin;) {
    Column& column = at(position);
    if (position == task_.tokenCount) {
      column = columns.atEnd();
    } else {
      // Once the cache is full, each column is found from a flat one: weaker, but of few shapes.
      const Column after =
          shapesSeen < columns.shapeLimit() ? at(position + 1) : flat(position + 1, 0);
      const Token& token = input.tokens[position];
      column = count(columns.before(token.kind, after));
      if (token.choice != 0)
        for (const TokenKind kind : input.choices[token.choice - 1])
          column = count(columns.lower(column, columns.before(kind, after)));
    }
    for (; mends.size() != 0 && input.mends[mends.end - 1].first == position; --mends.end) {
      const Mend& mend = input.mends[mends.end - 1];
      const auto mendCost = std::int64_t{task_.workspace.costs().mend(mend)} * tilt.scale;
      const std::int64_t extra = mendCost + tilt.charge(task_.brackets().depthOf(mend.kinds));
      column = count(columns.lower(column, flat(position + mend.count, extra)));
    }
    for (; !witnesses.empty() && witnesses[0].window.begin == position;
         witnesses = witnesses.subspan(1))
      if (const Column floor = flat(witnesses[0].window.end, witnesses[0].cost);
          floor.least > column.least)
        column = count(columns.higher(column, floor));
  }
  task_.budget.spend(window_.size() / 4 + std::uint64_t{shapesSeen} * 8);
  return table;
}

bool Bound::addTilts() {
  assert(window_.begin == 0 && startStack_ == StartStack::Known);
  // Each price suits one way to repair a run of brackets. Turning half of them round costs half an
  // edit for each. If every pair then needs an operand, it costs two thirds. Deleting or closing
  // each costs a whole edit.
  constexpr std::int32_t scale = 6;
  if (unmatched(Depth()) == 0)
    return false;
  for (const std::int32_t sixths : {3, 4, 6}) {
    Tilt tilt{scale, {}};
    const auto price = sixths * static_cast<std::int32_t>(lowestCost_);
    for (std::size_t family = 0; family < Bracket::mostFamilies; ++family) {
      if (finalDepth_.of[family] > 0 && openersCount_)
        tilt.price.of[family] = price;
      if (finalDepth_.of[family] < 0 && closersCount_)
        tilt.price.of[family] = -price;
    }
    Table& table = tilted_.emplace_back(fill(tilt, {}));
    for (std::size_t position = window_.begin; position <= window_.end; ++position) {
      std::int32_t& least = table.cells[position - window_.begin].least;
      least =
          static_cast<std::int32_t>(least + tilt.charge(task_.brackets().depthBefore(position)));
    }
  }
  return true;
}

} // namespace emend::inline repair_impl
