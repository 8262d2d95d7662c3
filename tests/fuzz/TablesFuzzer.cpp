// The input is the body of a tables file. It is sealed with a true hash, so that the reader's own
// checks are reached. Whatever loads must be safe to repair with, though it need make no sense.
#include "Fuzz.h"
#include "common/RepairChecks.h"
#include "grammar/TableFormat.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace emend;
  const Result<Grammar> grammar = Grammar::load(seal(tableFormat, fuzz::asText(data, size)));
  if (!grammar)
    return 0;
  std::vector<TokenKind> kinds;
  for (std::size_t index = 0; index < size % 7; ++index)
    kinds.push_back(
        static_cast<TokenKind>(1 + (index * index + size) % (grammar->tokenCount() - 1)));
  const Input input = inputOf(kinds);
  if (const Result<Repair> repair = Repairer(*grammar, {.budget = 5000}).repair(input))
    fuzz::require(isSentence(*grammar, applyEdits(input, repair->edits)), "the output is legal");
  return 0;
}
