// Any bytes are repaired into text that is clean, and the bound is at most the cost.
#include "Fuzz.h"
#include "text/Changes.h"
#include "text/Conf.h"

using namespace emend;
using fuzz::require;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static TextCorrector corrector(Language(test::confGrammar(), test::ConfLexer{}),
                                 {.budget = 20'000});
  const std::string_view text = fuzz::asText(data, size);
  const Result<TextRepair> repair = corrector.correct(text);
  require(static_cast<bool>(repair), "every text is repaired");
  require(repair->lowerBound <= repair->cost, "the bound is at most the cost");
  require(withFixes(text, repair->diagnostics) == repair->text, "the fixes give the text");
  const Result<TextRepair> again = corrector.correct(repair->text);
  require(again && again->diagnostics.empty(), "the repaired text is clean");
  return 0;
}
