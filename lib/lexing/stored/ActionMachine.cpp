// An action may test what only the host program knows: a symbol table, an option, whether memory
// ran out. Such a value is "unknown" here, and a test of it forks the run. Of the outcomes, one
// that reports no error is kept, and the tokens of the others become its alternatives. So a text
// counts as legal if any answer of the host would make it so.
#include "lexing/stored/ActionMachine.h"

#include "grammar/Tables.h"
#include "support/Characters.h"

#include <algorithm>

namespace emend::stored {
namespace {

constexpr std::size_t mostPaths = 48;
/// A path may take this many steps, and some more for each byte that it has before it.
constexpr std::size_t baseSteps = 8'000;
constexpr std::size_t stepsPerByte = 200;
/// Forking copies the lists, so it stops where they are very long.
constexpr std::size_t deepestFork = 2'000;
/// An array may be written this far beyond the last element that was.
constexpr std::int32_t widestGap = 256;

} // namespace

ActionMachine::ActionMachine(const StoredLexer& lexer, LexerRun& run)
    : lexer_(lexer), run_(run), grammar_(run.grammar), path_{LexerMemory(lexer)} {
  path_.locals.resize(lexer.localCount);
}

const Outcome& ActionMachine::run(std::uint32_t entry, std::string_view text, std::size_t begin,
                                  std::size_t end) {
  text_ = text;
  isAtEnd_ = begin == text.size() && entry != lexer_.beforeToken && entry != lexer_.atStart;
  path_.outcome = {.begin = begin, .matchEnd = end, .position = end};
  path_.stack.clear();
  path_.calls.clear();
  path_.decisions.clear();
  path_.next = entry;
  path_.readsAtEnd = 0;
  path_.knowsText = true;
  path_.hasLookedUp = false;
  pathCount_ = 1;
  alternatives_.clear();
  follow();
  if (!waiting_.empty())
    followOtherPaths();
  else if (path_.outcome.isName || (lexer_.nameCodes.size() > 1 && isPlainName(path_.outcome)))
    addAlternatives(path_.outcome);
  std::erase(alternatives_, path_.outcome.kind);
  path_.outcome.isDoubtful |= path_.outcome.end == Outcome::End::Abandoned;
  return path_.outcome;
}

int ActionMachine::rankOf(const Outcome& outcome) const {
  if (outcome.end == Outcome::End::Abandoned)
    return 0;
  if (outcome.hasFailed)
    return 1;
  if (outcome.end == Outcome::End::Stop)
    return isAtEnd_ ? 6 : 2;
  return outcome.isKeyword ? 5 : outcome.isName ? 3 : 4;
}

/// A flag that the host sets often says what the parser is waiting for, so the parser is asked.
int ActionMachine::fitOf(const Outcome& outcome) {
  if (outcome.end != Outcome::End::Token)
    return 1;
  return run_.expectsKind(outcome.kind) ? 2 : 0;
}

bool ActionMachine::isPlainName(const Outcome& outcome) const {
  return !lexer_.nameCodes.empty() && grammar_.token(outcome.kind).code == lexer_.nameCodes.front();
}

void ActionMachine::addAlternatives(const Outcome& outcome) {
  if (outcome.end != Outcome::End::Token || outcome.hasFailed)
    return;
  alternatives_.push_back(outcome.kind);
  if (outcome.isName || isPlainName(outcome))
    for (const int code : lexer_.nameCodes)
      alternatives_.push_back(grammar_.kindOfCode(code));
}

void ActionMachine::followOtherPaths() {
  addAlternatives(path_.outcome);
  Path best = std::move(path_);
  bool disagree = false;
  while (!waiting_.empty()) {
    path_ = std::move(waiting_.back());
    waiting_.pop_back();
    follow();
    addAlternatives(path_.outcome);
    const int lead = rankOf(path_.outcome) - rankOf(best.outcome);
    const bool isRival =
        lead == 0 && !best.outcome.hasFailed &&
        (path_.outcome.end != best.outcome.end || path_.outcome.position != best.outcome.position ||
         path_.memory.condition != best.memory.condition);
    disagree = lead <= 0 && (disagree || isRival);
    if (lead > 0 || (isRival && fitOf(path_.outcome) > fitOf(best.outcome)))
      std::swap(best, path_);
  }
  path_ = std::move(best);
  path_.outcome.isDoubtful |= disagree;
  if (path_.outcome.isKeyword && !path_.outcome.isName)
    alternatives_.clear();
}

void ActionMachine::follow() {
  Outcome& outcome = path_.outcome;
  for (std::size_t steps = 0;; ++steps, ++stepCount_) {
    const Instruction instruction = lexer_.code[path_.next++];
    if (instruction.op == Op::Finish)
      return;
    if (instruction.op == Op::Return)
      return give(pop());
    if (instruction.op == Op::Reject) {
      outcome.end = Outcome::End::Reject;
      return;
    }
    const std::size_t reach = std::max(outcome.seen, outcome.matchEnd) - outcome.begin;
    if (steps > baseSteps + stepsPerByte * reach) {
      outcome.end = Outcome::End::Abandoned;
      return;
    }
    perform(instruction);
    // A loop that reads on at the end of the input looks for a closer that is not there.
    if (path_.readsAtEnd > 3) {
      outcome.hasFailed = true;
      return;
    }
  }
}

Value ActionMachine::pop() {
  if (path_.stack.empty())
    return Value::unknown();
  const Value top = path_.stack.back();
  path_.stack.pop_back();
  return top;
}

std::string_view ActionMachine::match() const {
  return text_.substr(path_.outcome.begin, path_.outcome.matchEnd - path_.outcome.begin);
}

/// At the end of the input, input() gives 0 in some versions of flex and EOF in others. Actions
/// test for either, so it gives both in turn.
Value ActionMachine::read() {
  Outcome& outcome = path_.outcome;
  if (!outcome.unput.empty()) {
    const auto byte = static_cast<unsigned char>(outcome.unput.back());
    outcome.unput.pop_back();
    return Value::of(byte);
  }
  outcome.seen = std::max(outcome.seen, outcome.position + 1);
  if (outcome.position == text_.size())
    return Value::of(path_.readsAtEnd++ == 0 ? 0 : -1);
  path_.memory.atLineStart = text_[outcome.position] == '\n';
  return Value::of(static_cast<unsigned char>(text_[outcome.position++]));
}

void ActionMachine::perform(Instruction instruction) {
  LexerMemory& memory = path_.memory;
  Outcome& outcome = path_.outcome;
  std::vector<Value>& stack = path_.stack;
  const auto operand = static_cast<std::uint32_t>(instruction.operand);
  const auto popBelow = [&](std::size_t limit) -> std::optional<std::uint32_t> {
    const Value value = pop();
    if (value.isNumber() && static_cast<std::size_t>(value.number) < limit)
      return value.number;
    outcome.isDoubtful = true;
    return std::nullopt;
  };
  switch (instruction.op) {
  case Op::Number:
    return stack.push_back(Value::of(instruction.operand));
  case Op::String:
    return stack.push_back(Value::pointerTo(lexer_.strings[operand]));
  case Op::Unknown:
    return stack.push_back(Value::unknown());
  case Op::Text:
    return stack.push_back(path_.knowsText ? Value::pointerTo(match()) : Value::unknown());
  case Op::Length:
    return stack.push_back(Value::of(std::ssize(match())));
  case Op::Condition:
    return stack.push_back(Value::of(memory.condition));
  case Op::AtLineStart:
    return stack.push_back(Value::of(memory.atLineStart));
  case Op::Input:
    return stack.push_back(read());
  case Op::Keyword:
    path_.hasLookedUp = true;
    if (const StoredLexer::Keyword* const word = keyword())
      return stack.push_back(Value::of(word->code));
    return stack.push_back(
        {Value::Kind::Unknown, lexer_.nameCodes.empty() ? 0 : lexer_.nameCodes[0]});
  case Op::LoadKept:
    return stack.push_back(memory.kept[operand]);
  case Op::LoadLocal:
    return stack.push_back(path_.locals[operand]);
  case Op::StoreKept:
    memory.kept[operand] = pop();
    return;
  case Op::StoreLocal:
    path_.locals[operand] = pop();
    return;
  case Op::Drop:
    pop();
    return;
  case Op::Begin:
    memory.condition = popBelow(lexer_.conditions.size()).value_or(0);
    return;
  case Op::Less:
    if (const std::optional<std::uint32_t> length = popBelow(match().size() + 1))
      outcome.position = outcome.matchEnd = outcome.begin + *length;
    return;
  case Op::Unput:
    // The 0 or EOF that input() gave at the end is not put back.
    if (const Value byte = pop(); !byte.isNumber())
      outcome.isDoubtful = true;
    else if (byte.number > 0)
      outcome.unput += static_cast<char>(byte.number);
    return;
  case Op::SetLineStart:
    memory.atLineStart = pop().isTrue();
    return;
  case Op::Copy:
    stack.push_back(stack.empty() ? Value::unknown() : stack.back());
    return;
  case Op::Apply: {
    const Value third = pop();
    const Value second = pop();
    return stack.push_back(apply(static_cast<Primitive>(operand), pop(), second, third));
  }
  case Op::Call:
    path_.calls.push_back(path_.next);
    [[fallthrough]];
  case Op::Jump:
    path_.next = operand;
    return;
  case Op::JumpUnless:
  case Op::LoopUnless:
    return branch(instruction);
  case Op::Leave:
    if (!path_.calls.empty()) {
      path_.next = path_.calls.back();
      path_.calls.pop_back();
    }
    return;
  case Op::More:
    outcome.wantsMore = true;
    return;
  case Op::ForgetText:
    path_.knowsText = false;
    return;
  case Op::Fail:
    outcome.hasFailed = true;
    return;
  case Op::Include:
    outcome.includes = !isAtEnd_;
    return;
  default:
    // Flex ends the program when its stack of start conditions underflows.
    outcome.hasFailed |= instruction.op == Op::ListPop && memory.lists[operand].empty() &&
                         instruction.operand == StoredLexer::conditionStack;
    return performOnList(instruction.op, memory.lists[operand]);
  }
}

void ActionMachine::performOnList(Op op, std::vector<Value>& list) {
  std::vector<Value>& stack = path_.stack;
  if (op == Op::ListSize) {
    stack.push_back(Value::of(std::ssize(list)));
  } else if (op == Op::ListTop) {
    stack.push_back(list.empty() ? Value::of(0) : list.back());
  } else if (op == Op::ListPush) {
    list.push_back(pop());
  } else if (op == Op::ListPop || op == Op::ListClear) {
    list.resize(op == Op::ListPop && !list.empty() ? list.size() - 1 : 0);
  } else {
    const Value element = op == Op::ListSet ? pop() : Value();
    const Value index = pop();
    const auto at = static_cast<std::size_t>(index.number);
    const bool isUsable =
        index.isNumber() && index.number >= 0 && index.number < std::ssize(list) + widestGap;
    if (op == Op::ListGet) {
      stack.push_back(!isUsable ? Value::unknown() : at < list.size() ? list[at] : Value::of(0));
    } else if (isUsable) {
      list.resize(std::max(list.size(), at + 1));
      list[at] = element;
    }
  }
}

/// A path decides each test once, and keeps to that when a loop brings it back.
void ActionMachine::branch(Instruction instruction) {
  const Value test = pop();
  const auto target = static_cast<std::uint32_t>(instruction.operand);
  bool holds = test.isTrue();
  if (test.isUnknown()) {
    const auto earlier =
        std::find_if(path_.decisions.begin(), path_.decisions.end(),
                     [&](const Decision& decision) { return decision.place == path_.next; });
    if (earlier != path_.decisions.end()) {
      holds = earlier->holds && instruction.op == Op::JumpUnless;
    } else {
      if (pathCount_ < mostPaths && path_.memory.depth() < deepestFork) {
        ++pathCount_;
        Path& other = waiting_.emplace_back(path_);
        other.decisions.push_back({path_.next, !holds});
        other.next = holds ? target : path_.next;
      }
      path_.decisions.push_back({path_.next, holds});
    }
  }
  if (!holds)
    path_.next = target;
}

const StoredLexer::Keyword* ActionMachine::keyword() const {
  if (const auto exact = lexer_.keywords.find(match()); exact != lexer_.keywords.end())
    return &exact->second;
  const auto folded = lexer_.keywords.find(lowered(match()));
  return folded != lexer_.keywords.end() && folded->second.ignoresCase ? &folded->second : nullptr;
}

void ActionMachine::give(const Value& code) {
  Outcome& outcome = path_.outcome;
  if (code.isNumber() && !path_.hasLookedUp)
    return giveKind(grammar_.kindOfCode(code.number));
  const StoredLexer::Keyword* const word = keyword();
  outcome.isKeyword = word != nullptr && (!code.isNumber() || code.number == word->code);
  outcome.isName = outcome.isKeyword ? word->isGuess : !code.isNumber();
  if (code.isNumber() || outcome.isKeyword)
    giveKind(grammar_.kindOfCode(code.isNumber() ? code.number : word->code));
  else if (!match().empty() && !lexer_.nameCodes.empty())
    giveKind(grammar_.kindOfCode(lexer_.nameCodes.front()));
  else
    outcome.end = isAtEnd_ ? Outcome::End::Stop : Outcome::End::Abandoned;
}

void ActionMachine::giveKind(TokenKind kind) {
  Outcome& outcome = path_.outcome;
  outcome.end = kind == endToken ? Outcome::End::Stop : Outcome::End::Token;
  outcome.kind = kind;
  outcome.hasFailed |= GrammarAccess::tables(grammar_).classOf[kind] == unknownClass;
}

} // namespace emend::stored
