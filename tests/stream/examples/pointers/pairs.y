// lalr1.cc with variants but no token constructors, and locations of its own.
%require "3.8"
%language "c++"
%define api.namespace {demo::pairs}
%define api.parser.class {Parser}
%define api.value.type variant
%locations
%define api.location.type {Span}
%param {Words& words}

%code requires {
#include <string>
struct Words;
extern int liveWords;
namespace demo::pairs {
struct Span {
  int begin = 0;
  int end = 0;
};
}
}
%code provides {
namespace demo::pairs {
int yylex(Parser::value_type* value, Span* span, Words& words);
}
}
%code {
#include <iostream>
}

%token <std::string> WORD
%destructor { --liveWords; } WORD

%%
pairs: %empty
     | pairs WORD '=' WORD ';' {
         std::cout << "pair " << $2 << "=" << $4 << ", its ';' at " << @5.begin << "-" << @5.end << '\n';
       };
%%

void demo::pairs::Parser::error(const Span&, const std::string& message) {
  std::cout << message << '\n';
}
