// What an editor needs, with no parser attached. The arguments are a file from
// `emend generate --tables`, and a text in which each character is a token.

#include "emend/diagnostics/Lsp.h"
#include "emend/repair/Repairer.h"

#include <fstream>
#include <iostream>
#include <iterator>

namespace {

/// Skips blanks and all that is not ASCII.
emend::Input lex(const emend::Grammar& grammar, std::string_view text) {
  emend::Input input{.text = text};
  for (std::uint32_t at = 0; at < text.size(); ++at)
    if (const int code = static_cast<unsigned char>(text[at]); code > ' ' && code < 0x80)
      input.tokens.push_back({.kind = grammar.kindOfCode(code), .begin = at, .end = at + 1});
  return input;
}

void complete(const emend::Grammar& grammar, const emend::Input& input) {
  emend::Recognizer prefix(grammar);
  for (const emend::Token& token : input.tokens)
    if (!prefix.push(token.kind))
      break;
  for (const emend::TokenKind kind : prefix.expected())
    std::cout << "may follow: " << grammar.token(kind).displayName << '\n';
}

int offerFixes(const emend::Grammar& grammar, const emend::Input& input) {
  emend::Repairer repairer(grammar);
  const emend::Result<emend::Repair> repair = repairer.repair(input);
  if (!repair) {
    std::cerr << repair.error().message << '\n';
    return 2;
  }
  const emend::SourceText source = emend::SourceText::view(input.text);
  for (const emend::Diagnostic& diagnostic : emend::diagnose(grammar, input, *repair)) {
    const emend::LspPosition start = emend::toLsp(source, diagnostic.range).start;
    std::cout << start.line << ':' << start.character << ": " << diagnostic.message << '\n';
    if (diagnostic.fix)
      std::cout << "new text: " << emend::toLsp(source, *diagnostic.fix).newText << '\n';
  }
  return 0;
}

} // namespace

int main(int argc, char** argv) {
  if (argc != 3)
    return 2;
  std::ifstream file(argv[1], std::ios::binary);
  const std::string tables(std::istreambuf_iterator<char>(file), {});
  const emend::Result<emend::Grammar> grammar = emend::Grammar::load(tables);
  if (!grammar) {
    std::cerr << grammar.error().message << '\n';
    return 2;
  }
  const emend::Input input = lex(*grammar, argv[2]);
  complete(*grammar, input);
  return offerFixes(*grammar, input);
}
