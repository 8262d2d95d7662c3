// Any bytes are repaired into text that is clean, and the bound is at most the cost.
#include "TextChecks.h"
#include "text/Conf.h"

using namespace emend;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const Language language(test::confGrammar(), test::ConfLexer{});
  fuzz::require(fuzz::checkTextRepair(language, fuzz::asText(data, size)),
                "every text is repaired");
  return 0;
}
