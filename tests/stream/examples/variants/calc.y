// lalr1.cc with variants, token constructors, raw token codes and move-only values.
%require "3.8"
%language "c++"
%define api.namespace {calc}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define api.token.raw
%locations
%define api.location.file none
%param {Driver& driver}

%code requires {
#include <memory>
#include <string>
namespace calc {
struct Driver;
using Tree = std::unique_ptr<std::string>;
}
}
%code provides {
namespace calc {
parser::symbol_type yylex(Driver& driver);
}
}
%code {
#include <iostream>
static calc::Tree join(calc::Tree left, const char* sign, calc::Tree right) {
  return std::make_unique<std::string>("(" + *left + sign + *right + ")");
}
}

%token PRINT "print" PLUS "+" TIMES "*" OPEN "(" CLOSE ")" SEMICOLON ";"
%token <int> NUMBER "number"
%token <Tree> NAME "name"
%type <Tree> sum
%left "+"
%left "*"

%%
program: %empty | program "print" sum ";" { std::cout << @2.begin.line << ": " << *$3 << '\n'; };
sum: sum "+" sum { $$ = join($1, " + ", $3); }
   | sum "*" sum { $$ = join($1, " * ", $3); }
   | "(" sum ")" { $$ = $2; }
   | NUMBER { $$ = std::make_unique<std::string>(std::to_string($1)); }
   | NAME { $$ = $1; };
%%

void calc::parser::error(const location& where, const std::string& message) {
  std::cout << where << ": " << message << '\n';
}
