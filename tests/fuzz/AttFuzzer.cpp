#include "RegularChecks.h"
#include "emend/automata/Formats.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace emend;
  for (const AttLabels labels : {AttLabels::Automatic, AttLabels::Numbers})
    if (const Result<Nfa> nfa = parseAtt(fuzz::asText(data, size), labels))
      fuzz::checkCorrections(*nfa, U"ab0 a");
  return 0;
}
