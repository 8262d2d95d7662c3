/* pieces: a|b|c|d|A|B|0|12|-|.| |\n|\n|;|\0|\xff|]|ab|cd */
%option noyywrap case-insensitive prefix="other" outfile="never-written.c"
%s LOOSE
%x TIGHT
DIGITS [[:digit:]]+
%%
^a+             return A;
ab/c            return B;
b+/cd           { yyless(1); return C; }
c+/d+[0-9]      return D;
d$              return IF;
"a b"           |
[] ]{2}         return WHILE;
(?x: a - /* spaced out */
     b )        return STRING;
{DIGITS}("."{DIGITS})?  { return otherleng > 2 ? NUMBER : IDENT; }
-               BEGIN LOOSE;
<LOOSE>{
  \.            BEGIN(TIGHT); return '(';
  <TIGHT>;      %{ BEGIN(0); return ';'; %}
}
<TIGHT>[^;\n]+  { if (yyleng % 2) REJECT; return ')'; }
<TIGHT><<EOF>>  { BEGIN(INITIAL); return '}'; }
<*>\0           return '{';
\xff\xff        yyterminate();
