/* Plan, a language for describing services. Its lexer has modes and interpolation. */
%{
int yylex(void);
void yyerror(const char* message);
%}

%token TOK_SERVICE TOK_WHEN TOK_ELSE TOK_EACH TOK_IN TOK_USE
%token TOK_KEY TOK_NAME TOK_NUMBER TOK_BYTE TOK_PATTERN
%token TOK_QUOTE TOK_TEXT TOK_HOLE_START TOK_HOLE_END
%token TOK_SAME "==" TOK_AND "&&"

%left "&&"
%nonassoc "==" '>'
%left '+' '-'
%left '*' '/'

%%

plan: %empty | plan TOK_SERVICE string block | plan TOK_USE string ';';
block: '{' settings '}';
settings: %empty | settings setting;
setting: TOK_KEY '=' value ';'
       | TOK_KEY block
       | TOK_WHEN '(' value ')' block
       | TOK_WHEN '(' value ')' block TOK_ELSE block
       | TOK_EACH '(' TOK_NAME TOK_IN value ')' block;

value: TOK_NUMBER | TOK_NAME | TOK_PATTERN | string
     | TOK_NAME '(' list ')' | '(' value ')' | '[' list ']' | '<' bytes '>'
     | value "&&" value | value "==" value | value '>' value
     | value '+' value | value '-' value | value '*' value | value '/' value;
list: %empty | values;
values: value | values ',' value;
bytes: %empty | bytes TOK_BYTE;
string: TOK_QUOTE parts TOK_QUOTE;
parts: %empty | parts TOK_TEXT | parts TOK_HOLE_START value TOK_HOLE_END;
