%option noyywrap noinput nounput yylineno
%{
#include "config.h"
#define YY_DECL int scan(void)
%}
%%
section  return SECTION;
stop     return STOP;
[a-z]+   { yylval.text = keep(yytext); return NAME; }
[ \t\n]+ ;
.        return (unsigned char)yytext[0];
