#include "emend/regular/Nearest.h"

#include "automata/Normalize.h"
#include "emend/regular/Wagner.h"
#include "regular/ProductSearch.h"
#include "regular/Rank.h"
#include "regular/TypingWalk.h"
#include "regular/WordIndex.h"

#include <limits>

namespace emend {
namespace {

using Corrections = std::vector<Correction>;

Result<Difference> compare(const Nfa& input, WordView word, const EditSystem& system) {
  const Nfa output = Nfa::ofWord(word);
  return lightestBySearch(Product(input, output, system));
}

/// Ranks by cost less the weighted frequency, and drops what that leaves outside the margin.
void favourFrequent(Corrections& corrections, const Lexicon& lexicon,
                    const NearestOptions& options) {
  // A word with no frequency counts as a little rarer than the rarest with one.
  double floor = std::numeric_limits<double>::max();
  for (const Correction& correction : corrections)
    if (const double frequency = *lexicon.frequency(correction.word); frequency > 0)
      floor = std::min(floor, frequency);
  const auto score = [&](const Correction& correction) {
    const double frequency = std::max(*lexicon.frequency(correction.word), floor / 2);
    return correction.cost - options.frequencyWeight * std::log10(frequency);
  };
  std::stable_sort(corrections.begin(), corrections.end(),
                   [&](const Correction& a, const Correction& b) { return score(a) < score(b); });
  const double highest = score(corrections.front()) + options.margin;
  std::erase_if(corrections, [&](const Correction& other) { return score(other) > highest; });
}

} // namespace

struct NearestFinder::State {
  EditSystem system;
  /// The language is one of these two.
  std::optional<Lexicon> lexicon;
  Nfa normalized;

  std::optional<WordIndex> index;
  std::optional<WagnerCorrector> wagner;

  const Nfa& language() const { return lexicon ? lexicon->automaton() : normalized; }

  Result<Corrections> unranked(WordView input, const NearestOptions& options) {
    if (system.metric() == Metric::Levenshtein && input.size() > longInput)
      return byWagner(input);
    if (2 * input.size() >= Nfa::largestSize)
      return searchTooLarge();
    std::optional<WordIndex::Nearest> near;
    if (index)
      near = index->nearest(input, system.metric().value_or(Metric::Damerau));
    if (near && system.metric() && options.margin < 1)
      return fromIndex(input, std::move(*near), options);
    // A wide margin may hold most of the lexicon, of which the search lists only up to the limit.
    constexpr double widestMargin = 2;
    if (near && options.margin <= widestMargin && suitsTypingWalk(*index, input) && isTyping())
      return byTyping(input, near->words, options);
    return bySearch(input, near ? near->words : std::vector<Word>(), options);
  }

  bool isTyping() const {
    return !system.metric() && system.rules().data() == EditSystem::typing().rules().data();
  }

  Corrections byTyping(WordView input, std::span<const Word> likely,
                       const NearestOptions& options) const {
    const auto exact = [&](WordView word) {
      return compare(Nfa::ofWord(input), word, system)->correction;
    };
    Corrections corrections =
        nearestByTyping(*index, input, likely.first(std::min<std::size_t>(likely.size(), 8)),
                        options.margin, [&](WordView word) { return exact(word).cost; });
    if (options.withEdits)
      for (Correction& correction : corrections)
        correction = exact(correction.word);
    return corrections;
  }

  Result<Corrections> byWagner(WordView input) {
    if (!wagner)
      wagner = *WagnerCorrector::create(language());
    Result<Correction> correction = wagner->correct(input);
    if (!correction)
      return correction.error();
    Corrections one;
    one.push_back(std::move(*correction));
    return one;
  }

  Corrections fromIndex(WordView input, WordIndex::Nearest near,
                        const NearestOptions& options) const {
    Corrections corrections;
    corrections.reserve(near.words.size());
    for (Word& word : near.words)
      corrections.push_back(options.withEdits
                                ? compare(Nfa::ofWord(input), word, system)->correction
                                : Correction{static_cast<double>(near.distance), std::move(word)});
    return corrections;
  }

  /// What a few likely words cost is a ceiling, which spares the search most of its work.
  Result<Corrections> bySearch(WordView input, std::span<const Word> likely,
                               const NearestOptions& options) const {
    const Nfa word = Nfa::ofWord(input);
    const Weight margin = weightOf(options.margin);
    SearchScope scope{endless, margin};
    for (const Word& candidate : likely.first(std::min<std::size_t>(likely.size(), 8)))
      if (const Result<Difference> found = compare(word, candidate, system))
        scope.ceiling = std::min(scope.ceiling, weightOf(found->correction.cost) + margin);
    const Result<ProductGraph> graph = search(Product(word, language(), system), scope);
    if (!graph)
      return graph.error();
    return lightestWords(*graph, options.limit, lexicon ? Ties::All : Ties::Cut, margin);
  }
};

NearestFinder::NearestFinder(std::unique_ptr<State> state) : state_(std::move(state)) {}
NearestFinder::NearestFinder(NearestFinder&&) noexcept = default;
NearestFinder& NearestFinder::operator=(NearestFinder&&) noexcept = default;
NearestFinder::~NearestFinder() = default;

NearestFinder::NearestFinder(Lexicon lexicon, EditSystem system)
    : state_(std::make_unique<State>(State{std::move(system), std::move(lexicon)})) {
  state_->index = WordIndex::build(*state_->lexicon);
}

Result<NearestFinder> NearestFinder::create(const Nfa& language, EditSystem system) {
  Result<Nfa> normalized = normalize(language);
  if (!normalized)
    return normalized.error();
  return NearestFinder(
      std::make_unique<State>(State{std::move(system), std::nullopt, std::move(*normalized)}));
}

Result<Corrections> NearestFinder::find(WordView input, const NearestOptions& options) {
  if (options.limit == 0 || !(options.margin >= 0))
    return Error{options.limit == 0 ? "the limit is 0" : "the margin is negative"};
  const Lexicon* lexicon = state_->lexicon ? &*state_->lexicon : nullptr;
  const bool weighsFrequency = options.frequencyWeight > 0 && lexicon &&
                               lexicon->hasFrequencies() && !lexicon->frequency(input);
  NearestOptions wider = options;
  if (weighsFrequency) {
    wider.limit = SIZE_MAX;
    wider.margin += 1;
  }
  Result<Corrections> corrections = state_->unranked(input, wider);
  if (!corrections)
    return corrections;
  rank(*corrections, lexicon);
  if (weighsFrequency)
    favourFrequent(*corrections, *lexicon, options);
  corrections->resize(std::min(corrections->size(), options.limit));
  if (!options.withEdits)
    for (Correction& correction : *corrections)
      correction.edits.clear();
  return corrections;
}

} // namespace emend
