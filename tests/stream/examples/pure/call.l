%option reentrant bison-bridge bison-locations noyywrap noinput nounput prefix="scanner_"
%{
#include "call.h"
#define YYSTYPE CALL_STYPE
#define YYLTYPE CALL_LTYPE
#define YY_USER_ACTION                                                                             \
  yylloc->first_line = yylloc->last_line;                                                          \
  yylloc->first_column = yylloc->last_column;                                                      \
  yylloc->last_column += yyleng;
%}
%%
[a-z]+        return NAME;
\"[^"\n]*\"   { *yylval = yyleng - 2; return STRING; }
\"[a-z ]*     return CALL_UNDEF;
\n            { ++yylloc->last_line; yylloc->last_column = 1; }
[ \t]+        ;
"/*"[^*\n]*"*/" ;
.             return (unsigned char)yytext[0];
