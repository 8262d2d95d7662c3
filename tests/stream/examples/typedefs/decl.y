/* yacc.c compiled as C++, for a scrap of C: `a * b;` declares b if a is a type, and else multiplies. */
%require "3.8"
%define api.pure full
%define api.value.type {const char*}
%param {Unit& unit}

%code requires {
struct Unit;
}
%code provides {
int yylex(YYSTYPE* value, Unit& unit);
void defineType(Unit& unit, const char* name);
}
%code {
#include <cstdio>
static void yyerror(Unit&, const char* message) {
  std::puts(message);
}
static const char* shown(const char* name) {
  return name != nullptr ? name : "?";
}
}

%token NAME TYPE_NAME TYPEDEF "typedef" INT "int"

%%
unit: %empty | unit statement ';';
statement: "typedef" type NAME { defineType(unit, shown($3)); }
         | type '*' NAME { std::printf("declare %s\n", shown($3)); }
         | NAME '*' NAME { std::printf("multiply %s and %s\n", shown($1), shown($3)); };
type: "int" | TYPE_NAME;
