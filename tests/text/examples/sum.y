/* Sums, for a pure parser with a reentrant scanner. Only its tables and token codes are used. */
%define api.pure full
%token NUMBER
%%
sum: term | sum '+' term;
term: NUMBER | '(' sum ')';
