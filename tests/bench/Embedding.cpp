// What a corrector costs on legal input: a lexer and a Bison parser, with it and without.
#include "BuiltIn.h"
#include "CParser.h"
#include "Inputs.h"
#include "Lexer.h"
#include "Targets.h"
#include "emend/stream/TokenCorrector.h"
#include "toy.emend.h"
#include "toy.symbols.h"

#include <benchmark/benchmark.h>

namespace emend::bench {
namespace {

/// Unset: no corrector.
using Mode = std::optional<ReadAhead>;

bool parseToy(const std::string& text, Mode mode) {
  toy::Lexer lexer(text);
  toy::Ast ast;
  const auto read = [&] { return lexer.next(); };
  if (!mode)
    return toy::Parser(read, ast).parse() == 0;
  TokenCorrector<toy::Parser::symbol_type> corrector(toyGrammar(), read,
                                                     {.text = text, .readAhead = *mode});
  return toy::Parser([&] { return corrector.next(); }, ast).parse() == 0 &&
         corrector.outcome().isClean();
}

using CCorrector = TokenCorrector<Lexeme<int>>;

// A parser that is not pure finds its lexer through globals.
const Token* nextToken = nullptr;
CCorrector* activeCorrector = nullptr;

int lexC() {
  int value = 0;
  return activeCorrector != nullptr ? activeCorrector->next(&value) : nextToken++->kind;
}

bool parseC(const std::string& text, Mode mode) {
  std::vector<Token> tokens = lexText(cLanguage(), text).input.tokens;
  tokens.push_back({.kind = endToken});
  nextToken = tokens.data();
  if (!mode)
    return c_parse() == 0;
  const auto read = [](int*, Reading& reading) -> int {
    reading.setRange(nextToken->begin, nextToken->end);
    return nextToken++->kind;
  };
  CCorrector corrector(cLanguage().grammar(), read, {.text = text, .readAhead = *mode});
  activeCorrector = &corrector;
  const bool parsed = c_parse() == 0;
  activeCorrector = nullptr;
  return parsed && corrector.outcome().isClean();
}

struct Subject {
  std::string name;
  std::string (*text)();
  bool (*parse)(const std::string&, Mode);
};

void measure(benchmark::State& state, const Subject& subject, Mode mode) {
  const std::string text = subject.text();
  while (state.KeepRunning())
    if (!subject.parse(text, mode))
      state.SkipWithError("the input is not legal");
  state.SetBytesProcessed(state.iterations() * std::ssize(text));
}

void add(const Subject& subject) {
  const auto addMode = [&](const std::string& suffix, Mode mode) {
    std::string name = "embedded/" + subject.name + "/" + suffix;
    benchmark::RegisterBenchmark(name.c_str(), measure, subject, mode)
        ->Unit(benchmark::kMillisecond);
    return Figure{std::move(name)};
  };
  const Figure alone = addMode("alone", std::nullopt);
  const std::string work = "Legal " + subject.name + ": time with a corrector against none, ";
  addTarget({work + "Everything", addMode("everything", ReadAhead::Everything), alone,
             Bound::AtMost, 1.25});
  addTarget({work + "AfterError", addMode("after-error", ReadAhead::AfterError), alone,
             Bound::AtMost, 1.25});
}

const bool registered = [] {
  add({"toy", legalToy, parseToy});
  add({"C", [] { return legalC(200'000); }, parseC});
  return true;
}();

} // namespace
} // namespace emend::bench

int c_lex() {
  return emend::bench::lexC();
}
void c_error(const char*) {}
