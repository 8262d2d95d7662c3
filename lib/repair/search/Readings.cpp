// The search tries every reading of a token with choices, but records only edits: readings that
// lead to the same stack meet there, and ranking has no use for them. So once the edits are chosen,
// the edited tokens are parsed once more, depth first, to find readings that the parser accepts.
// Each token's own kind is tried first, and no stack is tried twice at one token.
#include "repair/search/Readings.h"

#include "repair/Edits.h"
#include "support/HashMap.h"

#include <cassert>

namespace emend::inline repair_impl {
namespace {

/// A kept token that has choices.
struct Fork {
  /// Its place among the edited tokens, and among those of the input.
  std::uint32_t position;
  std::uint32_t index;
  /// The parser's stack before it, and the number of its readings that were tried from there.
  StackId stack = StackPool::bottom;
  std::uint32_t tried = 0;
};

std::vector<Fork> forksAfter(const Input& input, const std::vector<Edit>& edits) {
  std::vector<Fork> forks;
  std::uint32_t position = 0;
  std::uint32_t index = 0;
  const auto keepUpTo = [&](std::size_t end) {
    for (; index < end; ++index, ++position)
      if (input.tokens[index].choice != 0)
        forks.push_back({position, index});
  };
  for (const Edit& edit : edits) {
    keepUpTo(edit.index);
    if (edit.operation == Operation::Mend) {
      position += static_cast<std::uint32_t>(input.mends[edit.mend].kinds.size());
      index += input.mends[edit.mend].count;
    }
    position += makesUpToken(edit) ? 1 : 0;
    index += removesToken(edit) ? 1 : 0;
  }
  keepUpTo(input.tokens.size());
  return forks;
}

} // namespace

std::vector<TokenReading> readingsAfter(RepairTask& task, const std::vector<Edit>& edits) {
  const Input& input = task.input;
  if (input.choices.empty())
    return {};
  std::vector<Fork> forks = forksAfter(input, edits);
  if (forks.empty())
    return {};
  std::vector<TokenKind> kinds = applyEdits(input, edits);
  StackPool& pool = task.workspace.pool;

  // Parses from a position up to the fork with this number, or past the last one to the end.
  const auto reaches = [&](std::size_t number, StackId stack, std::size_t position) {
    StackPool::Machine machine = pool.machineAt(stack);
    const bool isLast = number == forks.size();
    if (machine.feed(position, isLast ? kinds.size() : forks[number].position, [&](std::size_t at) {
          return task.tables.classOf[kinds[at]];
        }) != Fed::Shifted)
      return false;
    if (isLast)
      return task.end == task.tokenCount || machine.finish();
    forks[number].stack = pool.stackOf(machine);
    forks[number].tried = 0;
    return true;
  };

  const StackId start = task.start().candidates.front().stack;
  if (reaches(forks.size(), start, 0))
    return {};
  HashSet<std::pair<std::size_t, StackId>> seen;
  std::size_t deadEnds = 0;
  std::size_t reached = reaches(0, start, 0) ? 1 : 0;
  while (reached != 0 && reached <= forks.size()) {
    Fork& fork = forks[reached - 1];
    const Token& token = input.tokens[fork.index];
    const std::vector<TokenKind>& choices = input.choices[token.choice - 1];
    if (fork.tried > choices.size()) {
      --reached;
      // The search has passed these forks too, unless a bound spared it some.
      if (++deadEnds > task.limits.forks * (1 + kinds.size() / task.limits.longestStretch)) {
        task.hasTooManyForks = true;
        return {};
      }
      continue;
    }
    kinds[fork.position] = fork.tried == 0 ? token.kind : choices[fork.tried - 1];
    ++fork.tried;
    if (reaches(reached, fork.stack, fork.position) &&
        (reached == forks.size() || seen.insert({reached, forks[reached].stack})))
      ++reached;
  }
  assert(reached != 0 && "some reading of the edited tokens is legal");

  std::vector<TokenReading> readings;
  for (const Fork& fork : forks)
    if (kinds[fork.position] != input.tokens[fork.index].kind)
      readings.push_back({fork.index, kinds[fork.position]});
  return readings;
}

} // namespace emend::inline repair_impl
