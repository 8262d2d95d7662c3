// Any bytes give tokens in order, and each mend gives text that reads as it says.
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

  for (const Mend& mend : input.mends) {
    require(mend.count > 0 && mend.first + mend.count <= input.tokens.size(), "a mend has tokens");
    const std::uint32_t begin = input.tokens[mend.first].begin;
    const std::uint32_t end = input.tokens[mend.first + mend.count - 1].end;
    require(begin <= mend.begin && mend.begin <= mend.end && mend.end <= end,
            "a mend stays within its tokens");
    const std::string mended =
        text.substr(begin, mend.begin - begin) + mend.text + text.substr(mend.end, end - mend.end);
    std::vector<TokenKind> kinds;
    for (const Token& token : lexText(toyLanguage(), mended).input.tokens)
      kinds.push_back(token.kind);
    require(kinds == mend.kinds, "mended text reads as the mend says");
  }
  return 0;
}
