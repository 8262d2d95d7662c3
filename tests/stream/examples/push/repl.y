/* A yacc.c push parser for a calculator that answers each line. */
%require "3.8"
%define api.pure full
%define api.push-pull push
%define api.value.type {unsigned}

%code {
#include <stdio.h>
static void yyerror(const char* message) {
  puts(message);
}
}

%token NUMBER
%left '+'
%left '*'

%%
lines: %empty | lines sum '\n' { printf("= %u\n", $2); };
sum: sum '+' sum { $$ = $1 + $3; }
   | sum '*' sum { $$ = $1 * $3; }
   | '(' sum ')' { $$ = $2; }
   | NUMBER;
