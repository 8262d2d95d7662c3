#include "Lexer.h"

calc::parser::symbol_type calc::Lexer::next() {
  for (;;) {
    const char* const start = cursor_;
    location_.step();
    const auto here = [&] { return location_ += static_cast<int>(cursor_ - start); };
    /*!re2c
      re2c:api:style = free-form;
      re2c:define:YYCTYPE = "unsigned char";
      re2c:define:YYCURSOR = cursor_;
      re2c:yyfill:enable = 0;

      "\x00"     { --cursor_; return parser::make_YYEOF(location_); }
      "\n"       { location_.lines(); continue; }
      [ \t]+ | "#" [^\n\x00]* { here(); continue; }
      "print"    { return parser::make_PRINT(here()); }
      "+"        { return parser::make_PLUS(here()); }
      "*"        { return parser::make_TIMES(here()); }
      "("        { return parser::make_OPEN(here()); }
      ")"        { return parser::make_CLOSE(here()); }
      ";"        { return parser::make_SEMICOLON(here()); }
      [0-9]{1,9} { return parser::make_NUMBER(std::stoi(std::string(start, cursor_)), here()); }
      [0-9]+     { throw parser::syntax_error(here(), "the number is too large"); }
      [a-z]+     { return parser::make_NAME(std::make_unique<std::string>(start, cursor_), here()); }
      *          { return parser::make_YYUNDEF(here()); }
    */
  }
}
