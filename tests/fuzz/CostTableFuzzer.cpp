// The input is a cost table for JSON. Under any table that is read, a repair is sound or refused.
#include "BuiltIn.h"
#include "CorrectorChecks.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace emend;
  const Grammar& grammar = jsonLanguage().grammar();
  const Result<CostTable> costs = CostTable::parse(fuzz::asText(data, size), grammar);
  if (!costs) {
    fuzz::require(costs.error().message.starts_with("line "), "an error names its line");
    return 0;
  }
  const Input input = lexText(jsonLanguage(), R"({"a": [1 2,, {x: ]})").input;
  Repairer repairer(grammar, {.costs = *costs, .budget = 20'000});
  if (const Result<Repair> repair = repairer.repair(input))
    fuzz::checkRepair(grammar, *costs, repairer, input, *repair);
  return 0;
}
