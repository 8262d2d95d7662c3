// The automaton is walked depth first, for distance 0, 1, 2 and so on. Wagner's column for the
// prefix so far is held as bits, so one step takes a few instructions. Two things cut the walk:
//
// - A branch is left when none of its words has a length that the remaining edits can make up.
// - Of d edits, either the head of the input holds at most d / 2, or its tail holds fewer than the
//   rest. So one walk goes forwards and one backwards, each with few edits near the root, where
//   the branches are many.
#include "regular/WordIndex.h"

#include <algorithm>
#include <bit>

namespace emend::inline regular_impl {
namespace {

using Lengths = WordIndex::Lengths;
using Link = WordIndex::Link;

struct Query {
  const Link* links;
  /// For each letter, bit r says that it is next when r symbols of the input remain.
  const Lengths* places;
  WordView alphabet;
  std::size_t length;
  unsigned distance;
  /// Within the first `guarded` symbols, at most `early` edits are made.
  std::size_t guarded;
  unsigned early;
};

/// `Bound` is the greatest distance that it can search at. Small ones are exact, and unroll.
template <Metric Edits, unsigned Bound>
class Walk {
public:
  Walk(const Query& query, std::vector<Word>& words) : query_(query), words_(words) {
    const Lengths pastGuard = (Lengths{1} << (query.length - query.guarded)) - 1;
    for (unsigned edits = 0; edits <= distance(); ++edits)
      allowed_[edits] = edits <= query.early ? ~Lengths{0} : pastGuard;
  }

  void run() {
    Column column{};
    column.reached[0] = Lengths{1} << query_.length;
    for (unsigned edits = 1; changesLength && edits <= distance(); ++edits)
      column.reached[edits] = column.reached[edits - 1] >> 1 & allowed_[edits];
    descend(query_.links[0], column, 0);
  }

private:
  static constexpr bool changesLength = Edits != Metric::Hamming;
  static constexpr bool swaps = Edits == Metric::Damerau;

  /// By number of edits. Bit r says that the prefix can be had with r symbols of the input left.
  struct Column {
    std::array<Lengths, Bound + 1> reached;
    /// The same, for the middle of a swap.
    std::array<Lengths, swaps ? Bound + 1 : 0> swapping;
  };

  unsigned distance() const { return Bound < WordIndex::reach ? Bound : query_.distance; }

  /// The column after a letter that stands at `places`. Returns whether anything is left in it.
  bool advance(const Column& column, Lengths places, Lengths lengths, Column& next) const {
    next.reached[0] = (column.reached[0] & places) >> 1;
    for (unsigned edits = 1; edits <= distance(); ++edits) {
      const Lengths fewer = column.reached[edits - 1];
      Lengths read = (column.reached[edits] & places) | fewer;
      if constexpr (changesLength)
        read |= next.reached[edits - 1];
      if constexpr (swaps) {
        read |= (column.swapping[edits] & places) >> 1;
        next.swapping[edits] = fewer & places << 1 & allowed_[edits] << 2;
      }
      next.reached[edits] = read >> 1 & allowed_[edits];
      // An insertion right behind the guarded symbols is not among them.
      if constexpr (changesLength)
        next.reached[edits] |= fewer & (allowed_[edits] << 1 | 1);
    }
    Lengths alive = 0;
    for (unsigned edits = distance() + 1; edits-- > 0;) {
      alive |= next.reached[edits] &= lengths;
      if constexpr (swaps)
        if (edits > 0)
          alive |= next.swapping[edits] &= lengths << 1;
      if constexpr (changesLength)
        lengths |= lengths << 1 | lengths >> 1;
    }
    return alive != 0;
  }

  /// Recurses no deeper than WordIndex::reach.
  void descend(const Link& link, const Column& column, std::size_t depth) {
    if ((link.lengths & column.reached[distance()] & 1) != 0)
      words_.emplace_back(prefix_.data(), depth);
    // If a letter that matches nothing is fatal, most children can be passed over at a glance.
    Column next;
    Lengths wanted = 0;
    const bool takesAny = advance(column, 0, link.lengths >> 1, next);
    for (unsigned edits = 0; edits <= distance(); ++edits) {
      wanted |= column.reached[edits];
      if constexpr (swaps)
        if (edits > 0)
          wanted |= column.swapping[edits] | column.reached[edits - 1] >> 1;
    }
    for (const Link& child : std::span(query_.links + link.firstChild, link.childCount)) {
      const Lengths places = query_.places[child.letter];
      if ((takesAny || (places & wanted) != 0) && advance(column, places, child.lengths, next)) {
        prefix_[depth] = query_.alphabet[child.letter];
        descend(child, next, depth + 1);
      }
    }
  }

  Query query_;
  std::vector<Word>& words_;
  std::array<Lengths, Bound + 1> allowed_{};
  std::array<Symbol, WordIndex::reach + 1> prefix_;
};

template <Metric Edits>
void walk(const Query& query, std::vector<Word>& words) {
  switch (query.distance) {
  case 0:
    return Walk<Edits, 0>(query, words).run();
  case 1:
    return Walk<Edits, 1>(query, words).run();
  case 2:
    return Walk<Edits, 2>(query, words).run();
  case 3:
    return Walk<Edits, 3>(query, words).run();
  case 4:
    return Walk<Edits, 4>(query, words).run();
  default:
    return Walk<Edits, WordIndex::reach>(query, words).run();
  }
}

} // namespace

std::optional<WordIndex> WordIndex::build(const Lexicon& lexicon) {
  WordIndex index;
  const Nfa& nfa = lexicon.automaton();
  Word& alphabet = index.alphabet_;
  for (Nfa::State state = 0; state < nfa.stateCount(); ++state)
    for (const Nfa::Arc& arc : nfa.arcs(state))
      alphabet += arc.symbols.first;
  std::sort(alphabet.begin(), alphabet.end());
  alphabet = Word(alphabet.begin(), std::unique(alphabet.begin(), alphabet.end()));
  if (alphabet.size() >= UINT16_MAX)
    return std::nullopt;
  for (Symbol symbol = 0; symbol < index.asciiLetters_.size(); ++symbol)
    index.asciiLetters_[symbol] =
        static_cast<std::uint16_t>(std::min(alphabet.find(symbol), alphabet.size()));

  std::vector<Lexicon::Entry> entries;
  for (Word& word : lexicon.words()) {
    index.hasWordsOutOfReach_ = index.hasWordsOutOfReach_ || word.size() > reach;
    std::reverse(word.begin(), word.end());
    entries.push_back({std::move(word)});
  }
  const Result<Lexicon> reversed = Lexicon::build(std::move(entries));
  if (!reversed)
    return std::nullopt;
  index.forward_ = index.flatten(nfa);
  index.backward_ = index.flatten(reversed->automaton());
  index.places_.resize(alphabet.size() + 1);
  return index;
}

std::vector<Link> WordIndex::flatten(const Nfa& nfa) const {
  std::vector<Link> links(nfa.size() - nfa.stateCount() + 1);
  std::vector<Link> into(nfa.stateCount());
  auto end = static_cast<std::uint32_t>(links.size());
  for (auto state = static_cast<Nfa::State>(nfa.stateCount()); state-- > 0;) {
    const auto count = static_cast<std::uint16_t>(nfa.arcs(state).size());
    end -= count;
    into[state] = {nfa.isFinal(state), end, count};
    Link* child = links.data() + end;
    for (const Nfa::Arc& arc : nfa.arcs(state)) {
      *child = into[arc.target];
      child->letter = letterOf(arc.symbols.first);
      into[state].lengths |= child++->lengths << 1;
    }
  }
  links[0] = into[0];
  return links;
}

std::uint16_t WordIndex::letterOf(Symbol symbol) const {
  if (symbol < asciiLetters_.size())
    return asciiLetters_[symbol];
  const auto found = std::lower_bound(alphabet_.begin(), alphabet_.end(), symbol);
  return static_cast<std::uint16_t>(
      found != alphabet_.end() && *found == symbol ? found - alphabet_.begin() : alphabet_.size());
}

void WordIndex::collect(WordView input, bool backward, Metric metric, unsigned distance,
                        std::vector<Word>& words) {
  const std::size_t length = input.size();
  for (std::size_t index = 0; index < length; ++index)
    places_[letterOf(input[index])] |= Lengths{1} << (backward ? index + 1 : length - index);
  const std::size_t head = (length + 1) / 2;
  const Query query{(backward ? backward_ : forward_).data(),
                    places_.data(),
                    alphabet_,
                    length,
                    distance,
                    backward ? length - head : head,
                    backward ? distance - 1 - distance / 2 : distance / 2};
  const std::size_t known = words.size();
  if (metric == Metric::Levenshtein)
    walk<Metric::Levenshtein>(query, words);
  else if (metric == Metric::Damerau)
    walk<Metric::Damerau>(query, words);
  else
    walk<Metric::Hamming>(query, words);
  for (std::size_t index = known; backward && index < words.size(); ++index)
    std::reverse(words[index].begin(), words[index].end());
  for (const Symbol symbol : input)
    places_[letterOf(symbol)] = 0;
}

std::optional<WordIndex::Nearest> WordIndex::nearest(WordView input, Metric metric) {
  std::vector<Word> words;
  if (input.size() > reach)
    return std::nullopt;
  const std::size_t farthest = hasWordsOutOfReach_ ? reach - input.size() : reach;
  for (unsigned distance = 0; distance <= farthest; ++distance) {
    collect(input, false, metric, distance, words);
    if (distance > 0)
      collect(input, true, metric, distance, words);
    if (words.empty())
      continue;
    std::sort(words.begin(), words.end());
    words.erase(std::unique(words.begin(), words.end()), words.end());
    return Nearest{distance, std::move(words)};
  }
  return std::nullopt;
}

} // namespace emend::inline regular_impl
