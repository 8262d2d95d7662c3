#include "c/Usage.h"

#include "c/Names.h"

#include <bit>
#include <cstring>
#include <utility>

namespace emend::c {
namespace {

/// Reads both ends of a name, which tell nearly all of a file's names apart.
std::size_t hashOf(std::string_view name) {
  std::uint64_t head = 0;
  std::uint64_t tail = 0;
  if (name.size() >= sizeof head) {
    std::memcpy(&head, name.data(), sizeof head);
    std::memcpy(&tail, name.data() + name.size() - sizeof tail, sizeof tail);
  } else {
    for (const char byte : name)
      head = head << 8 | static_cast<unsigned char>(byte);
  }
  constexpr std::uint64_t odd = 0x9E3779B97F4A7C15;
  return static_cast<std::size_t>(((head * odd ^ tail) + name.size()) * odd >> 32);
}

constexpr bool isOnlyBinary(TokenKind kind) {
  return isOperator(kind) && !startsOperand(kind) && kind != Assign;
}

} // namespace

Survey::Survey(const Scan& scan)
    : scan_(scan), tokens_(scan.tokens), links_(tokens_.size()),
      lastNames_(std::bit_ceil(tokens_.size() / 4 + 1)) {
  struct Opener {
    std::uint32_t index;
    Surplus before;
  };
  std::vector<Opener> open;
  for (std::uint32_t index = 0; index < tokens_.size(); ++index) {
    const TokenKind kind = tokens_[index].kind;
    if (isName(kind)) {
      // Only a token that ends in `)` holds more than its name.
      const std::string_view written = spellingAt(index);
      const std::size_t hash = hashOf(written.back() == ')' ? wordAt(index) : written);
      links_[index] = std::exchange(lastNames_[hash & (lastNames_.size() - 1)], index + 1);
    } else if (kind >= LeftParenthesis && kind <= RightBrace) {
      if (kind == LeftParenthesis)
        open.push_back({index, surplus_});
      surplus_.of(kind) += depthChange(kind);
      if (kind == RightParenthesis && !open.empty()) {
        const Opener& opener = open.back();
        if (opener.before.square == surplus_.square && opener.before.curly == surplus_.curly)
          links_[opener.index] = index + 1;
        open.pop_back();
      }
    }
  }
}

std::string_view Survey::wordAt(std::size_t index) const {
  const std::string_view written = spellingAt(index);
  std::size_t end = 1;
  while (end < written.size() && (mayBeInWord(written[end]) || written[end] == '\\'))
    ++end;
  return written.substr(0, end);
}

bool Survey::startsLine(std::size_t index) const {
  return index == 0 || index >= size() ||
         breaksLine(scan_.text, tokens_[index - 1].end, tokens_[index].begin);
}

std::size_t Survey::indentation(std::size_t index) const {
  constexpr std::size_t reach = 200;
  constexpr std::size_t tabWidth = 8;
  if (index >= size())
    return 0;
  std::size_t begin = tokens_[index].begin;
  const std::size_t limit = begin - std::min(begin, reach);
  while (begin > limit && !isLineEnd(scan_.text[begin - 1]))
    --begin;
  std::size_t width = 0;
  for (; begin < tokens_[index].begin && isBlank(scan_.text[begin]); ++begin)
    width += scan_.text[begin] == '\t' ? tabWidth - width % tabWidth : 1;
  return width;
}

bool Survey::startsNewStatement(std::size_t index) const {
  constexpr std::size_t reach = 200;
  if (index == 0 || !startsLine(index))
    return false;
  std::size_t first = index - 1;
  for (int depth = 0; first > 0 && first + reach > index; --first) {
    depth += (kindAt(first) == RightParenthesis) - (kindAt(first) == LeftParenthesis);
    const TokenKind before = kindAt(first - 1);
    if (depth <= 0 && before != RightParenthesis && precedesStatement(before))
      break;
  }
  return indentation(index) <= indentation(first);
}

const Usage& Survey::usageAt(std::size_t index) {
  // A chain is this long only for a common name, of which a sample tells enough.
  constexpr int longestChain = 256;
  const std::string_view name = wordAt(index);
  const auto [entry, isNew] = usages_.try_emplace(name);
  std::uint32_t next = isNew ? lastNames_[hashOf(name) & (lastNames_.size() - 1)] : 0;
  for (int left = longestChain; next > 0 && left > 0; next = links_[next - 1], --left)
    if (const std::string_view other = spellingAt(next - 1);
        other.starts_with(name) && (other.size() == name.size() || wordAt(next - 1) == name))
      count(next - 1, entry->second);
  // A slip next to a name may make one use look ordinary. That is no evidence against many others.
  constexpr unsigned many = 8;
  Usage& usage = entry->second;
  if (usage.odd >= many * (usage.asVariable + usage.asFunction + usage.asOperand))
    usage.asVariable = usage.asFunction = usage.asOperand = 0;
  return usage;
}

void Survey::count(std::size_t index, Usage& usage) const {
  const TokenKind previous = kindAt(index - 1);
  if (takesTag(previous) || previous == Goto)
    return;
  const bool isMacroLike = looksLikeMacro(wordAt(index));
  if (isAny(previous, Dot, Arrow)) {
    usage.asVariable += isMacroLike ? 0 : 1;
    return;
  }
  const std::size_t end = afterArguments(index);
  const bool hasArguments = end > index + 1;
  const TokenKind next = kindAt(end);
  const TokenKind beyond = kindAt(end + 1);
  const bool endsLine = startsLine(end);
  const bool followsType = isType(previous) || previous == Star;
  const bool followsOperand = isAtom(previous) || previous == RightBracket;

  if (!hasArguments) {
    const bool isStored = next == Assign || (next == LeftBracket && beyond != RightBracket);
    const bool isUsed = isAny(next, Dot, Arrow) || next > Assign ||
                        (isAny(next, Increment, Decrement) && beyond != Name) ||
                        (isStored && !followsOperand && previous != RightParenthesis);
    const bool isDeclared = followsType && !isMacroLike && kindAt(index) == Name &&
                            isAny(next, Semicolon, Comma, RightParenthesis, LeftBracket) &&
                            (next != RightParenthesis || beyond != LeftParenthesis);
    usage.asVariable += (isUsed && !endsLine) || isDeclared;
    const bool declares =
        next == Name
            ? !endsLine && isAny(beyond, Semicolon, Comma, RightParenthesis, Assign, LeftBracket)
            : next == Star && (isAny(beyond, Star, RightParenthesis) ||
                               (beyond == Name && !isOperator(previous)));
    // In `void (API *f)(void)` it only looks like one.
    const bool isInDeclarator = previous == LeftParenthesis && beyond == Name &&
                                kindAt(end + 2) == RightParenthesis &&
                                kindAt(end + 3) == LeftParenthesis;
    usage.asType += declares && !followsType && !followsOperand && !isInDeclarator;
    usage.odd += isInDeclarator;
  } else if (followsType && !isMacroLike) {
    const TokenKind first = kindAt(index + 2);
    usage.asFunction += isSpecifier(first) && isAny(next, Semicolon, LeftBrace);
    usage.asFunction += isSpecifier(first) && endsLine && previous != TypeName;
    usage.asFunction += isSpecifier(first) && end > index + 4;
  }

  const bool followsOperator = (isOperator(previous) && previous != Star) ||
                               isAny(previous, Return, Case, Question, LeftBracket) ||
                               (hasArguments && isAny(previous, LeftParenthesis, Comma));
  const bool endsValue = isAny(next, Semicolon, RightParenthesis, Comma, RightBracket, Colon);
  usage.asOperand += (followsOperator && endsValue) || (isOnlyBinary(next) && !endsLine);

  const bool wordFollows = next >= Name && next < LeftParenthesis;
  if (precedesStatement(previous) || (previous == Name && startsLine(index))) {
    usage.terminated += next == Semicolon && (hasArguments || previous != RightParenthesis);
    usage.bare += next == RightBrace || (endsLine && (wordFollows || next == endToken));
  }
  // A word that is doubled is no evidence for itself.
  if (next == Name && spellingAt(end) == spellingAt(index))
    return;
  usage.odd += followsOperand || wordFollows ||
               (previous == RightParenthesis && isAny(next, Semicolon, LeftBrace) && !hasArguments);
  usage.besideString += previous == String || next == String;
}

} // namespace emend::c
