// Wagner's table is filled from the end of the window backwards, one column for each position. A
// token with choices takes the lower of their columns, and a mend lowers the column where it
// starts. Where a witness starts, the column is raised to the witness's cost plus the least that
// can follow it, so what was proven once with real stacks prunes every later sweep.
#include "repair/bounds/Bound.h"

#include <llvm/ADT/BitVector.h>

namespace emend::inline repair_impl {
namespace {

/// Each price suits one way to repair a run of brackets. Deleting or closing each costs a whole
/// edit. Turning half of them round costs half an edit for each. If every pair then needs an
/// operand, it costs two thirds.
constexpr std::array pricesInSixths{6, 3, 4};

Tilt tiltAgainst(const Depth& unmatched, std::int32_t sixths, Cost lowestCost) {
  Tilt tilt{6, {}};
  const std::int32_t price = sixths * static_cast<std::int32_t>(lowestCost);
  for (std::size_t family = 0; family < Bracket::mostFamilies; ++family)
    tilt.price.of[family] = std::clamp(unmatched.of[family], -1, 1) * price;
  return tilt;
}

} // namespace

Bound::Bound(RepairTask& task, Window window, StartStack startStack)
    : task_(task), window_(window), startStack_(startStack),
      lowestCost_(task.workspace.costs().lowest()),
      plain_(fill(task, window, Tilt(), task.witnesses.within(window))) {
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

Bound::Table Bound::fill(RepairTask& task, Window window, const Tilt& tilt,
                         std::span<const Witness> witnesses) {
  using Column = Columns::Column;
  const Input& input = task.input;
  Columns& columns = task.workspace.columns(tilt);
  columns.trim();
  Table table{&columns, std::vector<Column>(window.size() + 1)};
  const auto at = [&](std::size_t position) -> Column& {
    return table.cells[position - window.begin];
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

  Window mends = task.mends().startingIn(window);
  for (std::size_t position = window.end; position-- != window.begin;) {
    Column& column = at(position);
    if (position == task.tokenCount) {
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
      const auto mendCost = std::int64_t{task.workspace.costs().mend(mend)} * tilt.scale;
      const std::int64_t extra = mendCost + tilt.charge(task.brackets().depthOf(mend.kinds));
      column = count(columns.lower(column, flat(position + mend.count, extra)));
    }
    for (; !witnesses.empty() && witnesses[0].window.begin == position;
         witnesses = witnesses.subspan(1))
      if (const Column floor = flat(witnesses[0].window.end, witnesses[0].cost);
          floor.least > column.least)
        column = count(columns.higher(column, floor));
  }
  task.budget.spend(window.size() / 4 + std::uint64_t{shapesSeen} * 8);
  return table;
}

Cost Bound::byNesting(RepairTask& task, Cost enough) {
  assert(task.isWholeText() && task.startsAtTop() && task.brackets().isExact());
  const Depth unmatched = task.brackets().depthBefore(task.end);
  const auto start = task.workspace.stepper.approximationOf(task.start().candidates.front().stack);
  std::int64_t best = 0;
  for (const std::int32_t sixths : pricesInSixths) {
    const Tilt tilt = tiltAgainst(unmatched, sixths, task.workspace.costs().lowest());
    const Table table = fill(task, {0, task.end}, tilt, {});
    const std::int64_t scaled = table.columns->leastAmong(table.cells.front(), start);
    best = std::max(best, (scaled + tilt.scale - 1) / tilt.scale);
    if (best >= enough)
      break;
  }
  return static_cast<Cost>(std::min<std::int64_t>(best, infiniteCost));
}

void Bound::aimAt(const Depth& addedDepth) {
  assert(startStack_ == StartStack::Known && task_.brackets().isExact() && tilted_.empty());
  finalDepth_ = Depth() - addedDepth;
  openersCount_ = closersCount_ = true;
}

bool Bound::addTilts(const Depth& addedDepth) {
  assert(startStack_ == StartStack::Known);
  if (unmatched(addedDepth) == 0)
    return false;
  Depth counted = finalDepth_ + addedDepth;
  for (std::int32_t& depth : counted.of)
    depth = (depth > 0 ? openersCount_ : closersCount_) ? depth : 0;
  const Depth offset = finalDepth_ - task_.brackets().depthBefore(window_.end);
  for (const std::int32_t sixths : pricesInSixths) {
    const Tilt tilt = tiltAgainst(counted, sixths, lowestCost_);
    Table& table = tilted_.emplace_back(fill(task_, window_, tilt, {}));
    for (std::size_t position = window_.begin; position <= window_.end; ++position) {
      std::int32_t& least = table.cells[position - window_.begin].least;
      least = static_cast<std::int32_t>(
          least + tilt.charge(task_.brackets().depthBefore(position) + offset));
    }
  }
  return true;
}

} // namespace emend::inline repair_impl
