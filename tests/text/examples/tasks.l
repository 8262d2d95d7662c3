%option noyywrap
%%
[ \t\r\n]|#.*|\\\n  ;
task     return TASK;
repeat   return REPEAT;
skip     return SKIP;
[a-z_]+  return NAME;
[0-9]+   return NUMBER;
.        return yytext[0];
