#include "emend/regular/Wagner.h"

#include "automata/Normalize.h"
#include "regular/WagnerRun.h"

namespace emend {
namespace {

constexpr std::size_t cachedCells = std::size_t{1} << 24;

/// Whether the time, the columns kept for the trace, and the costs all stay in bounds.
bool withinLimits(const WagnerColumns& columns, std::size_t inputLength) {
  const auto length = static_cast<double>(inputLength);
  const auto states = static_cast<double>(columns.nfa().stateCount());
  return length * static_cast<double>(columns.nfa().size()) <= 0x1p36 &&
         length * states * states <= 0x1p50 &&
         (length + states) * columns.dearestEdit() < WagnerColumns::unreachable;
}

} // namespace

struct WagnerCorrector::State {
  State(Nfa nfa, SymbolCosts costs)
      : columns(std::move(nfa), std::move(costs)),
        cache(columns, 4 * columns.dearestEdit(), cachedCells) {}

  WagnerColumns columns;
  WagnerCache cache;
};

WagnerCorrector::WagnerCorrector(std::unique_ptr<State> state) : state_(std::move(state)) {}
WagnerCorrector::WagnerCorrector(WagnerCorrector&&) noexcept = default;
WagnerCorrector& WagnerCorrector::operator=(WagnerCorrector&&) noexcept = default;
WagnerCorrector::~WagnerCorrector() = default;

Result<WagnerCorrector> WagnerCorrector::create(const Nfa& nfa, SymbolCosts costs) {
  if (costs.symbolCount > 65'536)
    return Error{"costs can be given for at most 65536 symbols"};
  Result<Nfa> normal = normalize(nfa);
  if (!normal)
    return normal.error();
  return WagnerCorrector(std::make_unique<State>(std::move(*normal), std::move(costs)));
}

Result<Correction> WagnerCorrector::correct(WordView input) {
  const WagnerColumns& columns = state_->columns;
  if (!withinLimits(columns, input.size()))
    return Error{"the input is too long for an automaton of this size"};
  // A low cap leaves few distinct columns, and serves unless many edits come in a row. The next
  // only touches states that the input has left behind for good, and the last touches none.
  std::optional<Correction> correction = runWagner(columns, state_->cache, input);
  const auto states = static_cast<WagnerCache::Cell>(columns.nfa().stateCount());
  for (const auto cap : {(states + 4) * columns.dearestEdit(), WagnerColumns::unreachable})
    if (!correction) {
      WagnerCache wider(columns, cap, cachedCells);
      correction = runWagner(columns, wider, input);
    }
  if (!correction)
    return Error{"the costs leave no correction"};
  return std::move(*correction);
}

} // namespace emend
