// One more pair saves two symbols and opens at most one gap, so all that can be paired is. What is
// left to choose is how many neighbours stay neighbours. Those are found by branch and bound.
#include "regular/Phrases.h"

#include "support/HashMap.h"

#include <algorithm>
#include <array>
#include <bit>

namespace emend {
namespace {

using Places = std::uint64_t;

/// Pairs the symbols of two rings. A link is a symbol of `to` with its successor.
class Pairing {
public:
  Pairing(WordView from, WordView to) : from_(from), to_(to), fits_(to.size()) {
    for (std::size_t link = 0; link < to.size(); ++link)
      for (std::size_t place = 0; place < from.size(); ++place)
        if (from[place] == to[link] && from[nextPlace(place)] == to[nextLink(link)] &&
            (from.size() == 1) == (to.size() == 1))
          fits_[link] |= bit(place);
  }

  /// False if it gave up.
  bool solve() {
    Sources none;
    none.fill(unpaired);
    best_ = none;
    extend(0, none, 0, 0);
    pairTheRest();
    return steps_ <= mostSteps;
  }

  std::span<const std::uint8_t> sources() const { return {best_.data(), to_.size()}; }

  std::size_t cost() const {
    const std::size_t pairs =
        to_.size() - std::count(best_.begin(), best_.begin() + to_.size(), unpaired);
    return from_.size() + to_.size() - pairs - mostKept_;
  }

private:
  using Sources = std::array<std::uint8_t, longestRearranged + 1>;
  static constexpr std::size_t mostSteps = 5'000'000;

  static Places bit(std::size_t place) { return Places{1} << place; }
  std::size_t nextPlace(std::size_t place) const {
    return place + 1 < from_.size() ? place + 1 : 0;
  }
  std::size_t nextLink(std::size_t link) const { return link + 1 < to_.size() ? link + 1 : 0; }

  /// The places from which `link` can still be kept.
  Places options(std::size_t link, const Sources& sources, Places taken) const {
    const auto open = [&](std::size_t index) {
      return sources[index] == unpaired ? ~taken & (~Places{0} >> (64 - from_.size()))
                                        : bit(sources[index]);
    };
    const Places second = open(nextLink(link));
    return fits_[link] & open(link) & (second >> 1 | (second & 1) << (from_.size() - 1));
  }

  /// At least as many as can be kept from `first` on: each needs a place of its own. Only the first
  /// and the last may have an end that is paired already, and they compete with no other.
  std::size_t mostToKeep(std::size_t first, const Sources& sources, Places taken) const {
    Places claimed = 0;
    std::size_t count = 0;
    for (std::size_t link = first; link < to_.size(); ++link) {
      const Places left = options(link, sources, taken) & ~claimed;
      claimed |= left & -left;
      count += left != 0;
    }
    return count;
  }

  /// Recurses no deeper than the word is long.
  void extend(std::size_t link, const Sources& sources, Places taken, std::size_t kept) {
    if (kept > mostKept_) {
      mostKept_ = kept;
      best_ = sources;
    }
    if (link == to_.size() || ++steps_ > mostSteps)
      return;
    const std::size_t bound = kept + mostToKeep(link, sources, taken);
    if (bound <= mostKept_)
      return;
    const auto situation = static_cast<std::uint32_t>(link << 16 | sources[link] << 8 | sources[0]);
    const auto [seen, isNew] =
        mostKeptAt_.tryEmplace({taken, situation}, static_cast<std::uint32_t>(kept));
    if (!isNew && seen->second >= kept)
      return;
    seen->second = static_cast<std::uint32_t>(kept);

    for (Places left = options(link, sources, taken); left != 0 && bound > mostKept_;
         left &= left - 1) {
      const auto place = static_cast<std::uint8_t>(std::countr_zero(left));
      Sources extended = sources;
      extended[link] = place;
      extended[nextLink(link)] = static_cast<std::uint8_t>(nextPlace(place));
      extend(link + 1, extended, taken | bit(place) | bit(nextPlace(place)), kept + 1);
    }
    extend(link + 1, sources, taken, kept);
  }

  void pairTheRest() {
    for (std::size_t link = 0; link < to_.size(); ++link)
      for (std::uint8_t place = 0; place < from_.size() && best_[link] == unpaired; ++place)
        if (from_[place] == to_[link] && std::count(best_.begin(), best_.end(), place) == 0)
          best_[link] = place;
  }

  WordView from_;
  WordView to_;
  /// For each link, the places in `from` where the same two symbols stand.
  std::vector<Places> fits_;
  HashMap<std::pair<Places, std::uint32_t>, std::uint32_t> mostKeptAt_;
  Sources best_{};
  std::size_t mostKept_ = 0;
  std::size_t steps_ = 0;
};

/// Leaves unmoved the heaviest run of phrases that is in the same order in both words.
void markMoves(std::vector<Phrase>& phrases) {
  std::vector<std::size_t> held(phrases.size());
  std::vector<std::size_t> before(phrases.size(), SIZE_MAX);
  for (std::size_t last = 0; last < phrases.size(); ++last) {
    for (std::size_t other = 0; other < last; ++other)
      if (phrases[other].from < phrases[last].from && held[other] > held[last]) {
        held[last] = held[other];
        before[last] = other;
      }
    held[last] += phrases[last].length;
  }
  for (std::size_t index = std::max_element(held.begin(), held.end()) - held.begin();
       index < phrases.size(); index = before[index])
    phrases[index].moved = false;
}

} // namespace

std::vector<Phrase> regular_impl::phrasesOf(std::span<const std::uint8_t> sources) {
  std::vector<Phrase> phrases;
  for (std::size_t index = 0; index < sources.size(); ++index) {
    if (sources[index] == unpaired)
      continue;
    if (index == 0 || sources[index - 1] + 1 != sources[index])
      phrases.push_back({sources[index], index, 0, true});
    ++phrases.back().length;
  }
  markMoves(phrases);
  return phrases;
}

Error regular_impl::tooLongToRearrange(std::size_t length) {
  return {"the rearrangement distance takes at most " + std::to_string(longestRearranged) +
          " symbols, not " + std::to_string(length)};
}

Result<Rearrangement> rearrangement(WordView from, WordView to, WordEnd end) {
  if (const std::size_t length = std::max(from.size(), to.size()); length > longestRearranged)
    return tooLongToRearrange(length);
  if (end == WordEnd::Wrapped && (from.empty() || to.empty()))
    return Rearrangement{from.size() + to.size(), Word(to)};
  const Word marker(end == WordEnd::Marked, noSymbol);
  const Word first = Word(from) + marker;
  const Word second = Word(to) + marker;
  Pairing pairing(first, second);
  if (!pairing.solve())
    return Error{"the words are too long and repetitive for an exact rearrangement distance"};
  return Rearrangement{pairing.cost(), Word(to), phrasesOf(pairing.sources().first(to.size()))};
}

} // namespace emend
