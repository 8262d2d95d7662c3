/* Parses a file as it always did, and asks Emend only if that fails. */
#include "conf.emend.h"
#include "conf.h"
#include "conf.lex.h"
#include "emend/text/CApi.h"

void onKey(const char* key, int line) {
  (void)key;
  (void)line;
}

int main(int argc, char** argv) {
  const char* const path = argv[argc - 1];
  FILE* const file = fopen(path, "r");
  if (file == NULL)
    return 2;
  yyin = file;
  const int status = yyparse();
  if (status != 0) {
    emend_language* language = emend_language_create(conf_emend_grammar(), NULL, NULL);
    emend_repair* repair = emend_correct_file(language, path);
    fputs(emend_repair_report(repair), stderr);
    emend_repair_free(repair);
    emend_language_free(language);
  }
  yylex_destroy();
  fclose(file);
  return status;
}
