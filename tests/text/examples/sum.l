%option reentrant noyywrap nounput noinput yylineno
%{
#include "sum.h"
%}
%%
[ \n]+  ;
[0-9]+  return NUMBER;
.       return (unsigned char)yytext[0];
