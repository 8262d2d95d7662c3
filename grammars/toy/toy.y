// The grammar of toy. It is an ordinary Bison grammar: it has no `error` rules, and knows nothing
// of Emend.
%require "3.8"
%language "c++"
%define api.namespace {toy}
%define api.parser.class {Parser}
%define api.token.constructor
%define api.value.type variant
%define api.location.type {toy::Range}
%locations
%expect 0

%code requires {
#include "Ast.h"

#include <functional>
}

%parse-param {const std::function<symbol_type()>& yylex} {Ast& ast}

%code {
// The nodes of a body go to the function whose header came last.
#define ADD(...) ast.functions.back().body.push_back({NodeKind::__VA_ARGS__})
}

%token FUNCTION "function" VAR "var" IF "if" ELSE "else" WHILE "while" RETURN "return"
%token BREAK "break" CONTINUE "continue" TRUE "true" FALSE "false"
%token INT "int" BOOL "bool" STRING "string"
%token OR "||" AND "&&" EQUAL "==" NOT_EQUAL "!=" LESS_OR_EQUAL "<=" GREATER_OR_EQUAL ">="
%token <std::string_view> NAME NUMBER TEXT

%nterm <Type> type result annotation
%nterm <Parameter> parameter
%nterm <std::vector<Parameter>> parameters parameter_list
%nterm <std::uint32_t> expressions expression_list

%left "||"
%left "&&"
%nonassoc "==" "!=" '<' "<=" '>' ">="
%left '+' '-'
%left '*' '/' '%'
%precedence '!'

%%

program
  : %empty
  | program header block                    { ast.functions.back().range = {@2.begin, @3.end}; }
  ;

header
  : "function" NAME '(' parameters ')' result
                                            { ast.functions.push_back({$2, @2, std::move($4), $6, @$}); }
  ;

parameters
  : %empty                                  {}
  | parameter_list                          { $$ = std::move($1); }
  ;

parameter_list
  : parameter                               { $$.push_back($1); }
  | parameter_list ',' parameter            { $$ = std::move($1); $$.push_back($3); }
  ;

parameter
  : NAME ':' type                           { $$ = {$1, @$, $3}; }
  ;

result
  : %empty                                  { $$ = {Type::Nothing}; }
  | ':' type                                { $$ = $2; }
  ;

type
  : "int"                                   { $$ = {Type::Integer}; }
  | "bool"                                  { $$ = {Type::Boolean}; }
  | "string"                                { $$ = {Type::String}; }
  | '[' type ']'                            { $$ = {$2.element, $2.depth + 1}; }
  ;

block
  : '{'                                     { ADD(BlockMarker, @1); }
    statements '}'                          { ADD(Block, @$); }
  ;

statements
  : %empty
  | statements statement
  ;

statement
  : "var" NAME annotation '=' expression ';'
                                            { ADD(Declare, {@1.begin, @6.begin}, $2, 0, $3); }
  | target '=' expression ';'               { ADD(Assign, {@1.begin, @4.begin}); }
  | element '=' expression ';'              { ADD(AssignElement, {@1.begin, @4.begin}); }
  | call ';'                                { ADD(Discard, {@1.begin, @2.begin}); }
  | "return" ';'                            { ADD(Return, @$); }
  | "return" expression ';'                 { ADD(Return, {@1.begin, @3.begin}, {}, 1); }
  | "break" ';'                             { ADD(Break, @1); }
  | "continue" ';'                          { ADD(Continue, @1); }
  | "while"                                 { ADD(LoopMarker, @1); }
    condition block                         { ADD(While, @$); }
  | if
  ;

annotation
  : %empty                                  { $$ = {Type::Unknown}; }
  | ':' type                                { $$ = $2; }
  ;

target
  : NAME                                    { ADD(Target, @$, $1); }
  ;

if
  : "if" condition block                    { ADD(If, @$); }
  | "if" condition block else block         { ADD(If, @$); }
  | "if" condition block else if            { ADD(If, @$); }
  ;

else
  : "else"                                  { ADD(ElseMarker, @$); }
  ;

condition
  : '(' expression ')'                      { ADD(Condition, @$); }
  ;

expression
  : NUMBER                                  { ADD(Integer, @$, $1); }
  | TEXT                                    { ADD(String, @$, $1); }
  | "true"                                  { ADD(True, @$); }
  | "false"                                 { ADD(False, @$); }
  | '[' expressions ']'                     { ADD(Array, @$, {}, $2); }
  | '(' expression ')'
  | reference
  | '-' expression %prec '!'                { ADD(Negate, @$); }
  | '!' expression                          { ADD(Not, @$); }
  | expression '+' expression               { ADD(Add, @$); }
  | expression '-' expression               { ADD(Subtract, @$); }
  | expression '*' expression               { ADD(Multiply, @$); }
  | expression '/' expression               { ADD(Divide, @$); }
  | expression '%' expression               { ADD(Remainder, @$); }
  | expression '<' expression               { ADD(Less, @$); }
  | expression "<=" expression              { ADD(LessOrEqual, @$); }
  | expression '>' expression               { ADD(Greater, @$); }
  | expression ">=" expression              { ADD(GreaterOrEqual, @$); }
  | expression "==" expression              { ADD(Equal, @$); }
  | expression "!=" expression              { ADD(NotEqual, @$); }
  | expression "&&"                         { ADD(AndMarker, @2); }
    expression                              { ADD(And, @$); }
  | expression "||"                         { ADD(OrMarker, @2); }
    expression                              { ADD(Or, @$); }
  ;

reference
  : NAME                                    { ADD(Variable, @$, $1); }
  | element                                 { ADD(Element, @$); }
  | call
  ;

element
  : reference '[' expression ']'
  ;

call
  : NAME '(' expressions ')'                { ADD(Call, @$, $1, $3); }
  ;

expressions
  : %empty                                  { $$ = 0; }
  | expression_list
  ;

expression_list
  : expression                              { $$ = 1; }
  | expression_list ',' expression          { $$ = $1 + 1; }
  ;

%%

// Behind a corrector this is never called; without one, parse() returns 1.
void toy::Parser::error(const Range&, const std::string&) {}
