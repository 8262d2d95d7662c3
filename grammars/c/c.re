// The tokens of C17 with GNU extensions.

#include "c/Scanner.h"

namespace emend::c {

std::size_t Scanner::scanDirective(Scan& scan, std::size_t offset) {
  return run(scan, offset + (scan.text[offset] == '#' ? 1 : 2), true);
}

std::size_t Scanner::run(Scan& scan, std::size_t offset, bool inDirective) {
  const std::string_view text = scan.text;
  const unsigned char* const limit = scan.at(text.size());
  const unsigned char* cursor = scan.at(offset);
  const unsigned char* marker = cursor;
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

      // The letters of C17's Annex D in UTF-8, less those that pass for spaces or punctuation.
      tail = [\x80-\xBF];
      wide_letter = "\xC2" [\xAA\xB2\xB3\xB5\xB7\xB9\xBA] | "\xC3" (tail \ [\x97\xB7])
        | "\xCD" (tail \ [\xBE]) | [\xC4-\xCC\xCE-\xDF] tail | "\xE0" [\xA0-\xBF] tail
        | "\xE1" (tail \ [\x9A]) tail | "\xE2" ([\x82-\x85\xB0-\xB7\xBA-\xBF] tail | "\x81" [\xB0-\xBF])
        | "\xE3" [\x81-\xBF] tail | [\xE4-\xEC] tail tail | "\xED" [\x80-\x9F] tail
        | "\xEF" [\xA4-\xBA\xBE] tail | [\xF0-\xF3] tail tail tail;
      letter = [a-zA-Z_$] | wide_letter | "\\u" hex{4} | "\\U" hex{8};

      long = "l" | "L" | "ll" | "LL";
      integer = ([1-9] digit* | "0" [0-7]* | '0x' hex+ | '0b' [01]+)
        ('u' long? | long 'u'?)? [ijIJ]?;
      exponent = [+-]? digit+;
      floating = ((digit* "." digit+ | digit+ ".") ('e' exponent)? | digit+ 'e' exponent
          | '0x' (hex* "." hex+ | hex+ "."?) 'p' exponent)
        [ijIJ]? ([flqwdFLQWD] | 'f' ("16" | "32" | "64" | "128") "x"? | 'd' [fdlFDL])? [ijIJ]?;
      number_like = "."? digit ([0-9a-zA-Z_.] | [eEpP] [+-])*;

      escape = "\\" [^\x00] | splice;
      string = ("u8" | [uUL])? ["] ([^"\\\r\n\x00] | escape)* ["];
      character = ("u8" | [uUL])? ['] ([^'\\\r\n\x00] | escape)+ ['];

      "\x00" {
        if (start == limit)
          return text.size();
        cursor = scan.addStray(start);
        continue;
      }
      [ \t\v\f]+ { continue; }
      "\xC2\xA0" { scan.skipNoBreakSpace(start); continue; }
      [\r\n] [ \t\r\n]* { if (inDirective) return scan.offsetOf(start); continue; }
      "//" ([^\r\n\x00] | splice)* {
        if (*cursor == 0)
          cursor = scan.at(endOfLine(text, scan.offsetOf(cursor)));
        continue;
      }
      "/*" {
        const std::size_t end = commentsClose_ ? text.find("*/", scan.offsetOf(cursor)) : text.npos;
        commentsClose_ = end != text.npos;
        cursor = commentsClose_ ? scan.at(end + 2) : scan.addUnclosed(start);
        continue;
      }
      splice {
        sawSplitToken_ |= !inDirective && start > scan.at(0) && start[-1] > ' ' && *cursor > ' ';
        continue;
      }
      "#" | "%:" {
        const std::size_t place = scan.offsetOf(start);
        if (!inDirective && (scan.tokens.empty() || breaksLine(text, scan.tokens.back().end, place)))
          return place;
        goto suspect;
      }

      "_Alignas" { kind = Alignas; goto done; }
      "_Alignof" | "__alignof" "__"? { kind = Alignof; goto done; }
      "_Atomic" { kind = Atomic; goto done; }
      "_Bool" { kind = Bool; goto done; }
      "_Complex" | "_Imaginary" | "__complex" "__"? { kind = Complex; goto done; }
      "_Generic" { kind = Generic; goto done; }
      "_Noreturn" { kind = Noreturn; goto done; }
      "_Static_assert" { kind = StaticAssert; goto done; }
      "_Thread_local" | "__thread" { kind = ThreadLocal; goto done; }
      "__imag" "__"? { kind = Imaginary; goto done; }
      "__int128" | "__auto_type" { kind = ExtendedType; goto done; }
      "__label__" { kind = LocalLabel; goto done; }
      "__real" "__"? { kind = Real; goto done; }
      "asm" | "__asm" "__"? { kind = Asm; goto done; }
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
      "inline" | "__inline" "__"? { kind = Inline; goto done; }
      "int" { kind = Int; goto done; }
      "long" { kind = Long; goto done; }
      "register" { kind = Register; goto done; }
      "restrict" | "__restrict" "__"? { kind = Restrict; goto done; }
      "return" { kind = Return; goto done; }
      "short" { kind = Short; goto done; }
      "signed" | "__signed" "__"? { kind = Signed; goto done; }
      "sizeof" { kind = Sizeof; goto done; }
      "static" { kind = Static; goto done; }
      "struct" { kind = Struct; goto done; }
      "switch" { kind = Switch; goto done; }
      "typedef" { kind = Typedef; goto done; }
      "typeof" | "__typeof" "__"? { kind = Typeof; goto done; }
      "union" { kind = Union; goto done; }
      "unsigned" { kind = Unsigned; goto done; }
      "void" { kind = Void; goto done; }
      "volatile" | "__volatile" "__"? { kind = Volatile; goto done; }
      "while" { kind = While; goto done; }

      // Legal names, but more often slips.
      "and" | "or" | "not" | "elif" | "elseif" | "include" | "define" { kind = Name; goto suspect; }
      letter (letter | digit)* { kind = Name; goto done; }
      integer | floating { kind = Number; goto done; }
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
  suspect:
    scan.suspects.push_back(scan.offsetOf(start));
  done:
    scan.add(kind, start, cursor);
  }
}

} // namespace emend::c
