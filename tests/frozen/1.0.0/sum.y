%code requires {
#include "emend/stream/CApi.h"
}
%code {
static int yylex(YYSTYPE* value, YYLTYPE* location, emend_corrector* corrector) {
  return emend_next(corrector, value, location);
}
static void yyerror(YYLTYPE* location, emend_corrector* corrector, int* result, const char* text) {
  *result = -1;
}
}
%define api.pure full
%locations
%param {emend_corrector* corrector}
%parse-param {int* result}
%token NUM
%%
result: sum ';' { *result = $1; };
sum: term | sum '+' term { $$ = $1 + $3; };
term: NUM | '(' sum ')' { $$ = $2; };
