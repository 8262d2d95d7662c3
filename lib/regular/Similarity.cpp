// Each letter of the name is compared with three of the word: the one before, beside and after it.
// Both are padded with end marks. The three answers are the signal that drives the automaton.
#include "emend/regular/Similarity.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace emend {
namespace {

enum Signal : unsigned { EqualsBefore = 1, EqualsBeside = 2, EqualsAfter = 4, SignalCount = 8 };

/// The six states of the nondeterministic automaton. A set of them is a deterministic state.
enum Hypothesis : unsigned {
  NoSlip = 1,
  Wrong = 2,
  Extra = 4,
  Missing = 8,
  Swapped = 16,
  HalfSwapped = 32,
  SetCount = 64,
};

constexpr unsigned surviving(unsigned held, unsigned signal) {
  unsigned next = 0;
  if (signal & EqualsBeside)
    next |= held & (NoSlip | Wrong | Swapped);
  else if (held & NoSlip)
    next |= Wrong | Missing | (signal & EqualsAfter ? Extra | HalfSwapped : 0);
  if (signal & EqualsAfter)
    next |= held & Extra;
  if (signal & EqualsBefore)
    next |= (held & Missing) | (held & HalfSwapped ? unsigned{Swapped} : 0);
  return next;
}

constexpr auto transitions = [] {
  std::array<std::array<std::uint8_t, SignalCount>, SetCount> table{};
  for (unsigned held = 0; held < SetCount; ++held)
    for (unsigned signal = 0; signal < SignalCount; ++signal)
      table[held][signal] = static_cast<std::uint8_t>(surviving(held, signal));
  return table;
}();

/// A letter added or lost at the very end also looks like a wrong end mark, hence the order.
Similarity verdict(unsigned held) {
  if (held & NoSlip)
    return Similarity::Identical;
  if (held & Extra)
    return Similarity::ExtraLetter;
  if (held & Missing)
    return Similarity::MissingLetter;
  if (held & Swapped)
    return Similarity::SwappedLetters;
  return held & Wrong ? Similarity::WrongLetter : Similarity::Different;
}

template <typename Letter>
Similarity compare(std::basic_string_view<Letter> name, std::basic_string_view<Letter> word) {
  const auto at = [](std::basic_string_view<Letter> text, std::size_t index) {
    return index < text.size() ? static_cast<std::int64_t>(text[index]) : INT64_MAX;
  };
  unsigned held = NoSlip;
  for (std::size_t index = 0; held != 0 && index <= name.size() + 1; ++index) {
    const std::int64_t letter = at(name, index);
    held = transitions[held][(letter == at(word, index - 1)) * EqualsBefore +
                             (letter == at(word, index)) * EqualsBeside +
                             (letter == at(word, index + 1)) * EqualsAfter];
  }
  return verdict(held);
}

} // namespace

Similarity similarity(std::string_view name, std::string_view word) {
  return compare(name, word);
}

Similarity similarity(WordView name, WordView word) {
  return compare(name, word);
}

NameSet::NameSet(std::vector<std::string> names)
    : names_(std::move(names)), byLength_(names_.size()) {
  std::iota(byLength_.begin(), byLength_.end(), 0);
  std::sort(byLength_.begin(), byLength_.end(),
            [&](std::size_t a, std::size_t b) { return names_[a].size() < names_[b].size(); });
}

std::vector<NameSet::Match> NameSet::similarTo(std::string_view word) const {
  std::vector<Match> matches;
  auto next = std::partition_point(byLength_.begin(), byLength_.end(), [&](std::size_t index) {
    return names_[index].size() + 1 < word.size();
  });
  for (; next != byLength_.end() && names_[*next].size() <= word.size() + 1; ++next)
    if (const Similarity found = similarity(names_[*next], word); found != Similarity::Different)
      matches.push_back({*next, found});
  std::sort(matches.begin(), matches.end(),
            [](const Match& a, const Match& b) { return a.index < b.index; });
  return matches;
}

} // namespace emend
