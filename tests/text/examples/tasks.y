%token NAME NUMBER TASK "task" REPEAT "repeat" SKIP "skip" NEWLINE INDENT DEDENT
%%
tasks: %empty | tasks "task" NAME block;
block: ':' NEWLINE INDENT steps DEDENT;
steps: step | steps step;
step: "skip" NEWLINE | NAME '(' numbers ')' NEWLINE | "repeat" NUMBER block;
numbers: NUMBER | numbers ',' NUMBER;
