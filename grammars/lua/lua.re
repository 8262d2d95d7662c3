// The tokens of Lua 5.1 to 5.5 and of LuaJIT, all together. Dialects.h tells them apart.

#include "lua/Scanner.h"

#include "lexing/KnownLines.h"
#include "lexing/Lookalikes.h"
#include "support/Utf8.h"

#include <algorithm>
#include <unordered_map>

namespace emend::lua {
namespace {

/// Finds where long brackets close, in time linear in the text even if none does.
class LongBrackets {
public:
  explicit LongBrackets(std::string_view text) : text_(text) {}

  /// The offset after the first closer with `level` equals signs, or npos.
  std::size_t close(std::size_t offset, std::size_t level) {
    if (searchedToEnd_ && lastCloser_[level] < offset)
      return text_.npos;
    for (offset = text_.find(']', offset); offset != text_.npos; offset = text_.find(']', offset + 1)) {
      const std::size_t last = text_.find_first_not_of('=', offset + 1);
      if (last == text_.npos || text_[last] != ']')
        continue;
      if (last - offset - 1 == level)
        return last + 1;
      if (!searchedToEnd_)
        lastCloser_[last - offset - 1] = offset;
    }
    searchedToEnd_ = true;
    return text_.npos;
  }

private:
  std::string_view text_;
  bool searchedToEnd_ = false;
  /// By level. Complete once a search has failed.
  std::unordered_map<std::size_t, std::size_t> lastCloser_;
};

/// LuaJIT takes every byte beyond ASCII for a letter. Spaces and marks are left out here, since
/// they come from a word processor far more often than anyone means them as part of a name.
std::size_t endOfWideName(std::string_view text, std::size_t offset) {
  while (offset < text.size()) {
    const Utf8Character character = decodeUtf8(text, offset);
    const bool isWide = character.valid && character.code >= 0xAA &&
                        lookalikeAt(text.substr(offset)).length == 0;
    if (!isWide && !isWordByte(text[offset]))
      break;
    offset += character.length;
  }
  return offset;
}

} // namespace

/*!re2c
  re2c:api:style = free-form;
  re2c:define:YYCTYPE = "unsigned char";
  re2c:define:YYCURSOR = cursor;
  re2c:define:YYMARKER = marker;
  re2c:yyfill:enable = 0;
  re2c:sentinel = 0;

  space = [ \t\v\f\r\n];
  digit = [0-9];
  hex = [0-9a-fA-F];
*/

std::size_t stringLength(std::string_view text) {
  for (std::size_t end = 1; end < text.size() && !isLineEnd(text[end]); ++end) {
    if (text[end] == text[0])
      return end + 1;
    if (text[end] != '\\')
      continue;
    const std::string_view escaped = text.substr(++end, 2);
    if (escaped == "\r\n" || escaped == "\n\r")
      ++end;
    else if (escaped.starts_with('z'))
      end = std::min(text.size(), text.find_first_not_of(" \t\v\f\r\n", end + 1)) - 1;
  }
  return 0;
}

bool isEscape(std::string_view text) {
  const auto* cursor = reinterpret_cast<const unsigned char*>(text.data());
  const unsigned char* marker = cursor;
  /*!re2c
    [abfnrtvz"'\\\r\n] | "x" hex{2} | digit{1,2} | [01] digit{2} | "2" [0-4] digit | "25" [0-5]
    | "u{" ("0"* (hex{1,7} | [1-7] hex{7})) "}" { return true; }
    digit{3} { return false; }
    * { return false; }
  */
}

std::vector<TextRange> scanFrom(Scan& scan, std::size_t offset, bool hasWideNames) {
  std::vector<TextRange> noBreakSpaces;
  const std::string_view text = scan.text;
  const unsigned char* const limit = scan.at(text.size());
  const unsigned char* cursor = scan.at(offset);
  const unsigned char* marker = cursor;
  LongBrackets brackets(text);
  KnownLines known(scan, hasWideNames ? 1 : 0);
  bool foreignCommentsClose = true;
  for (;;) {
    const unsigned char* const start = cursor;
    TokenKind kind = unknownToken;
    /*!re2c
      exponent = [+-]? digit+;
      decimal = (digit+ ("." digit*)? | "." digit+) ('e' exponent)?;
      number = decimal | '0x' (hex+ ("." hex*)? | "." hex+) ('p' exponent)?;
      jit_number = number 'i' | (digit+ | '0x' hex+ | '0b' [01]+) ('ll' | 'ull' | 'llu')
        | '0b' [01]+ 'i'?;
      number_like = "."? digit ([0-9a-wyzA-WYZ_.] | [eE] [+-])* | "."? digit [0-9a-zA-Z_.]*
        | '0x' ([0-9a-zA-Z_.] | [pP] [+-])*;

      "\x00" {
        if (start == limit) {
          known.finish();
          return noBreakSpaces;
        }
        cursor = scan.addStray(start);
        continue;
      }
      [ \t\v\f]+ { continue; }
      [\r\n] space* { cursor = known.skip(cursor); continue; }
      "\xC2\xA0" ([ \t]* "\xC2\xA0")* {
        known.spoil();
        noBreakSpaces.push_back({scan.offsetOf(start), scan.offsetOf(cursor)});
        continue;
      }
      "--" { cursor = scan.at(endOfLine(text, scan.offsetOf(cursor))); continue; }
      "--[" "="* "[" {
        const std::size_t end = brackets.close(scan.offsetOf(cursor), cursor - start - 4);
        cursor = end == text.npos ? scan.addUnclosed(start) : scan.at(end);
        continue;
      }
      "[" "="* "[" {
        const std::size_t end = brackets.close(scan.offsetOf(cursor), cursor - start - 2);
        if (end == text.npos) {
          cursor = scan.addUnclosed(start);
          continue;
        }
        cursor = scan.at(end);
        kind = String;
        goto done;
      }
      ["] [^"\\\r\n\x00]* ["] | ['] [^'\\\r\n\x00]* ['] { goto string; }
      ["'] {
        const std::string_view rest = text.substr(scan.offsetOf(start));
        const std::size_t length = stringLength(rest);
        if (length == 0) {
          cursor = scan.addLoneQuote(start, {"--", "[[", "[=", "/*"});
          continue;
        }
        cursor = start + length;
        scan.markNext();
        goto string;
      }

      "and" { kind = And; goto done; }
      "break" { kind = Break; goto notable; }
      "do" { kind = Do; goto done; }
      "else" { kind = Else; goto done; }
      "else" / " if" { kind = Else; goto suspect; }
      "elseif" { kind = Elseif; goto done; }
      "end" { kind = End; goto done; }
      "false" { kind = False; goto done; }
      "for" { kind = For; goto done; }
      "function" { kind = Function; goto done; }
      "goto" { kind = Goto; goto notable; }
      "if" { kind = If; goto done; }
      "in" { kind = In; goto done; }
      "local" { kind = Local; goto done; }
      "nil" { kind = Nil; goto done; }
      "not" { kind = Not; goto done; }
      "or" { kind = Or; goto done; }
      "repeat" { kind = Repeat; goto done; }
      "return" { kind = Return; goto done; }
      "then" { kind = Then; goto done; }
      "true" { kind = True; goto done; }
      "until" { kind = Until; goto done; }
      "while" { kind = While; goto done; }
      // Legal names, but more often slips that the cost table makes dear.
      "adn" | "nad" | "AND" | "And" | "OR" | "Or" { kind = Name; goto suspect; }
      "global" { kind = Name; goto notable; }
      [a-zA-Z_] [a-zA-Z_0-9]* { kind = Name; goto done; }
      decimal { kind = Number; goto done; }
      number | jit_number { kind = Number; goto notable; }

      "(" { kind = LeftParenthesis; goto done; }
      ")" { kind = RightParenthesis; goto done; }
      "[" { kind = LeftBracket; goto done; }
      "]" { kind = RightBracket; goto done; }
      "{" { kind = LeftBrace; goto done; }
      "}" { kind = RightBrace; goto done; }
      "," { kind = Comma; goto done; }
      ";" { kind = Semicolon; goto notable; }
      ":" { kind = Colon; goto done; }
      "::" { kind = DoubleColon; goto notable; }
      "." { kind = Dot; goto done; }
      ".." { kind = Concatenate; goto done; }
      "..." { kind = Ellipsis; goto notable; }
      "=" { kind = Assign; goto done; }
      "==" { kind = Equal; goto done; }
      "~=" { kind = NotEqual; goto done; }
      "<" { kind = Less; goto notable; }
      "<=" { kind = LessEqual; goto done; }
      ">" { kind = Greater; goto done; }
      ">=" { kind = GreaterEqual; goto done; }
      "+" { kind = Plus; goto done; }
      "-" { kind = Minus; goto done; }
      "*" { kind = Star; goto done; }
      "/" { kind = Slash; goto done; }
      "//" { kind = DoubleSlash; scan.markNext(); goto suspect; }
      "%" { kind = Percent; goto done; }
      "^" { kind = Caret; goto done; }
      "#" { kind = Hash; goto done; }
      "#" / " " { kind = Hash; goto suspect; }
      "&" { kind = Ampersand; goto notable; }
      "|" { kind = Bar; goto notable; }
      "~" { kind = Tilde; goto notable; }
      "<<" { kind = ShiftLeft; goto notable; }
      ">>" { kind = ShiftRight; goto notable; }

      // No legal program holds any of these, and each is one slip.
      number_like | "\\" [!-~] { goto suspect; }
      "!" | "!=" | "!==" | "===" | "<>" | "=<" | "=>" | "&&" | "||" | "**" | "++" { goto suspect; }
      ([-+*/%] | "..") "=" { goto suspect; }
      "/*" {
        const std::size_t end = foreignCommentsClose ? text.find("*/", scan.offsetOf(cursor)) : text.npos;
        foreignCommentsClose = end != text.npos;
        if (foreignCommentsClose)
          cursor = scan.at(end + 2);
        goto suspect;
      }
      * {
        const std::size_t begin = scan.offsetOf(start);
        const std::size_t end = hasWideNames ? endOfWideName(text, begin) : begin;
        cursor = end == begin ? scan.addStray(start) : scan.at(end);
        if (end == begin)
          continue;
        if (scan.tokens.empty() || scan.tokens.back().end != begin ||
            !isLetter(text[scan.tokens.back().begin]))
          scan.add(Name, start, cursor);
        if (scan.notables.empty() || scan.notables.back() + 1 != scan.tokens.size())
          scan.notables.push_back(static_cast<std::uint32_t>(scan.tokens.size() - 1));
        scan.tokens.back().kind = Name;
        scan.tokens.back().end = scan.offsetOf(cursor);
        continue;
      }
    */
  notable:
    scan.markNext();
    goto done;
  string:
    kind = String;
    if (!isWordByte(static_cast<char>(*cursor)))
      goto done;
  suspect:
    scan.suspects.push_back(scan.offsetOf(start));
  done:
    scan.add(kind, start, cursor);
  }
}

} // namespace emend::lua
