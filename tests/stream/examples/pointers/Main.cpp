// Two grammars in one program, whose yylex returns a code and fills in a value. The first argument
// is a list such as [a, b] and the second has pairs such as a = b;

#include "list.hh"
#include "pairs.hh"

#include "list.emend.h"
#include "pairs.emend.h"
#include "pairs.symbols.h"

#include <cctype>
#include <iostream>

using ListCorrector = emend::TokenCorrector<list::parser::symbol_type>;
using PairsCorrector = emend::TokenCorrector<demo::pairs::Parser::symbol_type>;
using demo::pairs::Span;

struct Words {
  ListCorrector* list = nullptr;
  PairsCorrector* pairs = nullptr;
};

int listlex(list::parser::value_type* value, Words& words) {
  return words.list->next(value);
}

int demo::pairs::yylex(Parser::value_type* value, Span* span, Words& words) {
  return words.pairs->next(value, span);
}

int liveWords = 0;

namespace {

/// The next word or sign of `text` after `span`, which moves on to it. Empty at the end.
std::string_view scan(std::string_view text, Span& span) {
  const auto size = static_cast<int>(text.size());
  const auto isLetter = [&](int at) { return std::isalpha(static_cast<unsigned char>(text[at])); };
  for (span.begin = span.end; span.begin < size && text[span.begin] == ' ';)
    ++span.begin;
  span.end = std::min(span.begin + 1, size);
  while (span.end < size && isLetter(span.begin) && isLetter(span.end))
    ++span.end;
  return text.substr(span.begin, span.end - span.begin);
}

int codeOf(std::string_view token, int word) {
  const int first = token.empty() ? 0 : static_cast<unsigned char>(token[0]);
  return std::isalpha(first) != 0 ? word : first;
}

void parseList(std::string_view text) {
  Span span;
  const auto lexer = [&](list::parser::value_type* value, emend::Reading& reading) {
    const std::string_view token = scan(text, span);
    reading.setSpelling(token);
    const int code = codeOf(token, list::parser::token::WORD);
    if (code == list::parser::token::WORD) {
      value->word = new std::string(token);
      ++liveWords;
    }
    return code;
  };
  ListCorrector corrector(listGrammar(), lexer, {.text = text, .name = "list"});
  corrector.onDiscard([](int code, list::parser::value_type& value) {
    if (code == list::parser::token::WORD)
      release(value.word);
  });
  Words words{.list = &corrector};
  list::parser(words).parse();
  for (const emend::Diagnostic& diagnostic : corrector.diagnostics())
    std::cout << diagnostic.message << '\n';
}

void parsePairs(std::string_view text) {
  const auto lexer = [&](demo::pairs::Parser::value_type* value, Span* span) {
    const std::string_view token = scan(text, *span);
    const int code = codeOf(token, demo::pairs::Parser::token::WORD);
    if (code == demo::pairs::Parser::token::WORD) {
      value->emplace<std::string>(token);
      ++liveWords;
    }
    return code;
  };
  PairsCorrector corrector(pairsGrammar(), lexer, {.text = text});
  corrector.onDiagnostic([](const emend::Diagnostic& diagnostic, const Span& span) {
    std::cout << span.begin << '-' << span.end << ": " << diagnostic.message << '\n';
  });
  corrector.onMakeUp([](const PairsCorrector::MadeUp& token) {
    liveWords +=
        token.code == demo::pairs::Parser::token::WORD ? 1 : 0; // It meets %destructor too.
    return std::nullopt;
  });
  Words words{.pairs = &corrector};
  demo::pairs::Parser(words).parse();
}

} // namespace

void release(std::string* word) {
  liveWords -= word != nullptr ? 1 : 0;
  delete word;
}

int main(int argc, char** argv) {
  if (argc != 3)
    return 2;
  parseList(argv[1]);
  parsePairs(argv[2]);
  std::cout << liveWords << " words leaked\n";
}
