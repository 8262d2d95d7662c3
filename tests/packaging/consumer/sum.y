/* Adds up the digits of its argument, such as 1+(2+3), after repairing it. */
%code top {
#include "emend/stream/CApi.h"
#include "sum.emend.h"

#include <stdio.h>
#include <string.h>
}

%code {
static int yylex(YYSTYPE* value, emend_corrector* corrector) {
  return emend_next(corrector, value, NULL);
}

static void yyerror(emend_corrector* corrector, const char* message) {
  printf("the parser says: %s\n", message);
}
}

%define api.pure full
%param {struct emend_corrector* corrector}
%token DIGIT

%%

result: sum { printf("%d\n", $1); };
sum: term | sum '+' term { $$ = $1 + $3; };
term: DIGIT | '(' sum ')' { $$ = $2; };

%%

static int read_token(void* context, void* value, void* location, emend_reading* reading) {
  const char character = *(*(const char**)context)++;
  *(int*)value = character - '0';
  return character >= '0' && character <= '9' ? DIGIT : character;
}

int main(int argc, char** argv) {
  const char* rest = argv[argc - 1];
  emend_options options = {EMEND_VALUE_TYPE(YYSTYPE), .context = &rest, .read = read_token};
  emend_corrector* corrector = emend_create(sum_emend_grammar(), &options);
  const int status = yyparse(corrector);
  for (size_t i = 0; i < emend_diagnostic_count(corrector); ++i)
    puts(emend_diagnostic_at(corrector, i)->message);
  emend_destroy(corrector);
  return status;
}
