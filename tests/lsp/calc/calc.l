%option noyywrap
%%
[0-9]+     return NUMBER;
"print"    return PRINT;
"+"        return PLUS;
"("        return OPEN;
")"        return CLOSE;
";"        return SEMICOLON;
[ \t\r\n]+ ;
.          return YYUNDEF;
