#include "Fuzz.h"
#include "emend/automata/Formats.h"
#include "emend/regular/Difference.h"
#include "emend/regular/Nearest.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace emend;
  const Result<EditSystem> system = EditSystem::parse(fuzz::asText(data, size));
  if (!system)
    return 0;
  static const Nfa language = *parseRegex("(ab|[^a]0)*b?");
  const WordView input = U"ba10";
  const Result<std::vector<Correction>> nearest =
      NearestFinder::create(language, *system)->find(input, {3, 1});
  const Result<EditSystem> strings = editStrings(Nfa::ofWord(input), language, *system);
  fuzz::require(bool(nearest) == bool(strings), "there is a nearest word if there are edits");
  if (!nearest)
    return 0;
  const Result<EditSystem> reread = EditSystem::parse(strings->format());
  fuzz::require(bool(reread), "what is written can be read");
  for (const Correction& match : *nearest) {
    const Result<Difference> found =
        difference(Nfa::ofWord(input), Nfa::ofWord(match.word), *reread);
    fuzz::require(found && found->correction.cost <= match.cost, "a match can be had at its cost");
    fuzz::require(found->correction.cost >= nearest->front().cost, "the first is the cheapest");
  }
  return 0;
}
