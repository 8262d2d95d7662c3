// The tokens of C, in every dialect.

#include "c/Scanner.h"

#include "lexing/KnownLines.h"
#include "lexing/Lookalikes.h"

#include <algorithm>

namespace emend::c {

Diagnostic lexerError(std::size_t begin, std::size_t end, std::string text, std::string message,
                      std::string code) {
  const TextRange range{static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
  return {.code = std::move(code),
          .message = std::move(message),
          .range = range,
          .fix = TextEdit{range, std::move(text)}};
}

void Scanner::replaceLineComment(std::string_view text, std::size_t begin, std::size_t end) {
  std::string content(text.substr(begin + 2, end - begin - 2));
  for (std::size_t at = 0; (at = content.find("*/", at)) != content.npos;)
    content.insert(++at, " ");
  errors.push_back(lexerError(begin, end, "/*" + content + " */", "a comment with '//' needs C99"));
}

void Scanner::checkSeparators(std::string_view text, std::size_t begin, std::size_t end) {
  if (dialect_.since(2023))
    return;
  std::string digits(text.substr(begin, end - begin));
  std::erase(digits, '\'');
  errors.push_back(lexerError(begin, end, std::move(digits), "digit separators need C23"));
}

void Scanner::replaceNoBreakSpaces(std::string_view text, std::size_t begin, std::size_t end) {
  const std::string_view run = text.substr(begin, end - begin);
  errors.push_back(lexerError(begin, end, withAscii(run), oddSpaceMessage(run)));
}

std::size_t Scanner::endOfRawString(std::string_view text, std::size_t quote) {
  constexpr std::size_t longestDelimiter = 16;
  const std::string_view head = text.substr(quote + 1, longestDelimiter + 1);
  const std::size_t length = head.find_first_of("() \\\t\v\f\r\n");
  if (!dialect_.isGnu || !dialect_.since(1999) || length == head.npos || head[length] != '(' ||
      failuresLeft_ == 0)
    return 0;
  const std::string closer = ")" + std::string(head.substr(0, length)) + '"';
  const std::size_t end = text.find(closer, quote + length + 2);
  failuresLeft_ -= end == text.npos ? 1 : 0;
  return end == text.npos ? 0 : end + closer.size();
}

std::size_t Scanner::scanDirective(Scan& scan, std::size_t offset) {
  const char first = scan.text[offset];
  return run(scan, offset + (first == '#' ? 1 : first == '%' ? 2 : 3), true);
}

std::size_t Scanner::run(Scan& scan, std::size_t offset, bool inDirective) {
  const std::string_view text = scan.text;
  const unsigned char* const limit = scan.at(text.size());
  const unsigned char* cursor = scan.at(offset);
  const unsigned char* marker = cursor;
  KnownLines known(scan, dialect_.signature());
  for (;;) {
    const unsigned char* const start = cursor;
    TokenKind kind = unknownToken;
    /*!re2c
      re2c:api:style = free-form;
      re2c:define:YYCTYPE = "unsigned char";
      re2c:define:YYCURSOR = cursor;
      re2c:define:YYMARKER = marker;
      re2c:yyfill:enable = 0;
      re2c:sentinel = 0;

      line_end = "\r\n" | [\r\n];
      splice = "\\" [ \t]* line_end;
      digit = [0-9];
      hex = [0-9a-fA-F];

      // The letters of C17's Annex D in UTF-8, less those that are invisible or pass for
      // punctuation. The two joiners count after a letter of a script that needs them.
      tail = [\x80-\xBF];
      wide_letter = "\xC2" [\xA8\xAA\xAD\xAF\xB2\xB3\xB5\xB7-\xBA\xBC-\xBE]
        | "\xC3" (tail \ [\x97\xB7]) | "\xCD" (tail \ [\xBE]) | [\xC4-\xCC\xCE-\xDF] tail
        | "\xE0" [\xA0-\xBF] tail
        | "\xE1" ((tail \ [\x9A\xA0]) tail | "\x9A" (tail \ [\x80]) | "\xA0" (tail \ [\x8E]))
        | "\xE2" ([\x82-\x85\x92\x93\xB0-\xB7\xBA-\xBF] tail | "\x80\xBF" | "\x81" [\x80\x94\xB0-\xBF]
            | "\x86" [\x80-\x8F] | "\x91" [\xA0-\xBF] | "\x9D" [\xB6-\xBF] | "\x9E" [\x80-\x93])
        | "\xE3" ("\x80" [\x84-\x87\xA1-\xAF\xB1-\xBF] | [\x81-\xBF] tail)
        | [\xE4-\xEC] tail tail | "\xED" [\x80-\x9F] tail
        | "\xEF" ([\xA4-\xB3\xB5\xB6\xB8\xBA\xBE] tail | "\xB4" [\x80-\xBD] | "\xB7" [\x80-\x8F\xB0-\xBF]
            | "\xB9" (tail \ [\x85\x86]) | "\xBB" [\x80-\xBE] | "\xBC" [\xA1-\xBA\xBF]
            | "\xBD" [\x81-\x9A\x9F-\xBF] | "\xBF" [\x80-\xBC])
        | [\xF0-\xF3] tail tail tail;
      joiner = "\xE2\x80" [\x8C\x8D];
      wide_digit = "\xEF\xBC" [\x90-\x99];
      letter = [a-zA-Z_$] | wide_letter joiner? | "\\u" hex{4} | "\\U" hex{8};

      long = "l" | "L" | "ll" | "LL" | "wb" | "WB";
      integer_suffix = ('u' long? | long 'u'?)? [ijIJ]?;
      integer = ([1-9] digit* | "0" [0-7]* | '0x' hex+ | '0b' [01]+) integer_suffix;
      exponent = [+-]? digit+;
      floating_suffix =
        [ijIJ]? ([flqwdFLQWD] | 'f' ("16" | "32" | "64" | "128") "x"? | 'd' [fdlFDL])? [ijIJ]?;
      floating = ((digit* "." digit+ | digit+ ".") ('e' exponent)? | digit+ 'e' exponent
          | '0x' (hex* "." hex+ | hex+ "."?) 'p' exponent) floating_suffix;
      // The same with C23's separators. Where there is none, the rules above win.
      digits = digit ("'"? digit)*;
      hexes = hex ("'"? hex)*;
      separated_number =
        ([1-9] ("'"? digit)* | "0" ("'"? [0-7])* | '0x' hexes | '0b' [01] ("'"? [01])*) integer_suffix
        | ((digits? "." digits | digits ".") ('e' [+-]? digits)? | digits 'e' [+-]? digits
          | '0x' (hexes? "." hexes | hexes "."?) 'p' [+-]? digits) floating_suffix;
      number_like = "."? digit ([0-9a-zA-Z_.] | [eEpP] [+-])*;

      escape = "\\" [^\x00] | splice;
      string = ("u8" | [uUL])? ["] ([^"\\\r\n\x00] | escape)* ["];
      character = ("u8" | [uUL])? ['] ([^'\\\r\n\x00] | escape)+ ['];

      "\x00" {
        if (start == limit) {
          known.finish();
          return text.size();
        }
        cursor = scan.addStray(start);
        continue;
      }
      [ \t\v\f]+ { continue; }
      "\xC2\xA0" ([ \t]* "\xC2\xA0")* {
        known.spoil();
        replaceNoBreakSpaces(text, scan.offsetOf(start), scan.offsetOf(cursor));
        continue;
      }
      [\r\n] [ \t\r\n]* {
        if (inDirective)
          return scan.offsetOf(start);
        cursor = known.skip(cursor);
        continue;
      }
      "//" ([^\r\n\x00] | splice)* {
        if (*cursor == 0)
          cursor = scan.at(endOfLine(text, scan.offsetOf(cursor)));
        if (!dialect_.sinceOrGnu(1999)) {
          known.spoil();
          replaceLineComment(text, scan.offsetOf(start), scan.offsetOf(cursor));
        }
        continue;
      }
      "/*" {
        const std::size_t end = commentsClose_ ? text.find("*/", scan.offsetOf(cursor)) : text.npos;
        commentsClose_ = end != text.npos;
        cursor = commentsClose_ ? scan.at(end + 2) : scan.addUnclosed(start);
        continue;
      }
      splice {
        known.spoil();
        if (!inDirective && start > scan.at(0) && start[-1] > ' ' && *cursor > ' ')
          splitTokens.push_back(scan.offsetOf(start));
        continue;
      }
      "#" | "%:" | "?" "?=" {
        const std::size_t place = scan.offsetOf(start);
        if (!inDirective && (scan.tokens.empty() || breaksLine(text, scan.tokens.back().end, place))) {
          known.finish();
          return place;
        }
        goto suspect;
      }

      "_Alignas" { kind = Alignas; goto since2011; }
      "_Alignof" { kind = Alignof; goto since2011; }
      "__alignof" "__"? { kind = Alignof; goto done; }
      "_Atomic" { kind = Atomic; goto since2011; }
      "_Bool" { kind = Bool; goto since1999; }
      "_Complex" | "_Imaginary" | "__complex" "__"? { kind = Complex; goto done; }
      "_Generic" { kind = Generic; goto since2011; }
      "_Noreturn" { kind = Noreturn; goto since2011; }
      "_Static_assert" { kind = StaticAssert; goto since2011; }
      "_Thread_local" { kind = ThreadLocal; goto since2011; }
      "__thread" { kind = ThreadLocal; goto done; }
      "__imag" "__"? { kind = Imaginary; goto done; }
      "__int128" | "__auto_type" { kind = ExtendedType; goto done; }
      "__label__" { kind = LocalLabel; goto done; }
      "__real" "__"? { kind = Real; goto done; }
      "asm" { kind = dialect_.isGnu ? Asm : Name; goto done; }
      "__asm" "__"? { kind = Asm; goto done; }
      "auto" { kind = Auto; goto done; }
      "break" { kind = Break; goto done; }
      "case" { kind = Case; goto done; }
      "char" { kind = Char; goto done; }
      "const" | "__const" "__"? { kind = Const; goto done; }
      "continue" { kind = Continue; goto done; }
      "default" { kind = Default; goto done; }
      "do" { kind = Do; goto done; }
      "double" { kind = Double; goto done; }
      "else" { kind = Else; goto done; }
      "enum" { kind = Enum; goto done; }
      "extern" { kind = Extern; goto done; }
      "float" { kind = Float; goto done; }
      "for" { kind = For; goto done; }
      "goto" { kind = Goto; goto done; }
      "if" { kind = If; goto done; }
      "inline" { kind = dialect_.sinceOrGnu(1999) ? Inline : Name; goto done; }
      "__inline" "__"? { kind = Inline; goto done; }
      "int" { kind = Int; goto done; }
      "long" { kind = Long; goto done; }
      "register" { kind = Register; goto done; }
      "restrict" { kind = dialect_.since(1999) ? Restrict : Name; goto done; }
      "__restrict" "__"? { kind = Restrict; goto done; }
      "return" { kind = Return; goto done; }
      "short" { kind = Short; goto done; }
      "signed" | "__signed" "__"? { kind = Signed; goto done; }
      "sizeof" { kind = Sizeof; goto done; }
      "static" { kind = Static; goto done; }
      "struct" { kind = Struct; goto done; }
      "switch" { kind = Switch; goto done; }
      "typedef" { kind = Typedef; goto done; }
      "typeof" { kind = dialect_.sinceOrGnu(2023) ? Typeof : Name; goto done; }
      "__typeof" "_unqual"? "__"? { kind = Typeof; goto done; }
      "union" { kind = Union; goto done; }
      "unsigned" { kind = Unsigned; goto done; }
      "void" { kind = Void; goto done; }
      "volatile" | "__volatile" "__"? { kind = Volatile; goto done; }
      "while" { kind = While; goto done; }

      // Legal names, but more often slips.
      "and" | "or" | "not" | "elif" | "elseif" | "include" | "define" { kind = Name; goto suspect; }
      letter (letter | digit | wide_digit)* { kind = Name; goto done; }
      integer | floating { kind = Number; goto done; }
      separated_number {
        known.spoil();
        checkSeparators(text, scan.offsetOf(start), scan.offsetOf(cursor));
        kind = Number;
        goto done;
      }
      ("u8" | [uUL])? "R" ["] {
        known.spoil();
        const std::size_t end = endOfRawString(text, scan.offsetOf(cursor) - 1);
        cursor = end > 0 ? scan.at(end) : cursor - 1;
        kind = end > 0 ? String : Name;
        goto done;
      }
      character { kind = Character; goto done; }
      string {
        kind = String;
        if (isWordByte(static_cast<char>(*cursor)) || *cursor == '%' || *cursor == '\\')
          goto suspect;
        goto done;
      }

      "(" { kind = LeftParenthesis; goto done; }
      ")" { kind = RightParenthesis; goto done; }
      "[" | "<:" { kind = LeftBracket; goto done; }
      "]" | ":>" { kind = RightBracket; goto done; }
      "{" | "<%" { kind = LeftBrace; goto done; }
      "}" | "%>" { kind = RightBrace; goto done; }
      ";" { kind = Semicolon; goto done; }
      "," { kind = Comma; goto done; }
      ":" { kind = Colon; goto done; }
      "?" { kind = Question; goto done; }
      "." { kind = Dot; goto done; }
      "->" { kind = Arrow; goto done; }
      "..." { kind = Ellipsis; goto done; }
      "+" { kind = Plus; goto done; }
      "-" { kind = Minus; goto done; }
      "*" { kind = Star; goto done; }
      "/" { kind = Slash; goto done; }
      "%" { kind = Percent; goto done; }
      "++" { kind = Increment; goto done; }
      "--" { kind = Decrement; goto done; }
      "&" { kind = Ampersand; goto done; }
      "|" { kind = Bar; goto done; }
      "^" { kind = Caret; goto done; }
      "~" { kind = Tilde; goto done; }
      "<<" { kind = ShiftLeft; goto done; }
      ">>" { kind = ShiftRight; goto done; }
      "!" { kind = Not; goto done; }
      "&&" { kind = And; goto done; }
      "||" { kind = Or; goto done; }
      "==" { kind = Equal; goto done; }
      "!=" { kind = NotEqual; goto done; }
      "<" { kind = Less; goto done; }
      "<=" { kind = LessEqual; goto done; }
      ">" { kind = Greater; goto done; }
      ">=" { kind = GreaterEqual; goto done; }
      "=" { kind = Assign; goto done; }
      "+=" { kind = PlusAssign; goto done; }
      "-=" { kind = MinusAssign; goto done; }
      "*=" { kind = StarAssign; goto done; }
      "/=" { kind = SlashAssign; goto done; }
      "%=" { kind = PercentAssign; goto done; }
      "&=" { kind = AmpersandAssign; goto done; }
      "|=" { kind = BarAssign; goto done; }
      "^=" { kind = CaretAssign; goto done; }
      "<<=" { kind = ShiftLeftAssign; goto done; }
      ">>=" { kind = ShiftRightAssign; goto done; }

      // Trigraphs, which C23 drops.
      "?" "?(" { kind = LeftBracket; goto trigraph; }
      "?" "?)" { kind = RightBracket; goto trigraph; }
      "?" "?<" { kind = LeftBrace; goto trigraph; }
      "?" "?>" { kind = RightBrace; goto trigraph; }
      "?" "?-" { kind = Tilde; goto trigraph; }
      "?" "?!" { kind = Bar; goto trigraph; }
      "?" "?!=" { kind = BarAssign; goto trigraph; }
      "?" "?!" "?" "?!" { kind = Or; goto trigraph; }
      "?" "?'" { kind = Caret; goto trigraph; }
      "?" "?'=" { kind = CaretAssign; goto trigraph; }

      // No legal program holds any of these, and each is one slip.
      number_like | "''" | "\\" [!-~] { goto suspect; }
      "=<" | "=>" | "<>" | "===" | "!==" | [<>!=] " =" { goto suspect; }
      "*/" {
        if (*cursor != '*' && *cursor != '/')
          goto suspect;
        --cursor;
        kind = Star;
        goto done;
      }
      ["'] { cursor = scan.addLoneQuote(start, {"//", "/*"}); continue; }
      * { cursor = scan.addStray(start); continue; }
    */
  trigraph:
    kind = dialect_.year < 2023 ? kind : unknownToken;
    goto done;
  since1999:
    kind = dialect_.sinceOrGnu(1999) ? kind : unknownToken;
    goto done;
  since2011:
    kind = dialect_.sinceOrGnu(2011) ? kind : unknownToken;
    goto done;
  suspect:
    scan.suspects.push_back(scan.offsetOf(start));
  done:
    scan.add(kind, start, cursor);
  }
}

} // namespace emend::c
