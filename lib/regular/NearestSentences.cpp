// Sentences are written from left to right, depth first, under a rising threshold of cost. Each
// symbol goes on with the current phrase for free, or starts a new phrase or is inserted for 1.
// The end marker is the input's last symbol, and what is unused at the end is deleted.
#include "regular/Phrases.h"

#include <bit>
#include <set>

namespace emend {
namespace {

using Places = std::uint64_t;

class SentenceSearch {
public:
  SentenceSearch(WordView input, SentencePrefix& prefix, const SentenceOptions& options)
      : input_(input), prefix_(prefix), options_(options) {}

  NearestSentences run() {
    for (; !isDone() && threshold_ <= highestThreshold; ++threshold_) {
      found_.lowerBound = threshold_;
      extend(~Places{0} >> (63 - input_.size()), 1, 0);
    }
    return std::move(found_);
  }

private:
  /// Keeps the recursion shallow.
  static constexpr std::size_t highestThreshold = 250;

  bool isDone() const {
    return found_.sentences.size() >= options_.count || work_ > options_.budget;
  }

  /// Each run of unused symbols costs at least 1, to start a phrase or to delete its head, unless
  /// the current phrase goes on with it.
  static std::size_t leastToFinish(Places unused, Places successor) {
    return std::popcount(unused & ~(unused << 1) & ~successor);
  }

  /// `successor` is the place that the current phrase would go on with, if there is a phrase.
  void extend(Places unused, Places successor, std::size_t cost) {
    const Places marker = Places{1} << input_.size();
    if (cost + std::popcount(unused) - (successor == marker) == threshold_ &&
        prefix_.isSentence() && seen_.insert(word_).second)
      found_.sentences.push_back({threshold_, word_, phrasesOf(sources_)});

    const auto take = [&](Places place, std::size_t newCost) {
      const auto source = static_cast<std::uint8_t>(std::countr_zero(place));
      attempt(input_[source], source, unused & ~place, place << 1, newCost);
    };
    if ((successor & unused & ~marker) != 0)
      take(successor, cost);
    if (cost == threshold_)
      return;
    for (Places left = unused & ~marker & ~successor; left != 0; left &= left - 1)
      take(left & -left, cost + 1);
    if (cost + 1 + leastToFinish(unused, 0) <= threshold_)
      for (const Symbol symbol : options_.insertable)
        attempt(symbol, unpaired, unused, 0, cost + 1);
  }

  void attempt(Symbol symbol, std::uint8_t source, Places unused, Places successor,
               std::size_t cost) {
    if (cost + leastToFinish(unused, successor) > threshold_)
      return;
    ++work_;
    if (isDone() || !prefix_.push(symbol))
      return;
    word_ += symbol;
    sources_.push_back(source);
    extend(unused, successor, cost);
    sources_.pop_back();
    word_.pop_back();
    prefix_.pop();
  }

  WordView input_;
  SentencePrefix& prefix_;
  const SentenceOptions& options_;
  std::size_t threshold_ = 0;
  std::uint64_t work_ = 0;
  Word word_;
  std::vector<std::uint8_t> sources_;
  std::set<Word> seen_;
  NearestSentences found_;
};

} // namespace

Result<NearestSentences> nearestSentences(WordView input, SentencePrefix& prefix,
                                          const SentenceOptions& options) {
  if (input.size() > longestRearranged)
    return tooLongToRearrange(input.size());
  return SentenceSearch(input, prefix, options).run();
}

} // namespace emend
