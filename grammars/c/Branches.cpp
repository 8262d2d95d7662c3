#include "c/Branches.h"

#include "c/Kinds.h"
#include "c/OtherLanguages.h"

#include <algorithm>
#include <utility>

namespace emend::c {
namespace {

bool isOtherLanguage(std::string_view name) {
  return name == "__cplusplus" || name == "c_plusplus" || name == "__OBJC__" ||
         name == "__ASSEMBLER__" || name == "__ASSEMBLY__";
}

/// True if the condition can hold only where another language is compiled: outside any
/// parentheses that hold a `||`, it asks for that language with no `!` and no `<`.
bool needsOtherLanguage(const Scan& scan, std::span<const Token> tokens) {
  // For each open parenthesis: whether the current alternative needs it, and all before it did.
  struct Level {
    bool isNegated = false;
    bool current = false;
    bool earlier = true;
  };
  std::vector<Level> levels(1);
  bool isNegated = false;
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    const TokenKind kind = tokens[index].kind;
    if (kind == LeftParenthesis) {
      levels.push_back({isNegated});
    } else if (kind == RightParenthesis && levels.size() > 1) {
      const Level inner = levels.back();
      levels.pop_back();
      levels.back().current |= inner.current && inner.earlier && !inner.isNegated;
    } else if (kind == Or) {
      levels.back().earlier &= std::exchange(levels.back().current, false);
    } else if (kind == Name && isOtherLanguage(scan.spelling(tokens[index]))) {
      const bool isBounded =
          index + 1 < tokens.size() && isAny(tokens[index + 1].kind, Less, LessEqual, NotEqual);
      levels.back().current |= !isNegated && !isBounded;
    }
    isNegated = kind == Not || (isNegated && scan.spelling(tokens[index]) == "defined");
  }
  return levels[0].current && levels[0].earlier;
}

} // namespace

Condition Condition::read(const Scan& scan, std::span<const Token> tokens) {
  Condition condition;
  std::size_t words = 0;
  for (const Token& token : tokens) {
    const std::string_view written = scan.spelling(token);
    if (depthChange(token.kind) == 0 && written != "defined") {
      condition.question += written;
      words += token.kind == Not ? 0 : 1;
    }
  }
  if (words == 1 && condition.question.starts_with('!')) {
    condition.question.erase(0, 1);
    condition.isNegated = true;
  }
  const bool isSwitchedOff =
      condition.question.starts_with("0&&") && condition.question.find("||") == std::string::npos;
  if (words == 1 && isDigit(condition.question[0]))
    condition.value = (condition.question != "0") != condition.isNegated;
  else if (isOtherLanguage(condition.question))
    condition.value = condition.isNegated;
  else if (isSwitchedOff || (words > 1 && needsOtherLanguage(scan, tokens)))
    condition.value = false;
  return condition;
}

Condition Condition::negated() const {
  return {value ? std::optional(!*value) : std::nullopt, question, !isNegated};
}

void Branches::open(Condition condition, std::uint32_t offset) {
  countBrackets();
  groups_.push_back({.first = std::move(condition),
                     .isSettled = isDead(),
                     .before = scan_.tokens.empty() ? endToken : scan_.tokens.back().kind,
                     .offset = offset});
  Group& group = groups_.back();
  // The tokens of an outer group's earlier branch do not come before this one's.
  if (groups_.size() > 1 && groups_[groups_.size() - 2].firstToken == scan_.tokens.size())
    group.before = groups_[groups_.size() - 2].before;
  beginBranch(group.first, offset);
  group.choseFirst = group.hasChosen;
}

void Branches::alternate(const Condition& condition, std::uint32_t offset) {
  endBranch();
  beginBranch(condition, offset);
}

void Branches::close(std::uint32_t offset) {
  groups_.back().isEnding = true;
  endBranch();
  const Group& group = groups_.back();
  const bool hasNoRival = group.first.value.has_value() && !group.rivalChange;
  if (const auto change = group.chosenChange - group.rivalChange.value_or(0);
      change != 0 && !hasNoRival) {
    Unevenness& total = uneven_[group.first.question];
    total.change += change;
    total.rival = group.isChosenPartial ? std::nullopt : group.unevenRival;
    if (groups_.size() > 1)
      groups_[groups_.size() - 2].innerChange += group.chosenChange;
  }
  if (group.isChosenPartial || group.keepsPartialRival) {
    found_.seams.push_back({Seam::Kind::Branch, {group.offset, group.offset + 1}});
    found_.seams.push_back({Seam::Kind::Branch, {offset, offset + 1}});
  }
  groups_.pop_back();
}

void Branches::abandon() {
  Group& group = groups_.back();
  if (group.state == State::Chosen)
    group.hasChosen = group.choseFirst = false;
  if (group.state != State::Certain)
    group.state = State::Dead;
}

std::size_t Branches::unevenQuestions() const {
  return std::count_if(uneven_.begin(), uneven_.end(),
                       [](const auto& each) { return each.second.change != 0; });
}

std::optional<std::uint32_t> Branches::brokenBranch() const {
  if (unevenQuestions() == 1)
    for (const auto& [question, total] : uneven_)
      if (total.change != 0)
        return total.rival;
  return std::nullopt;
}

void Branches::takeForGranted() {
  if (!groups_.empty() && groups_.back().state == State::Chosen) {
    groups_.back().state = State::Certain;
    groups_.back().first.value = true;
  }
}

void Branches::beginBranch(const Condition& condition, std::uint32_t offset) {
  Group& group = groups_.back();
  const auto answer = answers_.find(condition.question);
  const bool isRuledOut = answer != answers_.end() && answer->second == condition.isNegated;
  const auto cpp = askForCpp_.find(condition.question);
  if (group.isSettled || condition.value == false ||
      (!condition.value && cpp != askForCpp_.end() && cpp->second == condition.isNegated))
    group.state = State::Dead;
  else if (group.hasChosen || isRuledOut)
    group.state = State::Rival;
  else
    group.state = condition.value && (&condition == &group.first || group.first.value)
                      ? State::Certain
                      : State::Chosen;
  group.hasChosen |= group.state == State::Chosen || group.state == State::Certain;
  group.isSettled |= condition.value == true;
  group.firstToken = scan_.tokens.size();
  group.branchOffset = offset;
  group.innerChange = 0;
  group.depth = group.lowestDepth = depth_;
}

void Branches::endBranch() {
  countBrackets();
  Group& group = groups_.back();
  const std::vector<Token>& tokens = scan_.tokens;
  if (group.state != State::Certain &&
      startsAsCpp(scan_.text, std::span(tokens).subspan(group.firstToken))) {
    // The branch is for C++, however the condition asks for that.
    if (group.state == State::Chosen)
      group.hasChosen = group.choseFirst = false;
    group.state = State::Dead;
    remember(group);
    if (group.branchOffset == group.offset)
      askForCpp_.emplace(group.first.question, group.first.isNegated);
  }
  const bool isRead = group.state == State::Chosen || group.state == State::Rival;
  const bool isPartial = isRead && group.branchOffset != forced_ && !isWhole(group);
  const std::ptrdiff_t change = depth_ - group.depth - group.innerChange;
  if (isPartial)
    remember(group);
  if (group.state == State::Chosen) {
    group.isChosenPartial = isPartial;
    group.chosenChange = change;
  } else if (group.state == State::Rival &&
             group.rivalChange.value_or(group.chosenChange) == group.chosenChange) {
    group.rivalChange = change;
    if (change != 0 && group.firstToken < tokens.size() && group.hasChosen && startsAfresh(group))
      group.unevenRival = group.branchOffset;
  }
  // A whole branch cannot stand next to a part.
  // But the last may be a part, since what follows the group goes on from it.
  const bool fits = isPartial ? group.isEnding && group.hasChosen && !group.isChosenPartial &&
                                    isEven(group) && startsAfresh(group) && followsWhole(group)
                              : !group.isChosenPartial || group.firstToken == tokens.size();
  group.keepsPartialRival = group.state == State::Rival && isPartial && fits;
  if (group.state == State::Dead || (group.state == State::Rival && !fits)) {
    if (group.firstToken < tokens.size())
      found_.dropped.push_back(group.branchOffset);
    scan_.tokens.resize(group.firstToken);
    counted_ = group.firstToken;
    depth_ = group.depth;
  } else if (groups_.size() > 1) {
    std::ptrdiff_t& outer = groups_[groups_.size() - 2].lowestDepth;
    outer = std::min(outer, group.lowestDepth);
  }
}

void Branches::remember(const Group& group) {
  if (!group.first.value)
    answers_.emplace(group.first.question, group.choseFirst != group.first.isNegated);
}

void Branches::countBrackets() {
  if (!groups_.empty()) {
    std::ptrdiff_t lowest = groups_.back().lowestDepth;
    std::ptrdiff_t depth = depth_;
    for (const Token& token : std::span(scan_.tokens).subspan(counted_)) {
      depth += depthChange(token.kind);
      lowest = std::min(lowest, depth);
    }
    depth_ = depth;
    groups_.back().lowestDepth = lowest;
  }
  counted_ = scan_.tokens.size();
}

bool Branches::isWhole(const Group& group) const {
  const std::vector<Token>& tokens = scan_.tokens;
  if (group.firstToken == tokens.size())
    return true;
  if (!isEven(group))
    return false;
  const TokenKind last = tokens.back().kind;
  if (last == Comma)
    return isAny(group.before, Comma, LeftBrace, LeftParenthesis) &&
           (group.state != State::Rival || !followsWhole(group));
  // The last item of a list may be in braces too.
  if (last == RightBrace && tokens[group.firstToken].kind == LeftBrace)
    return false;
  return startsAfresh(group) && isAny(last, Semicolon, RightBrace);
}

bool Branches::isEven(const Group& group) const {
  return depth_ == group.depth && group.lowestDepth >= group.depth &&
         !isAny(scan_.tokens[group.firstToken].kind, Else, Comma, Assign);
}

bool Branches::followsWhole(const Group& group) const {
  return group.firstToken > 0 &&
         isAny(scan_.tokens[group.firstToken - 1].kind, Semicolon, RightBrace);
}

bool Branches::startsAfresh(const Group& group) const {
  // After a name, such as a macro that opens a header, only a declaration is surely a new start.
  return isAny(group.before, endToken, Semicolon, LeftBrace, RightBrace, Colon) ||
         (group.before == Name && isAny(scan_.tokens[group.firstToken].kind, Typedef, Extern));
}

} // namespace emend::c
