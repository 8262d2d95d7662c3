#include "emend/automata/Lexicon.h"

#include "automata/Normalize.h"

#include <algorithm>
#include <unordered_map>

namespace emend {
namespace {

/// Builds the minimal automaton from ascending words. Once no later word can pass through a state,
/// it is replaced by any known state that has the same arcs.
class Minimizer {
public:
  void add(WordView word) {
    const std::size_t shared =
        std::mismatch(word.begin(), word.end(), previous_.begin(), previous_.end()).first -
        word.begin();
    settleBeyond(shared);
    path_.resize(word.size() + 1, Signature(1, false));
    path_.back()[0] = true;
    previous_ = word;
  }

  /// The states and arcs so far.
  std::size_t size() const { return size_; }

  /// States settle after their targets, so they are numbered in reverse.
  Nfa finish() {
    settleBeyond(0);
    settle(std::move(path_[0]));
    Nfa nfa;
    while (nfa.stateCount() < settled_.size())
      nfa.addState();
    nfa.addStart(0);
    const auto last = static_cast<Nfa::State>(settled_.size() - 1);
    for (const auto& [signature, state] : settled_) {
      if (signature[0] != 0)
        nfa.addFinal(last - state);
      for (std::size_t index = 1; index < signature.size(); index += 2)
        nfa.addArc(last - state, signature[index], last - signature[index + 1]);
    }
    return nfa;
  }

private:
  /// Whether a state is final, then the symbol and target of each arc.
  using Signature = std::u32string;

  void settleBeyond(std::size_t depth) {
    while (path_.size() > depth + 1) {
      const Nfa::State target = settle(std::move(path_.back()));
      path_.pop_back();
      path_.back() += {previous_[path_.size() - 1], target};
    }
  }

  Nfa::State settle(Signature signature) {
    const auto [entry, isNew] =
        settled_.try_emplace(std::move(signature), static_cast<Nfa::State>(settled_.size()));
    size_ += isNew ? 1 + entry->first.size() / 2 : 0;
    return entry->second;
  }

  std::unordered_map<Signature, Nfa::State> settled_;
  std::vector<Signature> path_{Signature(1, false)};
  WordView previous_;
  std::size_t size_ = 0;
};

} // namespace

struct Lexicon::Data {
  Nfa automaton;
  /// How many words are accepted from each state. These give each word its rank.
  std::vector<std::size_t> wordCounts;
  /// By rank; empty if all are 0.
  std::vector<double> frequencies;
};

Result<Lexicon> Lexicon::build(std::vector<Entry> entries) {
  if (entries.empty())
    return Error{"the language is empty: there are no words"};
  std::stable_sort(entries.begin(), entries.end(),
                   [](const Entry& a, const Entry& b) { return a.word < b.word; });
  auto data = std::make_shared<Data>();
  Minimizer minimizer;
  const Word* previous = nullptr;
  for (const Entry& entry : entries) {
    if (!(entry.frequency >= 0))
      return Error{"a frequency is negative"};
    if (2 * entry.word.size() > Nfa::largestSize || minimizer.size() > Nfa::largestSize)
      return automatonTooLarge();
    if (!previous || *previous != entry.word) {
      minimizer.add(entry.word);
      data->frequencies.push_back(0);
    }
    data->frequencies.back() += entry.frequency;
    previous = &entry.word;
  }
  if (*std::max_element(data->frequencies.begin(), data->frequencies.end()) == 0)
    data->frequencies = std::vector<double>();

  const Nfa& nfa = data->automaton = minimizer.finish();
  if (nfa.size() > Nfa::largestSize)
    return automatonTooLarge();
  data->wordCounts.resize(nfa.stateCount());
  for (auto state = static_cast<Nfa::State>(nfa.stateCount()); state-- > 0;) {
    data->wordCounts[state] = nfa.isFinal(state);
    for (const Nfa::Arc& arc : nfa.arcs(state))
      data->wordCounts[state] += data->wordCounts[arc.target];
  }
  return Lexicon(std::move(data));
}

const Nfa& Lexicon::automaton() const {
  return data_->automaton;
}

std::optional<Nfa::State> Lexicon::follow(Nfa::State state, Symbol symbol) const {
  const std::span<const Nfa::Arc> arcs = automaton().arcs(state);
  const auto found = std::partition_point(
      arcs.begin(), arcs.end(), [&](const Nfa::Arc& arc) { return arc.symbols.first < symbol; });
  if (found == arcs.end() || found->symbols.first != symbol)
    return std::nullopt;
  return found->target;
}

std::size_t Lexicon::wordCount() const {
  return data_->wordCounts[0];
}

std::vector<Word> Lexicon::words() const {
  const Nfa& nfa = automaton();
  std::vector<Word> words(nfa.isFinal(0));
  Word word;
  for (std::vector<std::span<const Nfa::Arc>> untaken{nfa.arcs(0)}; !untaken.empty();) {
    if (untaken.back().empty()) {
      untaken.pop_back();
      continue;
    }
    const Nfa::Arc& arc = untaken.back().front();
    untaken.back() = untaken.back().subspan(1);
    word.resize(untaken.size() - 1);
    word += arc.symbols.first;
    if (nfa.isFinal(arc.target))
      words.push_back(word);
    untaken.push_back(nfa.arcs(arc.target));
  }
  return words;
}

bool Lexicon::hasFrequencies() const {
  return !data_->frequencies.empty();
}

std::optional<double> Lexicon::frequency(WordView word) const {
  const Nfa& nfa = automaton();
  Nfa::State state = 0;
  std::size_t rank = 0;
  for (const Symbol symbol : word) {
    const std::optional<Nfa::State> next = follow(state, symbol);
    if (!next)
      return std::nullopt;
    rank += nfa.isFinal(state);
    for (const Nfa::Arc* arc = nfa.arcs(state).data(); arc->symbols.first != symbol; ++arc)
      rank += data_->wordCounts[arc->target];
    state = *next;
  }
  if (!nfa.isFinal(state))
    return std::nullopt;
  return data_->frequencies.empty() ? 0 : data_->frequencies[rank];
}

} // namespace emend
