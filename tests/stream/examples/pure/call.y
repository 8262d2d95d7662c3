/* A pure yacc.c parser with a prefix, a parameter, locations and two start symbols. */
%require "3.8"
%define api.pure full
%define api.prefix {call_}
%define api.value.type {int}
%locations
%param {emend_corrector* corrector}

%code requires {
#include "emend/stream/CApi.h"
}
%code provides {
int call_lex(CALL_STYPE* value, CALL_LTYPE* location, emend_corrector* corrector);
}
%code {
#include <stdio.h>
static void call_error(CALL_LTYPE* where, emend_corrector* corrector, const char* message) {
  printf("%d.%d: %s\n", where->first_line, where->first_column, message);
}
}

%token NAME "name" STRING "string"
%start script argument

%%
script: %empty | script call ';';
call: NAME '(' arguments ')' { printf("call at %d.%d\n", @1.first_line, @1.first_column); };
arguments: argument | arguments ',' argument;
argument: call | STRING { printf("string of %d bytes\n", $1); };
