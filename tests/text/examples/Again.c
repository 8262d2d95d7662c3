/* Repairs a file and parses it again, so that the actions run on all of it. With -n it only parses,
 * which makes it the judge of the tests. */
#include "conf.emend.h"
#include "conf.h"
#include "conf.lex.h"
#include "emend/text/Flex.h"

extern int depth;
static emend_repair* repair;

/* The scanner's actions run for each text that is tried, so what they allocate is freed here. */
static int nextToken(void) {
  const int code = yylex();
  if (code == CONF_KEY)
    free(yylval);
  return code;
}

EMEND_FLEX_LEXER(read_text, nextToken(), depth = 0)

void onKey(const char* key, int line) {
  emend_original_position(repair, &line, NULL);
  printf("%d: %s\n", line, key);
}

static int parseFile(const char* path) {
  FILE* const file = fopen(path, "r");
  if (file == NULL)
    return 2;
  yyin = file;
  const int status = yyparse();
  fclose(file);
  yylex_destroy();
  depth = 0;
  return status;
}

int main(int argc, char** argv) {
  if (argc > 2 && strcmp(argv[1], "-n") == 0) {
    for (int i = 2; i < argc; ++i)
      if (parseFile(argv[i]) != 0)
        printf("rejected %s\n", argv[i]);
    return 0;
  }
  const char* const path = argv[1];
  emend_language* language = emend_language_create(conf_emend_grammar(), read_text, NULL);
  repair = emend_correct_file(language, path);
  fputs(emend_repair_report(repair), stderr);
  depth = 0;
  if (emend_repair_error(repair) == NULL && yy_scan_string(emend_repair_text(repair, NULL)))
    yyparse();
  const int status = emend_repair_error(repair) != NULL ? 2 : emend_repair_cost(repair) > 0;
  yylex_destroy();
  emend_repair_free(repair);
  emend_language_free(language);
  return status;
}
