// The tokens of JSON, as RFC 8259 defines them.

#include "json/Scanner.h"

namespace emend::json {
namespace {

/// Reads the token at `cursor`, and moves past it unless it is unknown.
[[gnu::always_inline]] inline TokenKind readToken(const unsigned char*& cursor) {
  const unsigned char* const start = cursor;
  const unsigned char* marker = cursor;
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

    "{" { return LeftBrace; }
    "}" { return RightBrace; }
    "[" { return LeftBracket; }
    "]" { return RightBracket; }
    "," { return Comma; }
    ":" { return Colon; }
    ["] ([\x20-\x7F] \ ["\\] | wide | escape)* ["] { return String; }
    "-"? ("0" | [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)? { return Number; }
    "true" { return True; }
    "false" { return False; }
    "null" { return Null; }
    * { cursor = start; return unknownToken; }
  */
}

} // namespace

Token tokenAt(const Scan& scan, std::size_t offset) {
  const unsigned char* cursor = scan.at(offset);
  const TokenKind kind = readToken(cursor);
  return {.kind = kind, .begin = static_cast<std::uint32_t>(offset), .end = scan.offsetOf(cursor)};
}

Soundness scanPlainly(Scan& scan, Comments comments) {
  const unsigned char* const limit = scan.at(scan.text.size());
  Soundness soundness = Soundness::Sound;
  TokenKind previous = endToken;
  std::ptrdiff_t depth = 0;
  for (const unsigned char* cursor = scan.at(0);;) {
    while (*cursor <= ' ' && isJsonSpace(static_cast<char>(*cursor)))
      ++cursor;
    const unsigned char* const start = cursor;
    const TokenKind kind = readToken(cursor);
    switch (kind) {
    case unknownToken:
      if (start == limit)
        return depth >= deepNesting ? Soundness::Suspect : soundness;
      if (comments == Comments::Allowed)
        cursor += commentLength(scan.text.substr(scan.offsetOf(start)));
      if (cursor == start)
        return Soundness::Unreadable;
      continue;
    case LeftBrace:
    case LeftBracket:
      ++depth;
      break;
    case RightBrace:
    case RightBracket:
      --depth;
      break;
    case Colon:
      if (previous != String)
        soundness = Soundness::Suspect;
      break;
    case String:
    case Number:
    case True:
    case False:
    case Null:
      switch (*cursor) {
      case ',': case ':': case ']': case '}': case ' ': case '\t': case '\r': case '\n': case '/':
      case '\0':
        break;
      default:
        if (kind != String && !isOneOf(static_cast<char>(*cursor), "\"[{"))
          return Soundness::Unreadable;
        soundness = Soundness::Suspect;
      }
      break;
    default:
      break;
    }
    scan.add(kind, start, cursor);
    previous = kind;
  }
}

std::size_t commentLength(std::string_view text) {
  if (text.starts_with("//"))
    return endOfLine(text, 0);
  const std::size_t end = text.starts_with("/*") ? text.find("*/", 2) : text.npos;
  return end == text.npos ? 0 : end + 2;
}

} // namespace emend::json
