/* yacc.c at its oldest: a global yylval, no locations, and an error rule that is never needed. */
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char* message);
%}
%code provides {
char* keep(const char* text);
void release(char* text);
}

%union { char* text; }
%token <text> NAME
%token SECTION "section" STOP "stop"
%destructor { release($$); } <text>

%%
entries: %empty | entries entry;
entry: NAME '=' NAME ';' { printf("%s is %s\n", $1, $3); release($1); release($3); }
     | "section" '{' entries '}'
     | "stop" '.' { YYACCEPT; }
     | error ';';
%%

void yyerror(const char* message) {
  puts(message);
}
