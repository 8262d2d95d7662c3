// Whatever the reader takes for a report of Bison's either is refused or gives tables that load.
#include "Fuzz.h"
#include "emend/repair/Recognizer.h"
#include "generate/ReadReport.h"
#include "generate/WriteGlue.h"
#include "grammar/build/BuildTables.h"

using namespace emend;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const Result<BisonGrammar> source = readReport(fuzz::asText(data, size));
  if (!source) {
    fuzz::require(source.error().message.starts_with("line "), "an error names its line");
    return 0;
  }
  const Result<std::string> tables = buildTables(source->parser);
  if (!tables)
    return 0;
  const Result<Grammar> grammar = Grammar::load(*tables);
  fuzz::require(static_cast<bool>(grammar), "tables that were built load");
  fuzz::require(!Recognizer(*grammar).expected().empty(), "some sentence has a start");
  writeGlue(*source, "fuzz");
  return 0;
}
