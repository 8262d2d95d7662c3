/* pieces: if|while|x|IF|(|)|{|}|/*|*\x2f|"|\\|<<x\n|<<y\n|x\n|y\n|\n| |7|@|!|?|~ */
%option noyywrap stack reentrant
%top{
#include <string.h>
}
%{
#define PASTE(first, second) first##second
#define GIVE(...) return PASTE(__VA_ARGS__)
#if defined(NEVER) || 1 + 1 != 2
#define AFTER_BANG A
#else
#define AFTER_BANG B
#endif
#define YY_USER_ACTION column += yyleng;
enum { Round = 3, Curly };
static const struct { const char* word; int code; } words[] = {{"if", IF}, {"while", WHILE}, {0, 0}};
static int column, depth = 1, last;
static char* marker;
static int leave(int kind, yyscan_t scanner);
static int classify(const char* text) {
  for (int i = 0; words[i].word; i++)
    if (strcmp(words[i].word, text) == 0)
      return words[i].code;
  return IDENT;
}
%}
%s ROUND CURLY
%x HERE QUOTED
%%
[a-zA-Z]+       last = yyleng == 2 ? IF : IDENT; return classify(yytext);
[({]            { yy_push_state(*yytext == '(' ? ROUND : CURLY, yyscanner); depth++; return yytext[0]; }
[)}]            return leave(yytext[yyleng - 1] == ')' ? Round : Curly, yyscanner);
\n              { if (depth == 1 && last != ';') { unput(';'); } }
;               return last = ';';
"/*"            {
                  int c, before = 0;
                again:
                  while ((c = yyinput(yyscanner)) > 0 && !(before == '*' && c == '/'))
                    before = c;
                  if (c > 0 && depth > 3) { depth--; before = 0; goto again; }
                }
\"              { BEGIN(QUOTED); yymore(); }
<QUOTED>\\.     |
<QUOTED>[^"\\]+ yymore();
<QUOTED>\"      { BEGIN(INITIAL); return yyleng > 4 && strchr(yytext, 'x') ? STRING : C; }
"<<"[a-z]\n     { marker = strndup(yytext + 2, 1); yy_push_state(HERE, yyscanner); }
<HERE>^[a-z]$   { if (!strcmp(yytext, marker)) { yy_pop_state(yyscanner); return D; } }
<HERE>.|\n      ;
!               { int next = yyinput(yyscanner); if (next == '?') return AFTER_BANG; if (next > 0) unput(next); }
[0-9]+          GIVE(NUM, BER);
[@?~]           {
                  switch (*yytext) {
                  case '@': if (last == IF) break; /* falls through */
                  case '?': return INDENT;
                  default: do { last = 0; } while (0);
                  }
                  return DEDENT;
                }
%%
static int leave(int kind, yyscan_t scanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)scanner;
  if (YY_START != (kind == Round ? ROUND : CURLY) || depth < 2)
    return A;
  depth -= 1;
  yy_pop_state(scanner);
  return kind == Round ? ')' : '}';
}
