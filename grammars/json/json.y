// JSON, as RFC 8259 defines it. The lines that name a dialect are for grammars/Dialects.cmake.

%require "3.8"
%define api.prefix {json_}
%define api.token.raw
%expect 0

%token String "string" Number "number" True "true" False "false" Null "null"
%token LeftBrace "{" RightBrace "}" LeftBracket "[" RightBracket "]" Comma "," Colon ":"

%%

//:document: %empty | value ; // in jsonc

value
  : "string" | "number" | "true" | "false" | "null"
  | "{" "}"
  | "{" members "}"
  | "[" "]"
  | "[" elements "]"
//:  | "{" members "," "}" | "[" elements "," "]" // in jsonc
  ;

members
  : "string" ":" value
  | members "," "string" ":" value
  ;

elements
  : value
  | elements "," value
  ;
