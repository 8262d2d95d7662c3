// The input is the body of a tables file. It is sealed with a true hash as each version in turn, so
// that the reader's own checks are reached. Whatever loads must be safe to repair with, though it
// need make no sense.
#include "Fuzz.h"
#include "common/RepairChecks.h"
#include "emend/document/Document.h"
#include "grammar/TableFormat.h"

namespace emend::fuzz {
namespace {

void repairTokens(const Grammar& grammar, std::size_t seed) {
  std::vector<TokenKind> kinds;
  for (std::size_t index = 0; index < seed % 7; ++index)
    kinds.push_back(
        static_cast<TokenKind>(1 + (index * index + seed) % (grammar.tokenCount() - 1)));
  const Input input = inputOf(kinds);
  if (const Result<Repair> repair = Repairer(grammar, {.budget = 5000}).repair(input))
    require(isSentence(grammar, applyEdits(input, repair->edits)), "the output is legal");
}

/// Uses what version 2 added: the lexer, the layout and the names of the rules.
void repairText(const Grammar& grammar) {
  const Result<Language> language = Language::ofGrammar(grammar);
  if (!language)
    return;
  // Each is a little damaged in the language of one seed.
  const char* const text = GrammarAccess::tables(grammar).layout.lineEnd == endToken
                               ? "use \"a${<0f>}\" /* b */ use 'c"
                               : "task a:\n  skip\n go(1\n";
  Document document(*language, text, {.budget = 5000});
  if (const Result<SyntaxTree> tree = document.tree())
    for (std::size_t index = 0; index < tree->size(); ++index)
      require((*tree)[index].range().end <= document.text().size(), "a node is in the text");
  static_cast<void>(document.completionsAt(4));
}

} // namespace
} // namespace emend::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace emend;
  for (BinaryFormat format = tableFormat; format.version > 0; --format.version) {
    if (const Result<Grammar> grammar = Grammar::load(seal(format, fuzz::asText(data, size)))) {
      fuzz::repairTokens(*grammar, size);
      fuzz::repairText(*grammar);
    }
  }
  return 0;
}
