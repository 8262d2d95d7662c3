/* Prints its argument as repaired, with a reentrant scanner. */
#include "emend/text/Flex.h"
#include "sum.emend.h"
#include "sum.lex.h"

EMEND_REENTRANT_FLEX_LEXER(read_text, yylex(yyscanner), (void)0)

int main(int argc, char** argv) {
  emend_language* language = emend_language_create(sum_emend_grammar(), read_text, NULL);
  emend_repair* repair = emend_correct(language, NULL, argv[argc - 1], strlen(argv[argc - 1]));
  puts(emend_repair_text(repair, NULL));
  emend_repair_free(repair);
  emend_language_free(language);
  return 0;
}
