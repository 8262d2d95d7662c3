// The tokens of Python.

#include "lexing/Lookalikes.h"
#include "python/Scanner.h"
#include "support/Characters.h"
#include "support/Utf8.h"

#include <cstring>

namespace emend::python {

/*!include:re2c "unicode_categories.re" */

/*!re2c
  re2c:api:style = free-form;
  re2c:define:YYCTYPE = "unsigned char";
  re2c:define:YYCURSOR = cursor;
  re2c:define:YYMARKER = marker;
  re2c:yyfill:enable = 0;
  re2c:yych:conversion = 1;
  re2c:sentinel = 0;

  word = [a-zA-Z0-9_];
  lineEnd = "\r\n" | [\r\n];
  quote = ["'];

  digits = [0-9] ("_"? [0-9])*;
  integer = [1-9] ("_"? [0-9])* | "0" ("_"? "0")* | '0b' ("_"? [01])+ | '0o' ("_"? [0-7])+
          | '0x' ("_"? [0-9a-fA-F])+;
  exponent = 'e' [+-]? digits;
  fraction = (digits? "." digits | digits ".") exponent? | digits exponent;
*/

// Each release of Unicode adds letters, so this rejects only what is known to be something else.
std::size_t nameCharacterLength(const char* place, bool isFirst) {
  const char* cursor = place;
  const char* marker = place;
  /*!local:re2c
    re2c:encoding:utf8 = 1;

    oddLetter = [\u1885\u1886\u2118\u212E];
    oddFollower = [\u00B7\u0387\u1369-\u1371\u19DA\u200C\u200D\u30FB\uFF65];
    other = Pd | Ps | Pe | Pi | Pf | Po | S | Z | Cc | Cf | Co | Me | No | [\U0001F300-\U0001FAFF];

    oddLetter { return static_cast<std::size_t>(cursor - place); }
    oddFollower | Mn | Mc | Nd | Pc { return isFirst ? 0 : static_cast<std::size_t>(cursor - place); }
    other { return 0; }
    [^] { return static_cast<std::size_t>(cursor - place); }
    * { return 0; }
  */
}

/// For a name that reaches a byte outside ASCII at `cursor`.
Scanner::Place Scanner::scanWideName(Place begin, Place cursor) {
  for (std::size_t length = 1; length > 0; cursor += length) {
    if (static_cast<unsigned char>(*cursor) < 0x80)
      length = isWordByte(*cursor) ? 1 : 0;
    else if (dialect_.coding == Coding::Utf8)
      length = nameCharacterLength(cursor, cursor == begin);
    else
      length = pairLength(cursor);
  }
  const bool isName = cursor != begin;
  if (!isName)
    cursor += strayLength(text_.substr(offsetOf(begin)));
  add(isName ? TokenKind{Name} : unknownToken, begin, cursor);
  return cursor;
}

namespace {

/// True if a keyword that may directly follow a number starts the text, as in `1if x else 2`.
bool startsWithOperatorWord(std::string_view text) {
  for (const std::string_view word : {"and", "else", "for", "if", "in", "is", "not", "or"})
    if (text.starts_with(word))
      return true;
  return false;
}

} // namespace

void Scanner::scanTokens(Place cursor) {
  const Place end = text_.data() + text_.size();
  Place marker = cursor;
  while (!isStopped_) {
    while (*cursor == ' ')
      ++cursor;
    const Place begin = cursor;
    TokenKind kind = unknownToken;
    /*!local:re2c
      [ \t\f]+ { continue; }
      "#" {
        cursor += std::strcspn(cursor, "\r\n");
        if (!strings_.empty() && dialect_.version < 12)
          goto token;
        continue;
      }
      lineEnd { cursor = breakLine(cursor); continue; }
      "\\" lineEnd { if (cursor == end) { cursor = begin + 1; goto token; } continue; }
      "\x00" { if (begin == end) return; goto token; }

      "False" { kind = False; goto word; }
      "None" { kind = None; goto word; }
      "True" { kind = True; goto word; }
      "and" { kind = And; goto word; }
      "as" { kind = As; goto word; }
      "async" { kind = Async; goto word; }
      "await" { kind = Await; goto word; }
      "else" { kind = Else; goto word; }
      "for" { kind = For; goto word; }
      "from" { kind = From; goto word; }
      "if" { kind = If; goto word; }
      "in" { kind = In; goto word; }
      "is" { kind = Is; goto word; }
      "lambda" { kind = Lambda; goto word; }
      "not" { kind = Not; goto word; }
      "or" { kind = Or; goto word; }
      "yield" { kind = Yield; goto word; }

      "assert" { kind = Assert; goto statement; }
      "break" { kind = Break; goto statement; }
      "class" { kind = Class; goto statement; }
      "continue" { kind = Continue; goto statement; }
      "def" { kind = Def; goto statement; }
      "del" { kind = Del; goto statement; }
      "elif" { kind = Elif; goto statement; }
      "except" { kind = Except; goto statement; }
      "finally" { kind = Finally; goto statement; }
      "global" { kind = Global; goto statement; }
      "import" { kind = Import; goto statement; }
      "nonlocal" { kind = Nonlocal; goto statement; }
      "pass" { kind = Pass; goto statement; }
      "raise" { kind = Raise; goto statement; }
      "return" { kind = Return; goto statement; }
      "try" { kind = Try; goto statement; }
      "while" { kind = While; goto statement; }
      "with" { kind = With; goto statement; }

      "case" { kind = softKeyword(Case, cursor); goto word; }
      "match" { kind = softKeyword(Match, cursor); goto word; }
      "type" { kind = softKeyword(Type, cursor); goto word; }

      [a-zA-Z_] word* { kind = Name; goto word; }
      [\x80-\xFF] { cursor = scanWideName(begin, begin); continue; }

      integer | fraction { kind = Number; goto number; }
      (digits | fraction) 'j' { kind = Imaginary; goto number; }

      ('r' | 'u' | 'b' | 'br' | 'rb')? quote { cursor = scanString(begin); continue; }
      ('f' | 'fr' | 'rf') quote { cursor = startFormat(FormatStart, begin); continue; }
      ('t' | 'tr' | 'rt') quote { cursor = startFormat(TemplateStart, begin); continue; }

      "(" { kind = LeftParenthesis; open_ += '('; goto token; }
      "[" { kind = LeftBracket; open_ += '['; goto token; }
      "{" { kind = LeftBrace; open_ += '{'; goto token; }
      ")" { kind = RightParenthesis; close('('); goto token; }
      "]" { kind = RightBracket; close('['); goto token; }
      "}" {
        kind = RightBrace;
        if (!isInField()) {
          close('{');
          goto token;
        }
        open_.pop_back();
        add(kind, begin, cursor);
        cursor = scanFormat(cursor);
        continue;
      }
      ":" "="? {
        if (!isInField()) {
          kind = cursor - begin == 1 ? Colon : Walrus;
          goto token;
        }
        open_.back() = specifier;
        add(FormatColon, begin, begin + 1);
        cursor = scanFormat(begin + 1);
        continue;
      }
      "!" [rsa] {
        if (isInField() && !isWordByte(*cursor))
          kind = Conversion;
        else
          cursor = begin + 1;
        goto token;
      }

      "," { kind = Comma; goto token; }
      ";" { kind = Semicolon; goto token; }
      "." { kind = Dot; goto token; }
      "..." { kind = Ellipsis; goto token; }
      "->" { kind = Arrow; goto token; }
      "=" { kind = Assign; goto token; }
      "==" { kind = Equal; goto token; }
      "!=" { kind = NotEqual; goto token; }
      "<" { kind = Less; goto token; }
      "<=" { kind = LessEqual; goto token; }
      ">" { kind = Greater; goto token; }
      ">=" { kind = GreaterEqual; goto token; }
      "+" { kind = Plus; goto token; }
      "-" { kind = Minus; goto token; }
      "*" { kind = Star; goto token; }
      "**" { kind = DoubleStar; goto token; }
      "/" { kind = Slash; goto token; }
      "//" { kind = DoubleSlash; goto token; }
      "%" { kind = Percent; goto token; }
      "@" { kind = At; goto token; }
      "&" { kind = Ampersand; goto token; }
      "|" { kind = Bar; goto token; }
      "^" { kind = Caret; goto token; }
      "~" { kind = Tilde; goto token; }
      "<<" { kind = ShiftLeft; goto token; }
      ">>" { kind = ShiftRight; goto token; }
      "+=" { kind = PlusAssign; goto token; }
      "-=" { kind = MinusAssign; goto token; }
      "*=" { kind = StarAssign; goto token; }
      "**=" { kind = DoubleStarAssign; goto token; }
      "/=" { kind = SlashAssign; goto token; }
      "//=" { kind = DoubleSlashAssign; goto token; }
      "%=" { kind = PercentAssign; goto token; }
      "@=" { kind = AtAssign; goto token; }
      "&=" { kind = AmpersandAssign; goto token; }
      "|=" { kind = BarAssign; goto token; }
      "^=" { kind = CaretAssign; goto token; }
      "<<=" { kind = ShiftLeftAssign; goto token; }
      ">>=" { kind = ShiftRightAssign; goto token; }

      // No program has these marks side by side, so each can be one piece of damage.
      "&&" | "||" | "===" | "!==" | "<>" | ">>>" { goto token; }
      * { goto token; }
    */
  number:
    if (isWordByte(*cursor) && !startsWithOperatorWord(text_.substr(offsetOf(cursor)))) {
      kind = unknownToken;
      while (isWordByte(*cursor))
        ++cursor;
    }
    goto token;
  statement:
    if (!open_.empty())
      startStatement(begin, cursor);
  word:
    if (static_cast<unsigned char>(*cursor) >= 0x80 &&
        (dialect_.coding != Coding::Utf8 || nameCharacterLength(cursor, false) > 0)) {
      cursor = scanWideName(begin, cursor);
      continue;
    }
  token:
    add(kind, begin, cursor);
  }
}

} // namespace emend::python
