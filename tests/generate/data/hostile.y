%token A "*/ \" \\ ??/ ??= \n\033[31m"
%token B "\"]; evil [label=\"&lt;\\N"
%token <std::map<int, char>> C "]]> <a> é \0011"
%%
s: A B C '\\' '"' '\'' '\033';
