/* The lexer has three modes. A key may hold dashes, which in a value are operators. A string may
   hold values, which may hold strings. */
%option noyywrap nounput noinput yylineno stack noyy_top_state
%x VALUE STRING

%{
#include "conf.h"
#include <string.h>
#define YY_USER_ACTION yylloc.first_line = yylineno;
int depth = 0;
%}

%%

<INITIAL,VALUE>[ \t\n]+|#.* ;
"@include"                  { BEGIN(VALUE); return CONF_INCLUDE; }
[a-z][a-z0-9_-]*            { yylval = strdup(yytext); return CONF_KEY; }
"="                         { BEGIN(VALUE); return '='; }

<VALUE>[a-z][a-z0-9_]*      return CONF_NAME;
<VALUE>[0-9]+               return CONF_NUMBER;
<VALUE>"->"                 return CONF_ARROW;
<VALUE>";"                  { if (depth == 0) BEGIN(INITIAL); return ';'; }
<VALUE>\"                   { ++depth; yy_push_state(STRING); return CONF_QUOTE; }
<VALUE>"}"                  { if (depth > 0) BEGIN(STRING); return '}'; }

<STRING>\"                  { --depth; yy_pop_state(); return CONF_QUOTE; }
<STRING>"${"                { BEGIN(VALUE); return CONF_OPEN; }
<STRING>[^"$\n]+|"$"        return CONF_CHARS;

<*>.|\n                     return (unsigned char)yytext[0];
