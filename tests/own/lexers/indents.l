/* pieces: x|x|\n|\n |\n  |\n    |\n\t| |(|)|#|; */
%option noyywrap
%{
#include <stack>
static std::stack<int> levels;
static int closers[64], nesting;
static int pending = 0;
static bool isFirst = true;
%}
%%
%{
  if (isFirst) {
    isFirst = false;
    levels.push(0);
    return A;
  }
  if (pending > 0) {
    pending--;
    return DEDENT;
  }
%}
\n[ \t]*  {
            int width = 0;
            for (const char* at = yytext + 1; *at; ++at)
              width = *at == '\t' ? (width | 7) + 1 : width + 1;
            if (nesting == 0) {
              if (width > levels.top()) {
                levels.push(width);
                return static_cast<int>(INDENT);
              }
              for (; width < levels.top(); levels.pop())
                ++pending;
              return '\n';
            }
          }
[(#]      { closers[nesting++] = *yytext == '(' ? ')' : '}'; return '('; }
")"       { if (nesting) return closers[--nesting]; }
x+        return IDENT;
<<EOF>>   { if (levels.size() > 1) { levels.pop(); return DEDENT; } return 0; }
