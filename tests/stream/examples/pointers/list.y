// lalr1.cc with a union, values that own memory, and no locations.
%require "3.8"
%language "c++"
%define api.prefix {list}
%param {Words& words}

%code requires {
#include <string>
struct Words;
}
%code provides {
int listlex(list::parser::value_type* value, Words& words);
void release(std::string* word);
}
%code {
#include <iostream>
}

%union { std::string* word; }
%token <word> WORD
%destructor { release($$); } <word>

%%
list: '[' words ']';
words: word | words ',' word;
word: WORD { std::cout << "word " << ($1 ? *$1 : "made up") << '\n'; release($1); };
%%

void list::parser::error(const std::string& message) {
  std::cout << message << '\n';
}
