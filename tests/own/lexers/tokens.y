/* Any tokens in any order, for the lexers in this folder. */
%token A B C D NUMBER IDENT STRING IF WHILE INDENT DEDENT
%%
all: %empty | all one;
one: A | B | C | D | NUMBER | IDENT | STRING | IF | WHILE | INDENT | DEDENT
   | '(' | ')' | '{' | '}' | ';' | '\n';
