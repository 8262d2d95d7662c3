#include "calc.emend.h"
#include "emend/tool/Tool.h"

namespace calc {
void lex(emend::TokenWriter& tokens);
}

int main(int argc, char** argv) {
  return emend::runTool({"calc", {calcGrammar(), calc::lex}, {".calc"}, "1.2"}, argc, argv);
}
