%token <int> NUM "number"
%token <int> NAME
%token LET "let" ARROW SECRET
%left '+'
%%
statement: "let" NAME ARROW sum | sum;
sum: sum '+' sum | '(' sum ')' | "number" | NAME | SECRET;
