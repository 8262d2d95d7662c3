// A token with choices may leave the parser in several stacks, and only later tokens tell which was
// right. A whole sentence has a reading that the repair names. At the end of a prefix any reading
// may yet be right, so all are followed side by side, and those that reach one stack become one.
#include "document/Sentence.h"

#include "grammar/StackPool.h"
#include "support/HashMap.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline document_impl {
namespace {

/// Bounds the work for a token. Readings beyond this many are dropped.
constexpr std::size_t mostReadings = 1024;

/// The parser's stacks after the tokens, under all readings.
std::vector<StackId> stacksAfter(const Grammar& grammar, const Input& input, StackPool& pool) {
  const Tables& tables = GrammarAccess::tables(grammar);
  const std::vector<Token>& tokens = input.tokens;
  const auto classAt = [&](std::size_t at) { return tables.classOf[tokens[at].kind]; };
  std::vector<StackId> stacks{
      pool.pushAll(StackPool::bottom, initialStack(tables, GrammarAccess::startToken(grammar)))};
  // Each step takes a run of tokens of which only the first may have choices.
  for (std::size_t first = 0, end = 1; first < tokens.size(); first = end++) {
    while (end < tokens.size() && tokens[end].choice == 0)
      ++end;
    llvm::SmallVector<TokenKind, 4> kinds{tokens[first].kind};
    if (tokens[first].choice != 0)
      llvm::append_range(kinds, input.choices[tokens[first].choice - 1]);
    HashSet<StackId> reached;
    for (const StackId stack : std::exchange(stacks, {})) {
      for (const TokenKind kind : kinds) {
        StackPool::Machine machine = pool.machineAt(stack);
        std::size_t position = first + 1;
        if (stacks.size() == mostReadings || machine.feed(tables.classOf[kind]) != Fed::Shifted ||
            machine.feed(position, end, classAt) != Fed::Shifted)
          continue;
        if (const StackId next = pool.stackOf(machine); reached.insert(next))
          stacks.push_back(next);
      }
    }
  }
  return stacks;
}

/// The input's tokens after `edits`, with the deleted ones among them. The input is left with the
/// others alone.
std::vector<Leaf> makeEdits(Input& input, std::span<const Edit> edits) {
  std::vector<Leaf> leaves;
  std::vector<Token> kept;
  std::size_t next = 0;
  const auto take = [&](NodeType type) {
    const Token& token = input.tokens[next++];
    leaves.push_back({token.kind, type, {token.begin, token.end}});
    if (type == NodeType::Token)
      kept.push_back(token);
  };
  for (const Edit& edit : edits) {
    while (next < edit.index)
      take(NodeType::Token);
    if (edit.operation != Operation::Insert)
      take(NodeType::DeletedToken);
    if (edit.operation != Operation::Delete) {
      const std::uint32_t place = leaves.empty() ? 0 : leaves.back().range.end;
      leaves.push_back({edit.kind, NodeType::MadeUpToken, {place, place}});
      kept.push_back({edit.kind, 0, place, place});
    }
  }
  while (next < input.tokens.size())
    take(NodeType::Token);
  input.tokens = std::move(kept);
  return leaves;
}

} // namespace

Result<std::vector<Leaf>> readSentence(Repairer& repairer, Input input) {
  input.mends.clear();
  const Result<Repair> repair = repairer.repair(input);
  if (!repair)
    return repair.error();
  for (const TokenReading& reading : repair->readings)
    input.tokens[reading.index].kind = reading.kind;
  return makeEdits(input, repair->edits);
}

bool startsSentence(const Grammar& grammar, const Input& input) {
  StackPool pool(GrammarAccess::tables(grammar));
  return !stacksAfter(grammar, input, pool).empty();
}

Result<std::vector<TokenKind>> kindsAfter(const Grammar& grammar, Repairer& repairer, Input input) {
  const Tables& tables = GrammarAccess::tables(grammar);
  StackPool pool(tables);
  std::vector<StackId> stacks = stacksAfter(grammar, input, pool);
  if (stacks.empty()) {
    input.mends.clear();
    const Result<Repair> repair = repairer.repairFrom(Recognizer(grammar), input, Ending::Open);
    if (!repair)
      return repair.error();
    makeEdits(input, repair->edits);
    stacks = stacksAfter(grammar, input, pool);
  }
  std::vector<TokenKind> kinds;
  for (TokenClass next = 0; next < tables.classCount; ++next) {
    const auto takesNext = [&](StackId stack) {
      StackPool::Machine machine = pool.machineAt(stack);
      return next == endClass ? machine.finish() : machine.feed(next) == Fed::Shifted;
    };
    if (llvm::any_of(stacks, takesNext))
      llvm::append_range(kinds, tables.members[next]);
  }
  llvm::sort(kinds);
  return kinds;
}

} // namespace emend::inline document_impl
