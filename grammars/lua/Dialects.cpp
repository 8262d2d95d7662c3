#include "lua/Dialects.h"

#include "lua/Scanner.h"

#include <algorithm>
#include <array>

namespace emend::lua {
namespace {

using enum Dialect;

constexpr Dialects jit = only(Jit) | only(JitWith52);
constexpr Dialects since54 = only(Lua54) | only(Lua55);
constexpr Dialects since53 = only(Lua53) | since54;
constexpr Dialects since52 = only(Lua52) | since53;
constexpr Dialects every = 0xFF;

class Tokens {
public:
  explicit Tokens(const Scan& scan) : scan_(scan) {}

  /// endToken past either end.
  TokenKind kind(std::size_t index) const {
    return index < scan_.tokens.size() ? scan_.tokens[index].kind : endToken;
  }
  bool is(std::size_t index, std::initializer_list<int> kinds) const {
    return std::find(kinds.begin(), kinds.end(), kind(index)) != kinds.end();
  }

  /// Whether what comes before may end a statement or open a block.
  bool mayStartStatement(std::size_t index) const {
    return is(index - 1, {endToken,     unknownToken, Name,      Number,      String,
                          Nil,          True,         False,     Ellipsis,    RightParenthesis,
                          RightBracket, RightBrace,   Semicolon, DoubleColon, Do,
                          Then,         Else,         End,       Repeat,      Break}) ||
           (kind(index - 1) == Greater && endsAttribute(index - 1)) ||
           (kind(index - 1) == Star && is(index - 2, {Global, Greater}));
  }

  /// LuaJIT takes `goto` for a keyword only here.
  bool startsJump(std::size_t index) const {
    return is(index + 1, {Name, Goto}) && mayStartStatement(index);
  }

  /// Lua 5.5 takes `global` for a keyword only here.
  bool startsDeclaration(std::size_t index) const {
    return scan_.spelling(scan_.tokens[index]) == "global" &&
           is(index + 1, {Name, Less, Star, Function}) && mayStartStatement(index);
  }

  /// Whether the name is the last so far of those that `local` declares.
  bool isDeclared(std::size_t index) const {
    // Lua allows 200 local names, which bounds the search.
    for (int names = 0; names < 200 && kind(index) == Name; ++names, index -= 2)
      if (kind(index - 1) != Comma)
        return is(index - 1, {Local, Global});
    // Before a comma, a `>` can only end the attribute of an earlier name.
    return kind(index) == Greater;
  }

  /// Whether the `)` ends the parameters of a function.
  bool endsParameters(std::size_t index) const {
    while (is(--index, {Name, Goto, Comma, Ellipsis})) {
    }
    if (kind(index) != LeftParenthesis)
      return false;
    while (is(--index, {Name, Goto, Dot, Colon})) {
    }
    return kind(index) == Function;
  }

private:
  bool endsAttribute(std::size_t index) const {
    return kind(index - 1) == Name && kind(index - 2) == Less && isDeclared(index - 3);
  }

  const Scan& scan_;
};

Dialects dialectsOfNumber(std::string_view number) {
  const char base = number.size() > 2 && number[0] == '0' ? number[1] : '0';
  if (isOneOf(number.back(), "iIlLuU") || isOneOf(base, "bB"))
    return jit;
  // Lua 5.1 ends a hexadecimal number at a point or a sign.
  return isOneOf(base, "xX") && number.find_first_of(".+-") != number.npos ? since52 | jit : every;
}

Dialects dialectsOfString(std::string_view string) {
  if (string[0] == '[' || string.find('\\') == string.npos)
    return every;
  Dialects dialects = 0;
  for (std::size_t index = 0; index < dialectCount; ++index)
    if (const auto dialect = static_cast<Dialect>(index);
        findBadEscapeIn(dialect, string) == string.npos)
      dialects |= only(dialect);
  return dialects;
}

} // namespace

std::size_t findBadEscapeIn(Dialect dialect, std::string_view string, std::size_t offset) {
  const Dialects is = only(dialect);
  for (; (offset = string.find('\\', offset)) != string.npos; offset += 2) {
    const std::string_view rest = string.substr(offset + 1);
    const bool isKnown = isEscape(rest);
    bool isLegal = isKnown;
    if (rest[0] == 'z' && dialect == Lua51)
      isLegal = !breaksLine(rest.substr(0, skipSpaces(rest, 1)));
    else if (dialect == Lua51)
      isLegal = isKnown || !isDigit(rest[0]);
    else if (isOneOf(rest[0], "xz"))
      isLegal = isKnown && dialect != Common;
    else if (rest[0] == 'u' && isKnown) {
      // Before Lua 5.4 the code must be one of Unicode's.
      const std::string_view digits = rest.substr(0, rest.find('}'));
      const std::string_view code =
          digits.substr(std::min(digits.size(), digits.find_first_not_of('0', 2)));
      const bool isUnicode = code.size() < 6 || (code.size() == 6 && code.starts_with("10"));
      isLegal = (is & (isUnicode ? since53 | jit : since54)) != 0;
    }
    if (!isLegal)
      return offset;
  }
  return string.npos;
}

bool isWindowsPath(std::string_view string) {
  const std::size_t slash = string.find('\\');
  if (slash == string.npos || slash + 2 >= string.size())
    return false;
  const std::string_view root = string.substr(1, slash - 1);
  if (root.empty()) {
    const std::size_t next = string.find('\\', 3);
    return string[2] == '\\' && next != string.npos && next > 4 &&
           std::all_of(string.begin() + 3, string.begin() + next, isWordByte) &&
           isWordByte(string[next + 1]);
  }
  const bool isDrive = root.size() >= 2 && root.back() == ':' && isLetter(root.end()[-2]) &&
                       (root.size() == 2 || !isWordByte(root.end()[-3]));
  const bool isVariable = root.size() > 3 && root.front() == '%' && root.back() == '%' &&
                          std::all_of(root.begin() + 1, root.end() - 1, isWordByte);
  const char next = string[slash + (string[slash + 1] == '\\' ? 2 : 1)];
  return (isDrive || isVariable || root == "." || root == "..") && isWordByte(next);
}

void forEachSign(const Scan& scan, const std::function<void(const Sign&)>& visit) {
  const Tokens tokens(scan);
  for (const std::size_t index : scan.notables) {
    const std::string_view written = scan.spelling(scan.tokens[index]);
    Sign sign{index, every};
    const auto suspect = [&](Dialects dialects) { sign = {index, dialects, true}; };
    switch (tokens.kind(index)) {
    case Name:
      if (!std::all_of(written.begin(), written.end(), isWordByte))
        suspect(jit);
      else if (written[0] == 'g' && tokens.startsDeclaration(index))
        sign.dialects = only(Lua55);
      break;
    case Number:
      sign.dialects = dialectsOfNumber(written);
      break;
    case String:
      // Lua 5.1 would take such a path, but drop its backslashes.
      if (const Dialects dialects = dialectsOfString(written);
          dialects != only(Lua51) || !isWindowsPath(written))
        suspect(dialects);
      break;
    case Goto:
      if (tokens.startsJump(index))
        sign.dialects = since52 | jit;
      else if (!tokens.mayStartStatement(index) ||
               tokens.is(index + 1, {Assign, Comma, Dot, Colon, LeftParenthesis, LeftBracket,
                                     LeftBrace, RightBrace, String}))
        sign.dialects = only(Lua51) | jit;
      else
        suspect(since52 | jit);
      break;
    case DoubleColon:
      suspect(since52 | jit);
      break;
    case DoubleSlash:
    case Ampersand:
    case Bar:
    case Tilde:
      suspect(since53);
      break;
    case ShiftLeft:
    case ShiftRight:
      sign.dialects = since53;
      break;
    case Less:
      if (tokens.kind(index - 1) == Local)
        sign.dialects = only(Lua55);
      else if (tokens.kind(index - 1) == Name && tokens.isDeclared(index - 1))
        suspect(since54);
      break;
    case Ellipsis:
      if (tokens.kind(index + 1) == Name && tokens.kind(index + 2) == RightParenthesis)
        suspect(only(Lua55));
      break;
    case Break:
      if (!tokens.is(index + (tokens.kind(index + 1) == Semicolon ? 2 : 1),
                     {End, Else, Elseif, Until, endToken}))
        suspect(since52 | only(JitWith52));
      break;
    case Semicolon:
      if (tokens.is(index - 1, {endToken, Semicolon, Do, Then, Else, Repeat}) ||
          (tokens.kind(index - 1) == RightParenthesis && tokens.endsParameters(index - 1)))
        suspect(since52 | only(JitWith52));
      break;
    default:
      break;
    }
    if (sign.dialects != every)
      visit(sign);
  }
}

Dialect dialectOf(std::string_view text, TextMemory* memory) {
  Scan scan(text, memory);
  scanFrom(scan, startOfCode(text), /*hasWideNames=*/true);
  std::array<std::size_t, dialectCount> objections{};
  forEachSign(scan, [&](const Sign& sign) {
    for (std::size_t index = 0; index < dialectCount; ++index)
      if ((sign.dialects & only(static_cast<Dialect>(index))) == 0)
        objections[index] += sign.mayBeSlip ? 1 : 8;
  });
  return static_cast<Dialect>(std::min_element(objections.begin(), objections.end()) -
                              objections.begin());
}

std::vector<TextRange> scanAs(Dialect dialect, Scan& scan, std::size_t offset) {
  const Dialects is = only(dialect);
  std::vector<TextRange> noBreakSpaces = scanFrom(scan, offset, /*hasWideNames=*/(is & jit) != 0);
  const Tokens tokens(scan);
  const std::size_t suspects = scan.suspects.size();
  for (const std::size_t index : scan.notables) {
    Token& token = scan.tokens[index];
    const std::string_view written = scan.spelling(token);
    if ((token.kind == Number && (dialectsOfNumber(written) & is) == 0) ||
        (token.kind == String && written[0] != '[' &&
         findBadEscapeIn(dialect, written) != written.npos)) {
      token.kind = unknownToken;
      scan.suspects.push_back(token.begin);
    } else if (token.kind == Goto) {
      if (dialect == Lua51 || ((is & jit) != 0 && !tokens.startsJump(index)))
        token.kind = Name;
    } else if (token.kind == Name && dialect == Lua55 && tokens.startsDeclaration(index)) {
      token.kind = Global;
    }
  }
  if (scan.suspects.size() > suspects) {
    std::sort(scan.suspects.begin(), scan.suspects.end());
    scan.suspects.erase(std::unique(scan.suspects.begin(), scan.suspects.end()),
                        scan.suspects.end());
  }
  return noBreakSpaces;
}

} // namespace emend::lua
