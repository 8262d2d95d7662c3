// A lost bracket can often be put back in several places, and the ranker sees only a few tokens
// around each. This looks at the whole statement that each choice leaves, and counts what is legal
// but odd in it: `len(a, b)`, a call whose result is called, a sum that is thrown away.
#include "python/Slips.h"

#include <llvm/ADT/SmallVector.h>

#include <map>

namespace emend::python {
namespace {

constexpr std::size_t longestStatement = 300;
/// The file's other calls are sought this many tokens to either side.
constexpr std::size_t reachOfCalls = 3000;

struct Word {
  TokenKind kind = endToken;
  std::string_view text;
  bool isInserted = false;
};

using Words = llvm::SmallVector<Word, 64>;

/// Bit n says that a call with n arguments is usual. Arguments with a keyword are not counted.
using Arities = std::uint32_t;

Arities aritiesOfBuiltIn(std::string_view name, bool isMethod) {
  constexpr Arities many = ~Arities{3};
  static const std::map<std::string_view, Arities> functions = {
      {"abs", 2},     {"all", 2},       {"any", 2},    {"bool", 2},       {"chr", 2},
      {"dict", 3},    {"enumerate", 6}, {"filter", 4}, {"float", 2},      {"getattr", 12},
      {"hasattr", 4}, {"input", 3},     {"int", 6},    {"isinstance", 4}, {"issubclass", 4},
      {"iter", 6},    {"len", 2},       {"list", 3},   {"map", many},     {"next", 6},
      {"ord", 2},     {"range", 14},    {"repr", 2},   {"reversed", 2},   {"round", 6},
      {"set", 3},     {"setattr", 8},   {"sorted", 2}, {"str", 2},        {"sum", 6},
      {"super", 5},   {"tuple", 3},     {"type", 10}};
  static const std::map<std::string_view, Arities> methods = {
      {"append", 2}, {"extend", 2}, {"items", 1}, {"keys", 1},  {"lower", 1},
      {"upper", 1},  {"values", 1}, {"write", 2}, {"strip", 3}, {"get", 6}};
  const auto& table = isMethod ? methods : functions;
  const auto found = table.find(name);
  return found == table.end() ? 0 : found->second;
}

bool endsValue(TokenKind kind) {
  return kind == Name || kind == String || isCloser(kind) || kind == FormatEnd;
}

/// A pair of brackets, and what stands directly in it.
struct Group {
  std::size_t opener = 0;
  std::size_t closer = 0;
  std::size_t commas = 0;
  std::size_t keywords = 0;
  bool hasOperator = false;
  /// True if its commas say nothing of the number of arguments, as in a generator.
  bool isUncountable = false;
};

/// Calls `visit` with each pair of brackets, and returns what stands outside them all.
template <typename Visit>
Group forEachGroup(std::span<const Word> words, Visit visit) {
  llvm::SmallVector<Group, 8> open(1);
  for (std::size_t index = 0; index < words.size(); ++index) {
    const TokenKind kind = words[index].kind;
    if (isOpener(kind)) {
      open.push_back({index});
    } else if (isCloser(kind) && open.size() > 1) {
      open.back().closer = index;
      visit(open.back());
      open.pop_back();
    } else {
      const bool followsValue =
          index > 0 && (endsValue(words[index - 1].kind) || words[index - 1].kind == Number);
      Group& group = open.back();
      group.commas += kind == Comma ? 1 : 0;
      group.keywords += kind == Assign ? 1 : 0;
      group.hasOperator |=
          kind == Walrus || isKeyword(kind) || (kind >= Equal && kind <= ShiftRight);
      group.isUncountable |=
          kind == For || kind == Lambda || ((kind == Star || kind == DoubleStar) && !followsValue);
    }
  }
  return open.front();
}

/// The bit for the number of a call's arguments, or 0 if the group is no call that can be counted.
Arities arityOf(std::span<const Word> words, const Group& group) {
  if (words[group.opener].kind != LeftParenthesis || group.opener == 0 || group.isUncountable ||
      words[group.opener - 1].kind != Name ||
      (group.opener > 1 && words[group.opener - 2].kind == Def))
    return 0;
  const bool endsBare = group.closer == group.opener + 1 || words[group.closer - 1].kind == Comma;
  const std::size_t count = group.commas + (endsBare ? 0 : 1);
  return Arities{1} << std::min<std::size_t>(count - std::min(count, group.keywords), 31);
}

class Weigher {
public:
  /// The statement ends before the token `end`.
  Weigher(const FailedLine& line, std::size_t end)
      : line_(line), statement_(wordsOf(line.first, end)) {
    for (std::size_t index = line.first; index < end; ++index)
      if (line.kind(index) == Name && line.kind(index + 1) == LeftParenthesis)
        seen_[line.spelling(index)] = 0;
    if (seen_.empty())
      return;
    noteCalls(wordsOf(line.first - std::min(line.first, reachOfCalls), line.first));
    noteCalls(wordsOf(end, end + reachOfCalls));
  }

  float oddnessWith(const Edit& edit) const {
    Words words = statement_;
    const auto place = words.begin() + static_cast<std::ptrdiff_t>(edit.index - line_.first);
    if (edit.operation == Operation::Insert)
      words.insert(place, {edit.kind, {}, true});
    else
      words.erase(place);
    float oddness = 0;
    const Group outside =
        forEachGroup(words, [&](const Group& group) { oddness += oddnessOf(words, group); });
    const bool isBareExpression = outside.keywords == 0 && !isKeyword(line_.kind(line_.first));
    if (outside.commas > 0)
      oddness += isBareExpression ? 3.0F : 1.0F;
    if (isBareExpression &&
        (outside.hasOperator || (!words.empty() && words.back().kind == RightBracket)))
      oddness += 1.5F;
    return oddness;
  }

private:
  Words wordsOf(std::size_t begin, std::size_t end) const {
    Words words;
    for (std::size_t index = begin; index < end && line_.kind(index) != endToken; ++index)
      words.push_back({line_.kind(index), line_.spelling(index)});
    return words;
  }

  void noteCalls(std::span<const Word> words) {
    forEachGroup(words, [&](const Group& group) {
      if (const Arities arity = arityOf(words, group); arity != 0)
        if (const auto known = seen_.find(words[group.opener - 1].text); known != seen_.end())
          known->second |= arity;
    });
  }

  float oddnessOf(std::span<const Word> words, const Group& group) const {
    const auto kindAt = [&](std::size_t index) {
      return index < words.size() ? words[index].kind : endToken;
    };
    const TokenKind next = kindAt(group.closer + 1);
    const bool followsValue = endsValue(kindAt(group.opener - 1));
    const bool isRound = words[group.opener].kind == LeftParenthesis;
    float oddness = next == LeftParenthesis ? 3 : 0;
    if (!followsValue && group.commas == 0 && !group.hasOperator &&
        group.closer > group.opener + 1 &&
        (words[group.opener].isInserted || words[group.closer].isInserted))
      oddness += isRound || next == For ? 2.0F : 0.0F;
    if (!followsValue && (next == LeftBracket || next == Dot) && !group.hasOperator)
      oddness += 1.5F;
    const Arities arity = arityOf(words, group);
    if (arity == 0)
      return oddness;
    const std::string_view name = words[group.opener - 1].text;
    const bool isMethod = kindAt(group.opener - 2) == Dot;
    const Arities builtIn =
        name == "join" && kindAt(group.opener - 3) == String ? 2 : aritiesOfBuiltIn(name, isMethod);
    const auto known = seen_.find(name);
    const Arities seen = known == seen_.end() ? 0 : known->second;
    if (((builtIn | seen) & arity) == 0)
      oddness += builtIn != 0 ? 4.0F : seen != 0 ? 2.0F : 0.0F;
    return oddness + (name == "print" && next != endToken ? 3.0F : 0.0F);
  }

  const FailedLine& line_;
  Words statement_;
  /// How the names that the statement calls are called elsewhere.
  std::map<std::string_view, Arities> seen_;
};

/// How seldom people make the slip that an edit undoes.
float penaltyOfSlip(const FailedLine& line, const Edit& edit) {
  const TokenKind before = line.kind(edit.index - 1);
  // A bracket is more often lost than added, and a closer too many mostly stands beside another.
  if (edit.operation == Operation::Delete)
    return isOpener(line.kind(edit.index)) ? 5.0F : isCloser(before) ? 3.0F : 9.0F;
  if (!isOpener(edit.kind) || edit.index == line.first)
    return 0;
  if (edit.index == line.end)
    return endsValue(before) || before == Assign ? 0.0F : 3.0F;
  // A blank where none is usual may be what the bracket left behind.
  const std::string_view gap = line.gapBefore(edit.index);
  return gap == "  " || (gap == " " && isOpener(before)) ? -4.0F : 0.0F;
}

} // namespace

void weighBrackets(const FailedLine& line, std::span<Proposal> proposals) {
  if (proposals.size() < 2 || !proposals.front().tokenEdit)
    return;
  const std::size_t goal = proposals.front().decisiveBeyond;
  std::size_t end = line.first;
  while (end < line.end && line.endOf(end) <= goal)
    ++end;
  if (end - line.first > longestStatement)
    return;
  const Weigher weigher(line, end);
  for (Proposal& proposal : proposals) {
    if (!proposal.tokenEdit || proposal.decisiveBeyond != goal)
      continue;
    const Edit& edit = *proposal.tokenEdit;
    const bool inserts = edit.operation == Operation::Insert;
    if (edit.index >= end + (inserts ? 1 : 0))
      continue;
    proposal.penalty += 1.5F * weigher.oddnessWith(edit) + penaltyOfSlip(line, edit);
  }
}

} // namespace emend::python
