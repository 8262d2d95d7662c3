#include "Adapter.h"

#include "Lexer.h"
#include "toy.emend.h"

namespace toy {
namespace {

void lex(emend::TokenWriter& out) {
  for (Lexer lexer(out.text());;) {
    const Parser::symbol_type token = lexer.next();
    const int code = toyGrammar().token(token.kind()).code;
    if (!out.add(code, token.location.begin, token.location.end))
      return;
    // This lexer has no state, so it can go on after any token.
    out.saveState(token.location.end, "");
  }
}

} // namespace

const emend::Language& language() {
  static const emend::Language toy(toyGrammar(), lex);
  return toy;
}

} // namespace toy
