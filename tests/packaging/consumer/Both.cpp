// Repairs a word and a list of tokens in one program.
#include "emend/stream/TokenCorrector.h"
#include "sum.emend.h"

#include <cstdio>

std::string nearestWord();

int main() {
  emend::TokenCorrector<emend::Lexeme<int>> corrector(sumGrammar(), [](int*) { return 0; });
  while (corrector.next().code != 0) {
  }
  std::printf("%s %zu\n", nearestWord().c_str(), corrector.diagnostics().size());
}
