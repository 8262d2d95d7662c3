#include "Lexer.h"

namespace toy {

Parser::symbol_type Lexer::next() {
  constexpr std::ptrdiff_t longestMendableString = 1000;
  const char* const limit = text_.data() + text_.size();
  const char* start = nullptr;
  const char* marker = nullptr;
  const auto range = [&] {
    return Range{static_cast<std::uint32_t>(start - text_.data()),
                 static_cast<std::uint32_t>(cursor_ - text_.data())};
  };
  const auto spelling = [&] { return std::string_view(start, cursor_); };

  for (;;) {
    start = cursor_;
    /*!re2c
      re2c:api:style = free-form;
      re2c:define:YYCTYPE = "unsigned char";
      re2c:define:YYCURSOR = cursor_;
      re2c:define:YYMARKER = marker;
      re2c:define:YYLIMIT = limit;
      re2c:yyfill:enable = 0;
      re2c:eof = 0;

      letter = [A-Za-z_];
      digit = [0-9];
      noBreakSpace = "\xC2\xA0";
      quoted = ["] ([^"\\\r\n] | "\\" [^\r\n])*;

      ([ \t\f\v\r\n] | noBreakSpace)+ | "//" [^\r\n]* { continue; }

      "function" { return Parser::make_FUNCTION(range()); }
      "var"      { return Parser::make_VAR(range()); }
      "if"       { return Parser::make_IF(range()); }
      "else"     { return Parser::make_ELSE(range()); }
      "while"    { return Parser::make_WHILE(range()); }
      "return"   { return Parser::make_RETURN(range()); }
      "break"    { return Parser::make_BREAK(range()); }
      "continue" { return Parser::make_CONTINUE(range()); }
      "true"     { return Parser::make_TRUE(range()); }
      "false"    { return Parser::make_FALSE(range()); }
      "int"      { return Parser::make_INT(range()); }
      "bool"     { return Parser::make_BOOL(range()); }
      "string"   { return Parser::make_STRING(range()); }
      "||"       { return Parser::make_OR(range()); }
      "&&"       { return Parser::make_AND(range()); }
      "=="       { return Parser::make_EQUAL(range()); }
      "!="       { return Parser::make_NOT_EQUAL(range()); }
      "<="       { return Parser::make_LESS_OR_EQUAL(range()); }
      ">="       { return Parser::make_GREATER_OR_EQUAL(range()); }

      [-+*/%<>!=(){}[\],:;]    { return Parser::symbol_type(*start, range()); }
      letter (letter | digit)* { return Parser::make_NAME(spelling(), range()); }
      digit+                   { return Parser::make_NUMBER(spelling(), range()); }
      quoted ["]               { return Parser::make_TEXT(spelling(), range()); }
      $                        { return Parser::make_YYEOF(range()); }

      // After a quote that nothing closes, the line is read as code, so that a repair can close
      // the string within it. A very long line would be thousands of errors, so it stays one token.
      quoted {
        if (cursor_ - start <= longestMendableString)
          cursor_ = start + 1;
        return Parser::make_YYUNDEF(range());
      }

      // A whole character of UTF-8, or any other byte. An escape stays whole, so that what is
      // left of an unclosed string never opens another.
      [\xC2-\xF4] [\x80-\xBF]{1,3} | "\\" ["\\] | [^] { return Parser::make_YYUNDEF(range()); }
    */
  }
}

} // namespace toy
