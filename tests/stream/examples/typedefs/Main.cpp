// C's typedef hack: only the parser's actions know whether a name is a type's. With the argument
// `classify`, all input is read first and each name is classified as it is delivered. With
// `after-error`, nothing is read ahead of a legal prefix. Words are separated by blanks.

#include "decl.emend.h"
#include "decl.hh"
#include "emend/stream/TokenCorrector.h"

#include <cctype>
#include <deque>
#include <iostream>
#include <set>

using Word = emend::Lexeme<YYSTYPE>;

struct Unit {
  std::set<std::string> types;
  emend::TokenCorrector<Word>* corrector = nullptr;
};

void defineType(Unit& unit, const char* name) {
  unit.types.insert(name);
}

int yylex(YYSTYPE* value, Unit& unit) {
  return unit.corrector->next(value);
}

int main(int argc, char** argv) {
  Unit unit;
  std::deque<std::string> words;
  const auto lexer = [&](emend::Reading& reading) -> Word {
    std::string& word = words.emplace_back();
    std::cin >> word;
    reading.setSpelling(word);
    if (word == "typedef" || word == "int")
      return {word == "int" ? INT : TYPEDEF};
    if (const int first = static_cast<unsigned char>(word[0]); std::isalpha(first) == 0)
      return {first};
    reading.mayAlsoBe(TYPE_NAME);
    return {NAME, word.c_str()};
  };

  emend::CorrectorOptions options;
  if (argc == 2 && argv[1] == std::string_view("after-error"))
    options.readAhead = emend::ReadAhead::AfterError;
  emend::TokenCorrector<Word> corrector(declGrammar(), lexer, options);
  corrector.onClassify(
      [&](const Word& name) { return unit.types.contains(name.value) ? TYPE_NAME : NAME; });
  corrector.onDiagnostic([](const emend::Diagnostic& diagnostic, emend::NoLocation) {
    std::cout << "error: " << diagnostic.message << '\n';
  });

  unit.corrector = &corrector;
  const int status = yyparse(unit);
  const emend::Outcome& outcome = corrector.outcome();
  std::cout << "cost " << outcome.cost << (outcome.partialView ? ", from a partial view\n" : "\n");
  return status;
}
