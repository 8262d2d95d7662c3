%token NUM "number"
%%
sum: term | sum '+' term | sum '-' term;
term: NUM | '(' sum ')';
