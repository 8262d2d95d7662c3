// Any bytes are repaired through lexers that were read from flex files: one with modes, and one
// with layout. Their tables are seeds of the target for tables, so that flex is not needed here.
#include "TextChecks.h"
#include "common/TestGrammar.h"
#include "grammar/TableFormat.h"
#include "grammars/LayoutContract.h"

using namespace emend;

namespace {

Language languageOfSeed(const std::string& name) {
  const std::string body = valueOf(readFile(EMEND_SOURCE_DIR "/tests/fuzz/inputs/Tables/" + name));
  const BinaryFormat format{tableFormat.magic, 2, tableFormat.noun};
  return valueOf(Language::ofGrammar(valueOf(Grammar::load(seal(format, body)))));
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const Language withModes = languageOfSeed("plan");
  static const Language withLayout = languageOfSeed("tasks");
  const std::string text(fuzz::asText(data, size));
  if (text.starts_with("task")) {
    const char* const fault = test::faultOfLayoutLexer(withLayout, text);
    fuzz::require(fault == nullptr, fault);
    fuzz::checkTextRepair(withLayout, text);
  } else {
    fuzz::checkTextRepair(withModes, text);
  }
  return 0;
}
