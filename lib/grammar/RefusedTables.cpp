#include "grammar/RefusedTables.h"

#include "grammar/TableFormat.h"

#include <tuple>

namespace emend::inline grammar_impl {
namespace {

/// No Bison grammar has a start symbol with a space in its name.
constexpr std::string_view refusedStart = "refused tables";

} // namespace

Tables refusedTables(const Error& reason) {
  Tables tables;
  tables.tokens = {{.name = "$end", .displayName = "end of input"},
                   {.name = "error", .displayName = "error", .code = 256},
                   {.name = "$unknown", .displayName = "text", .code = 257}};
  tables.classOf = {endClass, unknownClass, unknownClass};
  tables.starts = {{std::string(refusedStart)}};
  tables.classCount = 2;
  tables.nonterminalCount = 1;
  tables.stateCount = 2;
  tables.acceptState = 1;
  tables.actions.resize(std::size_t{tables.stateCount} * tables.classCount);
  tables.gotos = {{0, tables.acceptState}};
  tables.firstGoto.assign(tables.stateCount + 1, 1);
  tables.firstItem.assign(tables.stateCount + 1, 0);
  tables.approximation = {
      .stateCount = 1, .stateOf = {0, 0}, .accepting = {0}, .sets = {{}}, .arcs = {0, 0}};
  tables.brackets.resize(tables.classCount);
  tables.storage =
      std::make_unique<const std::string>("the generated tables are refused: " + reason.message);
  std::ignore = deriveLookups(tables);
  return tables;
}

std::optional<Error> refusalOf(const Tables& tables) {
  if (tables.starts.front().symbol != refusedStart || !tables.storage || !tables.rules.empty())
    return std::nullopt;
  return Error{*tables.storage};
}

} // namespace emend::inline grammar_impl
