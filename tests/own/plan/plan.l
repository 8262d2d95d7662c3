/* A key may hold dashes and dots, so the lexer must know where a setting starts. */
%option noyywrap nounput noinput stack noyy_top_state nodefault

%{
#include "plan.tab.h"

void yyerror(const char* message);
static int commentDepth;

#define IN_MODE(mode, token) do { BEGIN(mode); return token; } while (0)
%}

%s VALUE HOLE
%x STRING PATTERN BYTES COMMENT

NAME [a-z_][a-z0-9_]*

%%

<INITIAL>{
  service           IN_MODE(VALUE, TOK_SERVICE);
  use               IN_MODE(VALUE, TOK_USE);
  when              IN_MODE(VALUE, TOK_WHEN);
  each              IN_MODE(VALUE, TOK_EACH);
  else              return TOK_ELSE;
  [a-z][a-z0-9.-]*  return TOK_KEY;
}

<HOLE>"}"           { yy_pop_state(); return TOK_HOLE_END; }
"="                 { if (YY_START == INITIAL) BEGIN(VALUE); return '='; }
[{;]                { if (YY_START == VALUE) BEGIN(INITIAL); return *yytext; }
in                  return TOK_IN;
{NAME}              return TOK_NAME;
[0-9]+(\.[0-9]+)?   return TOK_NUMBER;
"=="                return TOK_SAME;
"&&"                return TOK_AND;
[-+*/>()[\],}]      return *yytext;

"<"                 { yy_push_state(BYTES); return '<'; }
<BYTES>[0-9a-f]{2}  return TOK_BYTE;
<BYTES>">"          { yy_pop_state(); return '>'; }

\"                  { yy_push_state(STRING); return TOK_QUOTE; }
<STRING>{
  \"                { yy_pop_state(); return TOK_QUOTE; }
  "${"              { yy_push_state(HOLE); return TOK_HOLE_START; }
  ([^"\\$\n]|\\[nt"\\$])+ return TOK_TEXT;
}

'                   yy_push_state(PATTERN);
<PATTERN>{
  '                 { yy_pop_state(); return TOK_PATTERN; }
  [^'\\\n]+         |
  \\[dsw.'\\]       ;
  \n                { yyerror("the pattern is not closed"); yy_pop_state(); }
  <<EOF>>           { yyerror("the pattern is not closed"); yyterminate(); }
}

"/*"                { commentDepth = 1; yy_push_state(COMMENT); }
<COMMENT>{
  "/*"              ++commentDepth;
  "*/"              { if (--commentDepth == 0) yy_pop_state(); }
  .|\n              ;
  <<EOF>>           { yyerror("the comment is not closed"); yyterminate(); }
}

#.*                 ;
<INITIAL,VALUE,HOLE,BYTES>[ \t\r\n]+ ;
<*>.|\n             yyerror("stray character");
