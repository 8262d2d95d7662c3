// A small language for the tool that emend_add_tool makes.
%define api.token.raw
%token NUMBER "number" PRINT "print" PLUS "+" OPEN "(" CLOSE ")" SEMICOLON ";"
%left "+"
%%
program: %empty | program statement ;
statement: "print" sum ";" ;
sum: "number" | "(" sum ")" | sum "+" sum ;
