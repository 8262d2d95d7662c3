/* A small language of settings. It is an ordinary grammar, and knows nothing of Emend. */
%define api.value.type {char*}
%locations

%code {
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void onKey(const char* key, int line);
static void yyerror(const char* message) { (void)message; }
}

%token CONF_KEY CONF_NAME CONF_NUMBER CONF_QUOTE CONF_CHARS CONF_OPEN CONF_INCLUDE CONF_ARROW
%destructor { free($$); } CONF_KEY

%%

entries: %empty | entries entry;
entry
  : CONF_KEY '=' value ';'   { onKey($1, @1.first_line); free($1); }
  | CONF_KEY '{' entries '}' { free($1); }
  | CONF_INCLUDE string ';'
  ;
value: term | value '+' term | value '-' term | value CONF_ARROW term;
term: CONF_NAME | CONF_NUMBER | string | '(' value ')' | '[' list ']';
list: value | list ',' value;
string: CONF_QUOTE parts CONF_QUOTE;
parts: %empty | parts CONF_CHARS | parts CONF_OPEN value '}';
