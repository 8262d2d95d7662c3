// Lua 5.4. Only the set of legal programs matters here, so operators have no precedence.
// The lines that name dialects are for grammars/Dialects.cmake, which makes the other grammars.

%require "3.8"
%define api.prefix {lua_}
%define api.token.raw
%expect 0

%token Name "name" Number "number" String "string"
%token And "and" Break "break" Do "do" Else "else" Elseif "elseif" End "end" False "false"
%token For "for" Function "function" Goto "goto" If "if" In "in" Local "local" Nil "nil" Not "not"
%token Or "or" Repeat "repeat" Return "return" Then "then" True "true" Until "until" While "while"
%token LeftParenthesis "(" RightParenthesis ")" LeftBracket "[" RightBracket "]"
%token LeftBrace "{" RightBrace "}"
%token Comma "," Semicolon ";" Colon ":" DoubleColon "::" Dot "." Ellipsis "..." Assign "="
%token Equal "==" NotEqual "~=" Less "<" LessEqual "<=" Greater ">" GreaterEqual ">="
%token Plus "+" Minus "-" Star "*" Slash "/" DoubleSlash "//" Percent "%" Caret "^" Hash "#"
%token Concatenate ".." Ampersand "&" Bar "|" Tilde "~" ShiftLeft "<<" ShiftRight ">>"
%token Global "global"

// A "(" continues a call rather than start a statement, even on a new line.
%precedence Complete
%precedence "("

%%

block
  : statements
  | statements "return" returned
  | statements "return" returned ";"
//:  | statements "break" // in 5.1 jit
//:  | statements "break" ";" // in 5.1 jit
  ;

returned: %empty | expressions ;

statements
  : %empty
  | statements statement
//:  | statements statement ";" // in 5.1 jit
  ;

statement
  : variables "=" expressions
  | call %prec Complete
  | ";" | "break" // in 5.2 5.3 5.4 5.5
  | "::" "name" "::" | "goto" "name" // in 5.2 5.3 5.4 5.5 jit
  | "do" block "end"
  | loop_head "do" block "end"
  | "repeat" block "until" expression
  | "if" branches "end"
  | "if" branches "else" block "end"
  | "function" function_name function_body "end"
  | "local" "function" "name" function_body "end"
  | "local" locals
  | "local" locals "=" expressions
//:  | "global" "function" "name" function_body "end" // in 5.5
//:  | "global" locals | "global" locals "=" expressions // in 5.5
//:  | "global" "*" | "global" "<" "name" ">" "*" // in 5.5
  ;

loop_head
  : "while" expression
  | "for" "name" "=" expression "," expression
  | "for" "name" "=" expression "," expression "," expression
  | "for" names "in" expressions
  ;

branches
  : expression "then" block
  | branches "elseif" expression "then" block
  ;

function_name: dotted_name | dotted_name ":" "name" ;
dotted_name: "name" | dotted_name "." "name" ;
function_body: "(" parameters ")" block ;
names: "name" | names "," "name" ;

parameters
  : %empty | "..." | names | names "," "..."
//:  | "..." "name" | names "," "..." "name" // in 5.5
  ;

locals
  : local
  | locals "," local
//:  | "<" "name" ">" local // in 5.5
  ;

local
  : "name"
  | "name" "<" "name" ">" // in 5.4 5.5
  ;

// Expressions

expressions: expression | expressions "," expression ;

expression: operand | expression binary_operator operand ;

binary_operator
  : "or" | "and" | "<" | ">" | "<=" | ">=" | "~=" | "==" | ".." | "+" | "-" | "*" | "/" | "%" | "^"
  | "|" | "~" | "&" | "<<" | ">>" | "//" // in 5.3 5.4 5.5
  ;

unary_operator
  : "not" | "#" | "-"
  | "~" // in 5.3 5.4 5.5
  ;

operand
  : "nil" | "false" | "true" | "number" | "string" | "..."
  | table
  | prefix %prec Complete
  | call %prec Complete
  | "function" function_body "end"
  | unary_operator operand
  ;

prefix: variable | "(" expression ")" ;
variables: variable | variables "," variable ;
variable: "name" | prefix index | call index ;
call: prefix invocation | call invocation ;
index: "[" expression "]" | "." "name" ;
invocation: arguments | ":" "name" arguments ;
arguments: "(" ")" | "(" expressions ")" | table | "string" ;

table: "{" "}" | "{" fields "}" | "{" fields separator "}" ;
fields: field | fields separator field ;
field: expression | "name" "=" expression | "[" expression "]" "=" expression ;
separator: "," | ";" ;
