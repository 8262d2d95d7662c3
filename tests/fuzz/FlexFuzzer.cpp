// The reader of flex files, and the runner of what it makes. Flex itself is too slow to run for
// each input, so here every rule matches one byte. The input is also the text that is scanned,
// and a settings file from where one seems to start.
#include "Fuzz.h"
#include "common/TestGrammar.h"
#include "generate/flex/ReadLexer.h"
#include "lexing/stored/Forms.h"
#include "lexing/stored/StoredScanner.h"

using namespace emend;
using fuzz::require;

namespace {

flex::FlexScanner scannerFor(std::uint32_t ruleCount) {
  flex::FlexScanner scanner{{}, {"INITIAL", "OTHER"}};
  stored::StoredLexer& lexer = scanner.lexer;
  lexer.rules.resize(ruleCount + 2);
  lexer.conditions = {{1, 1, ruleCount + 1}, {1, 1, 0}};
  stored::ScanAutomaton& automaton = lexer.automaton;
  automaton.classCount = std::min(ruleCount + 1, 256U);
  for (std::uint32_t byte = 0; byte < 256; ++byte)
    automaton.classOf[byte] = static_cast<std::uint8_t>(byte % automaton.classCount);
  automaton.accepts.resize(automaton.classCount + 2);
  automaton.next.resize(automaton.accepts.size() * automaton.classCount);
  for (std::uint32_t rule = 0; rule < automaton.classCount; ++rule) {
    automaton.next[automaton.classCount + rule] = rule + 2;
    automaton.accepts[rule + 2] = {2 * rule};
  }
  return scanner;
}

void scan(const stored::StoredLexer& lexer, const Grammar& grammar, const std::string& text) {
  LexerRun run(grammar, text);
  run.keepCheckpoints();
  stored::scanStored(lexer, run);
  std::size_t end = 0;
  for (const Token& token : run.input.tokens) {
    require(end <= token.begin && token.begin <= token.end, "the tokens are in order");
    end = token.end;
  }
  require(end <= text.size(), "the tokens are in the text");
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const CompiledGrammar compiled = valueOf(
      compileText("%token A B IDENT IF\n%%\nall: %empty | all A | all B IDENT | all IF ';';"));
  const std::string_view text = fuzz::asText(data, size);
  const std::size_t settingsStart = std::min(text.find("emend-settings"), size);
  const flex::FlexFile file = flex::FlexFile::split(text.substr(0, settingsStart));
  static_cast<void>(flex::readScanner(text, file.rules.size()));

  std::vector<TokenInfo> tokens = compiled.source.parser.tokens;
  const Result<flex::LexerSettings> settings =
      flex::readLexerSettings(text.substr(settingsStart), tokens);
  const flex::ReadLexer read = flex::readActions(
      file, scannerFor(static_cast<std::uint32_t>(file.rules.size())), "/nonexistent/x.l",
      compiled.source, compiled.grammar, settings ? *settings : flex::LexerSettings(), tokens);
  std::string bytes = encodeLexer(read.lexer);
  const Result<stored::StoredLexer> decoded = stored::decodeLexer(bytes);
  require(decoded && encodeLexer(*decoded) == bytes, "a lexer reads back as it was written");
  const std::string sample(text.substr(0, 24));
  scan(*decoded, compiled.grammar, sample);

  // The last bytes of the input say how to damage the stored form.
  for (std::size_t at = size; at >= 3 && at + 9 > size; at -= 3)
    bytes[(data[at - 1] * std::size_t{256} + data[at - 2]) % bytes.size()] = text[at - 3];
  if (const Result<stored::StoredLexer> damaged = stored::decodeLexer(bytes)) {
    scan(*damaged, compiled.grammar, sample);
    stored::findForms(*damaged);
  }
  return 0;
}
