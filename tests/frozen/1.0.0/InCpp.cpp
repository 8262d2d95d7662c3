// A TokenCorrector before a parser with variants, and with a Lexeme.
#include "Expect.h"
#include "list.hh"
#include "words.emend.h"
#include "words.symbols.h"

using Parser = words::parser;
using Corrector = emend::TokenCorrector<Parser::symbol_type>;

struct words::Driver {
  Corrector corrector;
};

Parser::symbol_type words::yylex(Driver& driver) { return driver.corrector.next(); }

static void withVariants(emend::ReadAhead readAhead) {
  const std::string_view text = "[a,b,,c]";
  std::size_t at = 0;
  const words::location here;
  const auto lexer = [&](emend::Reading& reading) {
    if (at == text.size())
      return Parser::make_YYEOF(here);
    reading.setSpelling(text.substr(at, 1));
    const char character = text[at++];
    return character == '[' ? Parser::make_OPEN(here)
         : character == ']' ? Parser::make_CLOSE(here)
         : character == ',' ? Parser::make_COMMA(here)
                            : Parser::make_WORD({character}, here);
  };
  emend::CostTable costs(wordsGrammar());
  costs.setDeletion(*wordsGrammar().kindOfName("\",\""), emend::CostTable::never);
  words::Driver driver{{wordsGrammar(), lexer, {text, "in", readAhead, 100, {costs}}}};
  driver.corrector.onMakeUp([](const Corrector::MadeUp& token) {
    EXPECT(token.code == Parser::token::WORD && token.origin == emend::Origin::MadeUp);
    return std::optional(Parser::make_WORD("?", token.location));
  });
  std::string result;
  EXPECT(Parser(driver, result).parse() == 0 && result == "ab?c");
  const emend::Outcome& outcome = driver.corrector.outcome();
  EXPECT(outcome.cost == 1 && outcome.lowerBound == 1 && outcome.isMinimal() && !outcome.isClean());
  EXPECT(outcome.partialView == (readAhead == emend::ReadAhead::AfterError) && !outcome.error);
  EXPECT(driver.corrector.render(driver.corrector.diagnostics().at(0)).starts_with("in:1:6: error"));
}

static void withLexemes() {
  using Token = Parser::token;
  const int codes[] = {Token::OPEN, Token::COMMA, 99, Token::CLOSE, 0};
  int at = 0, discarded = 0, reported = 0, value = 0;
  emend::TokenCorrector<emend::Lexeme<int>> corrector(wordsGrammar(), [&](int* filled, emend::Reading& reading) {
    reading.setLine(1);
    if (codes[at] == Token::COMMA)
      reading.mayAlsoBe(Token::WORD);
    return codes[*filled = at++];
  });
  corrector.onClassify([](const emend::Lexeme<int>&) { return Token::WORD; });
  corrector.onDiscard([&](int, int&) { ++discarded; });
  corrector.onDiagnostic([&](const emend::Diagnostic&, const emend::NoLocation&) { ++reported; });
  for (const int code : {Token::OPEN, Token::WORD, Token::CLOSE, Token::YYEOF})
    EXPECT(corrector.next(&value) == code && corrector.origin() == emend::Origin::Read);
  EXPECT(discarded == 1 && reported == 1);
  corrector.restart();
}

int main() {
  withVariants(emend::ReadAhead::Everything);
  withVariants(emend::ReadAhead::AfterError);
  withLexemes();
}
