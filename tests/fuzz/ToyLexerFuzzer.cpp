// Any bytes give tokens in order.
#include "BuiltIn.h"
#include "Fuzz.h"

using namespace emend;
using fuzz::require;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(fuzz::asText(data, size));
  const Input input = lexText(toyLanguage(), text).input;
  std::uint32_t done = 0;
  for (const Token& token : input.tokens) {
    require(token.kind != endToken && token.kind < toyLanguage().grammar().tokenCount(),
            "each token is one of the grammar's");
    require(done <= token.begin && token.begin < token.end && token.end <= size, "tokens ascend");
    done = token.end;
  }

  return 0;
}
