#include "automata/SymbolSet.h"

#include "automata/Text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace emend::inline automata_impl {
namespace {

using namespace std::string_view_literals;

struct NamedClass {
  WordView name;
  /// The letter of its escape, if it has one.
  Symbol letter;
  /// The first and last symbol of each range.
  WordView bounds;
};

constexpr std::array<NamedClass, 13> namedClasses{{
    {U"alnum", noSymbol, U"09AZaz"},
    {U"alpha", noSymbol, U"AZaz"},
    {U"blank", noSymbol, U"\t\t  "},
    {U"cntrl", noSymbol, U"\0\x1F\x7F\x7F"sv},
    {U"digit", 'd', U"09"},
    {U"graph", noSymbol, U"!~"},
    {U"lower", noSymbol, U"az"},
    {U"print", noSymbol, U" ~"},
    {U"punct", noSymbol, U"!/:@[`{~"},
    {U"space", 's', U"\t\r  "},
    {U"upper", noSymbol, U"AZ"},
    {U"word", 'w', U"09AZ__az"},
    {U"xdigit", noSymbol, U"09AFaf"},
}};

SymbolSet membersOf(const NamedClass& named) {
  SymbolSet set;
  for (std::size_t index = 0; index < named.bounds.size(); index += 2)
    set.push_back({named.bounds[index], named.bounds[index + 1]});
  return set;
}

SymbolSet only(Symbol symbol) {
  return {{symbol, symbol}};
}

bool isAlphanumeric(Symbol symbol) {
  return SymbolRange{'0', '9'}.contains(symbol) || SymbolRange{'a', 'z'}.contains(symbol | 0x20);
}

/// Reads `count` hexadecimal digits, or any number of them in braces.
Result<SymbolSet> readHexadecimal(PatternCursor& cursor, std::size_t count, std::size_t begin) {
  const bool braced = cursor.skip(U"{");
  const WordView rest = cursor.text.substr(cursor.position);
  if (braced)
    count = rest.find('}');
  const std::string digits = utf8OfWord(rest.substr(0, count));
  std::uint32_t value = 0;
  const auto [end, error] =
      std::from_chars(digits.data(), digits.data() + digits.size(), value, 16);
  if (error != std::errc() || end != digits.data() + digits.size() || digits.size() != count ||
      value > lastSymbol)
    return PatternCursor::errorAt(begin, "malformed hexadecimal escape");
  cursor.position += count + braced;
  return only(value);
}

/// Reads a character or an escape.
Result<SymbolSet> readElement(PatternCursor& cursor) {
  const std::size_t begin = cursor.position;
  if (!cursor.skip(U"\\"))
    return only(cursor.text[cursor.position++]);
  if (cursor.atEnd())
    return PatternCursor::errorAt(begin, "nothing follows the backslash");
  const Symbol letter = cursor.text[cursor.position++];
  if (!isAlphanumeric(letter))
    return only(letter);
  if (letter == 'x' || letter == 'u')
    return readHexadecimal(cursor, letter == 'x' ? 2 : 4, begin);
  if (const std::size_t index = U"tnvfr"sv.find(letter); index != WordView::npos)
    return only(static_cast<Symbol>('\t' + index));
  for (const NamedClass& named : namedClasses)
    if (named.letter == (letter | 0x20))
      return letter == named.letter ? membersOf(named) : complement(membersOf(named));
  return PatternCursor::errorAt(begin, "unsupported escape " +
                                           quotedExcerpt(utf8OfWord(cursor.text.substr(begin, 2))));
}

Result<SymbolSet> readNamedClass(PatternCursor& cursor) {
  for (const NamedClass& named : namedClasses)
    if (cursor.skip(Word(U"[:").append(named.name) + U":]"))
      return membersOf(named);
  return PatternCursor::errorAt(cursor.position, "unknown character class");
}

/// Reads a named class, an element or a range, within brackets.
Result<SymbolSet> readMember(PatternCursor& cursor) {
  if (cursor.sees(U"[:"))
    return readNamedClass(cursor);
  const std::size_t begin = cursor.position;
  Result<SymbolSet> first = readElement(cursor);
  const auto isSingle = [](const SymbolSet& set) { return set == only(set[0].first); };
  if (!first || !isSingle(*first) || cursor.sees(U"-]") || !cursor.skip(U"-") || cursor.atEnd())
    return first;
  Result<SymbolSet> last = readElement(cursor);
  if (!last)
    return last;
  if (!isSingle(*last))
    return PatternCursor::errorAt(begin, "a range cannot end in a class");
  if (last->front().first < first->front().first)
    return PatternCursor::errorAt(begin, "the range runs backwards");
  return SymbolSet{{first->front().first, last->front().first}};
}

std::string spellSymbol(Symbol symbol) {
  if (symbol > ' ' && symbol < 0x7F)
    return std::string(!isAlphanumeric(symbol), '\\') + static_cast<char>(symbol);
  std::array<char, 8> digits{};
  char* end = std::to_chars(digits.begin(), digits.end(), std::uint32_t{symbol}, 16).ptr;
  return "\\x{" + std::string(digits.begin(), end) + '}';
}

} // namespace

SymbolSet merged(SymbolSet set) {
  std::sort(set.begin(), set.end(), [](SymbolRange a, SymbolRange b) { return a.first < b.first; });
  SymbolSet result;
  for (const SymbolRange range : set) {
    if (result.empty() || result.back().last + 1 < range.first)
      result.push_back(range);
    result.back().last = std::max(result.back().last, range.last);
  }
  return result;
}

SymbolSet complement(SymbolSet set) {
  SymbolSet result;
  Symbol next = 0;
  for (const SymbolRange range : merged(std::move(set))) {
    if (next < range.first)
      result.push_back({next, range.first - 1});
    next = range.last + 1;
  }
  if (next <= lastSymbol)
    result.push_back({next, lastSymbol});
  return result;
}

Result<SymbolSet> readSymbolSet(PatternCursor& cursor) {
  const std::size_t begin = cursor.position;
  if (cursor.skip(U"."))
    return SymbolSet{{0, lastSymbol}};
  if (!cursor.skip(U"["))
    return readElement(cursor);
  const bool negated = cursor.skip(U"^");
  SymbolSet set;
  do {
    if (cursor.atEnd())
      return PatternCursor::errorAt(begin, "'[' is not closed");
    Result<SymbolSet> member = readMember(cursor);
    if (!member)
      return member;
    set.insert(set.end(), member->begin(), member->end());
  } while (!cursor.skip(U"]"));
  return negated ? complement(std::move(set)) : merged(std::move(set));
}

std::string spellRange(SymbolRange range) {
  if (range.first == range.last)
    return spellSymbol(range.first);
  if (range == SymbolRange{0, lastSymbol})
    return ".";
  return '[' + spellSymbol(range.first) + '-' + spellSymbol(range.last) + ']';
}

} // namespace emend::inline automata_impl
