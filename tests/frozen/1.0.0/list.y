%require "3.8"
%language "c++"
%define api.namespace {words}
%define api.value.type variant
%define api.token.constructor
%locations
%code requires {
#include <string>
namespace words { struct Driver; }
}
%code provides {
namespace words { parser::symbol_type yylex(Driver& driver); }
}
%code {
void words::parser::error(const location_type&, const std::string&) { result = "failed"; }
}
%param {Driver& driver}
%parse-param {std::string& result}
%token <std::string> WORD "word"
%token OPEN "[" CLOSE "]" COMMA ","
%%
list: "[" words "]";
words: WORD { result += $1; } | words "," WORD { result += $3; };
