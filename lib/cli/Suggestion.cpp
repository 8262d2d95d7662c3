// The names that a word may have been meant to be are a finite language, so the corrector behind
// `emend nearest` finds the nearest of them.
#include "cli/Suggestion.h"

#include "emend/automata/Formats.h"
#include "emend/regular/Nearest.h"
#include "support/Characters.h"

#include <algorithm>

namespace emend::cli {

std::string didYouMean(std::string_view word, std::span<const std::string_view> names,
                       std::string_view otherwise) {
  std::string list;
  for (const std::string_view name : names)
    list.append(name).append("\n");
  const Result<Lexicon> lexicon = Lexicon::parse(list);
  constexpr std::size_t longestWord = 64;
  if (!lexicon || word.size() > longestWord)
    return std::string(otherwise);
  const Result<std::vector<Correction>> nearest =
      NearestFinder(*lexicon, EditSystem(Metric::Damerau))
          .find(wordOfUtf8(lowered(word)), {.limit = 1});
  // One slip in a short word and two in a longer one, as long as most of the word is left.
  const std::size_t letters = word.size() - std::min(word.find_first_not_of('-'), word.size());
  const double mostSlips = letters < 2 ? 0 : letters < 5 ? 1 : 2;
  if (!nearest || nearest->empty() || nearest->front().cost > mostSlips)
    return std::string(otherwise);
  return "; did you mean '" + utf8OfWord(nearest->front().word) + "'?";
}

} // namespace emend::cli
