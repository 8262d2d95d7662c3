#pragma once

// Builds the scanner that flex really makes, and runs it on many texts.

#include "common/Repository.h"
#include "common/Shell.h"

namespace emend {

/// For each text, the line that `body` prints. It is C++ that runs in a process of its own, with
/// the scanner ready to read the text. It may call NEXT() for a token, or yyparse().
inline std::vector<std::string> runRealScanner(const std::string& grammar, const std::string& lexer,
                                               const std::string& body,
                                               const std::vector<std::string>& texts) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  std::string input;
  for (const std::string& text : texts)
    input += std::to_string(text.size()) + ':' + text;
  valueOf(writeFile(folder.file("input"), input));
  valueOf(writeFile(folder.file("main.cpp"), R"(
#include <sys/wait.h>
#include "plan.tab.h"
#include "scanner.cpp"
static int errors;
void yyerror(const char*) { ++errors; }
#ifdef YY_TYPEDEF_YY_SCANNER_T
#define OPEN(text, size) yyscan_t scanner; yylex_init(&scanner); yyset_in(fmemopen(text, size, "r"), scanner)
#define NEXT() yylex(scanner)
#else
#define OPEN(text, size) yyin = fmemopen(text, size, "r")
#define NEXT() yylex()
#endif
#ifdef PARSES
#include "plan.tab.c"
#endif
int main() {
  FILE* input = fopen("input", "rb");
  static char text[4096];
  for (int size; fscanf(input, "%d:", &size) == 1; wait(nullptr)) {
    if (fread(text, 1, size, input) == size_t(size) && fork() == 0) {
      OPEN(text, size);
      )" + body + R"(
      puts("");
      fflush(stdout);
      _exit(0);
    }
  }
})"));
  const ShellResult result = runShell(
      "set -e; bison -d -o plan.tab.c " + shellWord(grammar) + "\nsed 's/ outfile=\"[^\"]*\"//' " +
          shellWord(lexer) + " | flex -w -t > scanner.cpp\n" + shellWord(EMEND_CXX_COMPILER) +
          " -w '-DECHO=' " + (body.find("yyparse") == std::string::npos ? "" : "-DPARSES") +
          " main.cpp\n./a.out",
      folder.file(""));
  if (result.status != 0)
    throw std::runtime_error(result.output);
  return linesOf(result.output);
}

} // namespace emend
