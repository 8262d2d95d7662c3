// The input is a pattern, then perhaps a line feed and a text to correct.
#include "RegularChecks.h"
#include "automata/Text.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace emend;
  std::string_view text = fuzz::asText(data, size);
  const Result<Nfa> nfa = parseRegex(takeLine(text));
  if (nfa)
    fuzz::checkCorrections(*nfa, wordOfUtf8(text.substr(0, 40)));
  else
    fuzz::require(!nfa.error().message.empty(), "a refusal has a cause");
  return 0;
}
