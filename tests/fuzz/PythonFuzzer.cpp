// Any bytes are lexed as promised, and any repair gives text that is clean. The length picks the
// dialect.
#include "BuiltIn.h"
#include "TextChecks.h"
#include "grammars/LayoutContract.h"

using namespace emend;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(fuzz::asText(data, size));
  const Language language =
      pythonEntry().choose({.text = text, .dialect = size % 4 == 0 ? "3.8" : ""});
  const char* const fault = test::faultOfLayoutLexer(language, text);
  fuzz::require(fault == nullptr, fault);
  fuzz::checkTextRepair(language, text);
  return 0;
}
