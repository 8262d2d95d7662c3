#include "Fuzz.h"
#include "grammars/LexerContract.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(emend::fuzz::asText(data, size));
  const char* const fault = emend::test::faultOfLexer(emend::cLanguage(), text);
  emend::fuzz::require(fault == nullptr, fault);
  return 0;
}
