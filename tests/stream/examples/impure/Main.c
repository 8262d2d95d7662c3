/* Reads settings from standard input with flex, so that their text is never at hand. */

#include "config.emend.h"
#include "config.h"
#include "emend/stream/CApi.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int scan(void);
int yylex_destroy(void);
extern char* yytext;
extern int yyleng, yylineno;

static int liveTexts;

char* keep(const char* text) {
  const size_t size = strlen(text) + 1;
  ++liveTexts;
  return memcpy(malloc(size), text, size);
}

void release(char* text) {
  --liveTexts;
  free(text);
}

static emend_corrector* corrector;

int yylex(void) {
  return emend_next(corrector, &yylval, NULL);
}

static int readToken(void* context, void* value, void* location, emend_reading* reading) {
  const int code = scan();
  *(YYSTYPE*)value = yylval;
  emend_set_spelling(reading, yytext, code > 0 ? yyleng : 0);
  emend_set_line(reading, yylineno);
  return code;
}

static void makeUp(void* context, int code, const char* spelling, void* value, void* location) {
  if (code == NAME)
    ((YYSTYPE*)value)->text = keep("?");
}

static void discard(void* context, int code, void* value) {
  if (code == NAME)
    release(((YYSTYPE*)value)->text);
}

int main(void) {
  const emend_options options = {EMEND_VALUE_TYPE(YYSTYPE), .read = readToken, .make_up = makeUp,
                                 .discard = discard, .name = "stdin"};
  corrector = emend_create(config_emend_grammar(), &options);
  const int failed = yyparse() != 0 || emend_cost(corrector) != 0;
  for (size_t i = 0; i < emend_diagnostic_count(corrector); ++i)
    fputs(emend_diagnostic_at(corrector, i)->rendered, stdout);
  emend_destroy(corrector);

  yylex_destroy();
  printf("%d texts leaked\n", liveTexts);
  return failed;
}
