// The first byte chooses the language and the costs, the second the budget. Each other byte is a
// token, or from 240 on a mend of the last tokens.
#include "BuiltIn.h"
#include "CorrectorChecks.h"
#include "repair/chart/ChartSearch.h"

namespace emend::fuzz {
namespace {

Input inputFrom(std::span<const std::uint8_t> bytes, const Grammar& grammar) {
  const auto kindOf = [&](std::size_t byte) {
    return static_cast<TokenKind>(unknownToken + byte % (grammar.tokenCount() - unknownToken));
  };
  Input input;
  for (const std::uint8_t byte : bytes) {
    const std::uint32_t count = 1 + byte % 4;
    const auto size = static_cast<std::uint32_t>(input.tokens.size());
    if (byte < 240)
      input.tokens.push_back({kindOf(byte)});
    else if (count <= size && (input.mends.empty() || input.mends.back().first <= size - count))
      input.mends.push_back({size - count, count, std::vector(byte / 4 % 4, kindOf(byte + size))});
  }
  return input;
}

void fuzzCorrector(std::span<const std::uint8_t> bytes) {
  const Language* const languages[] = {&jsonLanguage(), &luaLanguage(), &cLanguage(),
                                       &toyLanguage()};
  const Grammar& grammar = languages[bytes[0] % 4]->grammar();
  const CostTable costs =
      bytes[0] / 4 % 2 == 0 ? CostTable(grammar) : CostTable::ofGrammar(grammar);
  const RepairOptions options{.costs = costs, .budget = std::uint64_t{bytes[1]} * bytes[1] * 2};
  const Input input = inputFrom(bytes.subspan(2), grammar);
  Repairer repairer(grammar, options);
  const Result<Repair> repair = repairer.repair(input);
  require(static_cast<bool>(repair), "these costs always leave a repair");
  checkRepair(grammar, costs, repairer, input, *repair);

  Workspace workspace(grammar, {.costs = costs});
  RepairTask task(workspace, input, {}, Ending::Final);
  if (input.tokens.size() > 64 || !task.prepare() || !stepsForChart(task))
    return;
  if (const std::optional<Solution> exact = searchByChart(task))
    require(repair->lowerBound <= exact->cost && exact->cost <= repair->cost,
            "the least cost lies between the bound and the cost");
}

} // namespace
} // namespace emend::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size >= 2)
    emend::fuzz::fuzzCorrector({data, size});
  return 0;
}
