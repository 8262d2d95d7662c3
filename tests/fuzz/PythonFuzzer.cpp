// Any bytes are lexed as promised, and any repair gives text that is clean. The length picks the
// dialect.
#include "BuiltIn.h"
#include "Fuzz.h"
#include "emend/text/TextCorrector.h"
#include "grammars/LayoutContract.h"
#include "lexing/Follower.h"
#include "text/Changes.h"

using namespace emend;
using fuzz::require;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(fuzz::asText(data, size));
  const Language language =
      pythonEntry().choose({.text = text, .dialect = size % 4 == 0 ? "3.8" : ""});
  const char* const fault = test::faultOfLayoutLexer(language, text);
  require(fault == nullptr, fault);
  const Result<TextRepair> repair = TextCorrector(language, {.budget = 20'000}).correct(text);
  if (!repair) {
    require(repair.error().message.starts_with("no repair was found"),
            "only a dead end is an error");
    return 0;
  }
  require(withFixes(text, repair->diagnostics) == repair->text, "the fixes give the text");
  require(isSentence(language.grammar(), lexText(language, repair->text).input),
          "the repaired text is clean");
  return 0;
}
