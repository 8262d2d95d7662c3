// Prints each sum of the program on standard input with all its parentheses.

#include "Lexer.h"

#include "calc.emend.h"
#include "calc.symbols.h"

#include <iostream>
#include <iterator>

using Corrector = emend::TokenCorrector<calc::parser::symbol_type>;

struct calc::Driver {
  Corrector corrector;
};

calc::parser::symbol_type calc::yylex(Driver& driver) {
  return driver.corrector.next();
}

int main() {
  const std::string text(std::istreambuf_iterator<char>(std::cin), {});
  calc::Lexer lexer(text);
  calc::Driver driver{{calcGrammar(), [&] { return lexer.next(); }, {.text = text}}};
  Corrector& corrector = driver.corrector;

  // The actions expect a name to have a tree, and a value-initialised one is null.
  corrector.onMakeUp([](const Corrector::MadeUp& token) {
    std::optional<calc::parser::symbol_type> symbol;
    if (token.code == calc::parser::token::NAME)
      symbol.emplace(calc::parser::make_NAME(std::make_unique<std::string>("?"), token.location));
    return symbol;
  });

  const int status = calc::parser(driver).parse();
  for (const emend::Diagnostic& diagnostic : corrector.diagnostics())
    std::cout << corrector.render(diagnostic);
  return status == 0 && corrector.outcome().isClean() ? 0 : 1;
}
