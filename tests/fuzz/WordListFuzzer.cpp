// The input is a word to correct, a line feed, and a word list.
#include "Fuzz.h"
#include "automata/Text.h"
#include "emend/regular/Nearest.h"
#include "emend/regular/Regional.h"

#include <algorithm>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace emend;
  std::string_view text = fuzz::asText(data, size);
  const Word input = wordOfUtf8(takeLine(text).substr(0, 70));
  const Result<Lexicon> lexicon = Lexicon::parse(text);
  if (!lexicon)
    return 0;
  const std::vector<Correction> indexed =
      *NearestFinder(*lexicon, EditSystem(Metric::Damerau)).find(input, {SIZE_MAX});
  const RegionalRepairer repairer(*lexicon);
  const WordRepair global = *repairer.repair(input, RepairScope::Global);
  fuzz::require(std::equal(indexed.begin(), indexed.end(), global.corrections.begin(),
                           global.corrections.end(),
                           [](const Correction& a, const Correction& b) {
                             return a.cost == b.cost && a.word == b.word;
                           }),
                "the index and the global look-up agree");
  const Correction regional = repairer.repair(input)->corrections.at(0);
  fuzz::require(regional.cost >= indexed[0].cost, "no regional repair beats the nearest word");
  fuzz::require(lexicon->frequency(regional.word).has_value(), "a regional repair is legal");
  return 0;
}
