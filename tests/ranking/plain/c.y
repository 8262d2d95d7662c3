/* C99 as a newcomer to Emend would bring it: named tokens, no settings, no costs and no model. The
   figures for a grammar with no tuning are measured on it and on c.l. */
%token IDENTIFIER TYPE_NAME INTEGER FLOATING CHARACTER STRING
%token ARROW INCREMENT DECREMENT SHIFT_LEFT SHIFT_RIGHT LESS_EQUAL GREATER_EQUAL EQUAL NOT_EQUAL
%token AND OR ELLIPSIS ADD_TO SUBTRACT_FROM MULTIPLY_BY DIVIDE_BY MODULO_BY
%token SHIFT_LEFT_BY SHIFT_RIGHT_BY AND_WITH OR_WITH XOR_WITH
%token AUTO BREAK CASE CHAR CONST CONTINUE DEFAULT DO DOUBLE ELSE ENUM EXTERN FLOAT FOR GOTO IF
%token INLINE INT LONG REGISTER RETURN SHORT SIGNED SIZEOF STATIC STRUCT SWITCH TYPEDEF UNION
%token UNSIGNED VOID VOLATILE WHILE BOOL

%precedence THEN
%precedence ELSE
%left OR
%left AND
%left '|'
%left '^'
%left '&'
%left EQUAL NOT_EQUAL
%left '<' '>' LESS_EQUAL GREATER_EQUAL
%left SHIFT_LEFT SHIFT_RIGHT
%left '+' '-'
%left '*' '/' '%'
%%
unit: %empty | unit top ;
top: declaration | specifiers declarator block | IDENTIFIER '(' ')' block | ';' ;

declaration: specifiers ';' | specifiers variables ';' ;
variables: variable | variables ',' variable ;
variable: declarator | declarator '=' value ;
value: assignment | '{' '}' | '{' values '}' | '{' values ',' '}' ;
values: value | values ',' value ;

specifiers: specifier | specifiers specifier ;
specifier: TYPEDEF | EXTERN | STATIC | AUTO | REGISTER | INLINE | qualifier | type ;
qualifier: CONST | VOLATILE ;
type
  : VOID | CHAR | SHORT | INT | LONG | FLOAT | DOUBLE | SIGNED | UNSIGNED | BOOL | TYPE_NAME
  | record IDENTIFIER | record IDENTIFIER '{' members '}' | record '{' members '}'
  | ENUM IDENTIFIER | ENUM IDENTIFIER '{' constants '}' | ENUM '{' constants '}'
  ;
record: STRUCT | UNION ;
members: %empty | members specifiers fields ';' ;
fields: field | fields ',' field ;
field: declarator | declarator ':' conditional ;
constants: constant | constants ',' constant ;
constant: IDENTIFIER | IDENTIFIER '=' conditional ;

declarator: direct | star declarator ;
star: '*' | star qualifier ;
direct: IDENTIFIER | '(' declarator ')' | direct suffix ;
suffix: '[' ']' | '[' assignment ']' | '(' ')' | '(' parameters ')' | '(' parameters ',' ELLIPSIS ')' ;
parameters: parameter | parameters ',' parameter ;
parameter: specifiers declarator | type_name ;
type_name: specifiers | specifiers abstract ;
abstract: star | star abstract | shape ;
shape: '(' abstract ')' | suffix | shape suffix ;

block: '{' items '}' ;
items: %empty | items declaration | items statement ;
statement
  : block
  | maybe ';'
  | IDENTIFIER ':' statement
  | CASE conditional ':' statement
  | DEFAULT ':' statement
  | IF '(' expression ')' statement %prec THEN
  | IF '(' expression ')' statement ELSE statement
  | SWITCH '(' expression ')' statement
  | WHILE '(' expression ')' statement
  | DO statement WHILE '(' expression ')' ';'
  | FOR '(' maybe ';' maybe ';' maybe ')' statement
  | FOR '(' declaration maybe ';' maybe ')' statement
  | GOTO IDENTIFIER ';'
  | BREAK ';'
  | CONTINUE ';'
  | RETURN maybe ';'
  ;

maybe: %empty | expression ;
expression: assignment | expression ',' assignment ;
assignment: conditional | unary assigns assignment ;
assigns
  : '=' | ADD_TO | SUBTRACT_FROM | MULTIPLY_BY | DIVIDE_BY | MODULO_BY
  | SHIFT_LEFT_BY | SHIFT_RIGHT_BY | AND_WITH | OR_WITH | XOR_WITH
  ;
conditional: binary | binary '?' expression ':' conditional ;
binary
  : cast
  | binary OR binary | binary AND binary
  | binary '|' binary | binary '^' binary | binary '&' binary
  | binary EQUAL binary | binary NOT_EQUAL binary
  | binary '<' binary | binary '>' binary | binary LESS_EQUAL binary | binary GREATER_EQUAL binary
  | binary SHIFT_LEFT binary | binary SHIFT_RIGHT binary
  | binary '+' binary | binary '-' binary
  | binary '*' binary | binary '/' binary | binary '%' binary
  ;
cast: unary | '(' type_name ')' cast ;
unary
  : postfix
  | INCREMENT unary | DECREMENT unary
  | '&' cast | '*' cast | '+' cast | '-' cast | '~' cast | '!' cast
  | SIZEOF unary | SIZEOF '(' type_name ')'
  ;
postfix
  : IDENTIFIER | INTEGER | FLOATING | CHARACTER | strings
  | '(' expression ')'
  | postfix '[' expression ']'
  | postfix '(' ')' | postfix '(' arguments ')'
  | postfix '.' IDENTIFIER | postfix ARROW IDENTIFIER
  | postfix INCREMENT | postfix DECREMENT
  ;
strings: STRING | strings STRING ;
arguments: assignment | arguments ',' assignment ;
