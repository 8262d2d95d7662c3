// The tokens of JSON, as RFC 8259 defines them.

#include "json/Scanner.h"

namespace emend::json {

std::size_t scanSound(Scan& scan, std::size_t offset) {
  const unsigned char* const limit = scan.at(scan.text.size());
  const unsigned char* cursor = scan.at(offset);
  const unsigned char* marker = cursor;
  for (;;) {
    const unsigned char* const start = cursor;
    TokenKind kind = unknownToken;
    // No token holds a NUL, so the one after the text ends every match.
    /*!re2c
      re2c:api:style = free-form;
      re2c:define:YYCTYPE = "unsigned char";
      re2c:define:YYCURSOR = cursor;
      re2c:define:YYMARKER = marker;
      re2c:yyfill:enable = 0;

      tail = [\x80-\xBF];
      wide = [\xC2-\xDF] tail | "\xE0" [\xA0-\xBF] tail | [\xE1-\xEC\xEE\xEF] tail tail
        | "\xED" [\x80-\x9F] tail | "\xF0" [\x90-\xBF] tail tail | [\xF1-\xF3] tail tail tail
        | "\xF4" [\x80-\x8F] tail tail;
      escape = "\\" (["\\/bfnrt] | "u" [0-9a-fA-F]{4});

      [ \t\r\n]+ { continue; }
      "{" { scan.add(LeftBrace, start, cursor); continue; }
      "}" { scan.add(RightBrace, start, cursor); continue; }
      "[" { scan.add(LeftBracket, start, cursor); continue; }
      "]" { scan.add(RightBracket, start, cursor); continue; }
      "," { scan.add(Comma, start, cursor); continue; }
      ":" { scan.add(Colon, start, cursor); continue; }
      ["] ([\x20-\x7F] \ ["\\] | wide | escape)* ["] { kind = String; goto value; }
      "-"? ("0" | [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)? { kind = Number; goto value; }
      "true" { kind = True; goto value; }
      "false" { kind = False; goto value; }
      "null" { kind = Null; goto value; }
      * { return scan.offsetOf(start); }
    */
  value:
    switch (*cursor) {
    case ':':
      if (kind != String)
        scan.suspects.push_back(scan.offsetOf(start));
      break;
    case ',': case ']': case '}': case ' ': case '\t': case '\r': case '\n':
      break;
    default:
      if (cursor != limit)
        return scan.offsetOf(start);
    }
    scan.add(kind, start, cursor);
  }
}

} // namespace emend::json
