#include "c/ReadingSearch.h"

#include "repair/RecognizerAccess.h"

#include <llvm/ADT/DenseSet.h>

#include <algorithm>
#include <cassert>
#include <deque>
#include <limits>
#include <queue>
#include <tuple>

namespace emend::c {
namespace {

/// How many tokens before a failure a name or a slip may be its cause, and how many after it an
/// explanation must hold if no statement ends sooner.
constexpr std::size_t reach = 160;
/// Work is counted in tokens that the parser tries.
constexpr std::size_t workForOneSearch = 100'000;
constexpr std::size_t workForEachToken = 40;

constexpr Oddness unmatchedBracket = 2;
constexpr Oddness semicolonAtLineEnd = 4;
constexpr Oddness missingComma = 6;
constexpr Oddness otherSlip = 7;

LrMachine<ArrayPlace> machineOn(const Tables& tables, std::span<const LrState> states) {
  return {tables, {states.data(), states.size() - 1}};
}

void catchUp(llvm::SmallVectorImpl<LrState>& states, const LrMachine<ArrayPlace>& machine) {
  states.truncate(machine.base().index + 1);
  states.append(machine.pushed().begin(), machine.pushed().end());
}

} // namespace

ParserStack::ParserStack(const Tables& tables) : tables_(&tables) {
  const auto initial = initialStack(tables, endToken);
  states_.assign(initial.begin(), initial.end());
}

bool ParserStack::push(TokenKind kind) {
  LrMachine machine = machineOn(*tables_, states_);
  if (machine.feed(tables_->classOf[kind]) != Fed::Shifted)
    return false;
  catchUp(states_, machine);
  return true;
}

bool ParserStack::allows(TokenKind kind) const {
  LrMachine machine = machineOn(*tables_, states_);
  return kind == endToken ? machine.finish() : machine.feed(tables_->classOf[kind]) == Fed::Shifted;
}

std::optional<std::size_t> ParserStack::findFailure(std::span<const Token> tokens,
                                                    std::size_t first, const Course& course) const {
  LrMachine machine = machineOn(*tables_, states_);
  const TokenClass* const classOf = tables_->classOf.data();
  const Fed fed = course.feed(machine, first, tokens.size(),
                              [&](std::size_t at) { return classOf[tokens[at].kind]; });
  return fed == Fed::Shifted && machine.finish() ? std::nullopt : std::optional(first);
}

void ParserStack::pushAll(std::span<const Token> tokens, std::size_t first, std::size_t end,
                          const Course& course) {
  LrMachine machine = machineOn(*tables_, states_);
  const TokenClass* const classOf = tables_->classOf.data();
  course.feed(machine, first, end, [&](std::size_t at) { return classOf[tokens[at].kind]; });
  assert(first == end);
  catchUp(states_, machine);
}

class ReadingSearch::Run {
public:
  Run(ReadingSearch& search, const Stretch& stretch)
      : survey_(search.survey_), readings_(search.readings_), work_(search.work_),
        lastWork_(search.work_ + workForOneSearch), failure_(stretch.failure) {
    add({stretch.stack, stretch.first});
  }

  std::optional<Explanation> run() {
    while (!queue_.empty() && work_ < lastWork_) {
      const std::size_t index = std::get<2>(queue_.top());
      queue_.pop();
      if (follow(index))
        return explanationAt(index);
    }
    return std::nullopt;
  }

  /// As the functions of ReadingSearch take them.
  std::optional<std::size_t> lineBreak;
  std::optional<Surplus> surplus;
  Oddness most = std::numeric_limits<Oddness>::max();

private:
  /// A path that has just taken a reading or a slip, or the empty path.
  struct Node {
    ParserStack stack;
    std::size_t position = 0;
    Oddness oddness = 0;
    TokenKind last = endToken;
    /// True among the declarations of an old-style function's parameters. Declarations after a
    /// macro's use parse as those, so that nothing is explained until the function's body is seen.
    bool awaitsBody = false;
    std::optional<TokenSlip> slip = {};
    std::optional<Reading> reading = {};
    std::size_t parent = 0;
  };

  static bool push(Node& node, TokenKind kind) {
    if (node.last == RightParenthesis && isSpecifier(kind))
      node.awaitsBody |= node.stack.allows(LeftBrace) && !node.stack.allows(Number);
    else if (node.last == Semicolon && kind == LeftBrace)
      node.awaitsBody = false;
    node.last = kind;
    return node.stack.push(kind);
  }

  void add(Node node) {
    work_ += 1 + node.stack.states().size() / 16;
    queue_.emplace(node.oddness, survey_.size() - node.position, nodes_.size());
    nodes_.push_back(std::move(node));
  }

  /// Goes on from a node with the tokens as they are, and adds a node for each way to leave them.
  /// Returns true if that explains the failure.
  bool follow(std::size_t index) {
    for (Node& node = nodes_[index];; ++node.position, ++work_) {
      const TokenKind kind = survey_.kindAt(node.position);
      if (node.position > failure_ && hasEnded(node))
        return !node.awaitsBody && node.slip.has_value() == surplus.has_value();
      const bool joinsLines = node.position == lineBreak && !mayEndLine(node.stack);
      const bool isNear = node.position + reach > failure_;
      const bool maySlip = isNear && surplus && !node.slip;
      const bool mayRead = (isNear || survey_.afterArguments(node.position) > failure_) &&
                           readings_.isOpen(node.position);
      if ((maySlip || mayRead) && !seen_.insert(keyOf(node)).second)
        return false;
      if (mayRead)
        addReadings(index, joinsLines);
      if (maySlip)
        addSlips(index);
      if (kind == endToken)
        return node.stack.allows(endToken) && node.slip.has_value() == surplus.has_value();
      if (joinsLines || !push(node, kind))
        return false;
    }
  }

  bool hasEnded(const Node& node) const {
    if (node.position == survey_.size())
      return false;
    // A long list is left before a name, since the next search cannot go back to it.
    if (node.position > failure_ + (Survey::isName(survey_.kindAt(node.position)) ? 1 : 2) * reach)
      return true;
    if (node.awaitsBody)
      return false;
    // Only a token that comes after the failure can end its statement.
    if (node.reading && node.reading->end == node.position &&
        (node.reading->kinds.empty() || node.reading->first < failure_))
      return false;
    // A macro is no whole statement if what follows it cannot start one.
    const TokenKind next = survey_.kindAt(node.position);
    if (node.reading && node.reading->end == node.position && !Survey::isName(next) &&
        !node.stack.allows(next))
      return false;
    // Within the head of a `for`, a `;` ends nothing.
    return isAny(node.last, LeftBrace, RightBrace) ||
           (node.last == Semicolon &&
            (node.stack.allows(RightBrace) || node.stack.allows(endToken)));
  }

  /// True between statements, and among the words that start a declaration.
  static bool mayEndLine(const ParserStack& stack) {
    return stack.allows(Const) || stack.allows(Return) || stack.allows(Else) || stack.allows(While);
  }

  static std::uint64_t keyOf(const Node& node) {
    std::uint64_t key = 2 * node.position + (node.slip ? 1 : 0);
    for (const LrState state : node.stack.states())
      key = (key ^ (key >> 29)) * 0x9E3779B97F4A7C15 + state;
    // DenseSet keeps the highest values for itself.
    return key >> 1 ^ (key & 1) << 62;
  }

  void addReadings(std::size_t index, bool joinsLines) {
    const Node& node = nodes_[index];
    const bool takesStatement = node.stack.allows(Return);
    const Expectation expected{
        .statement = takesStatement,
        .declaration =
            !takesStatement && node.stack.allows(StaticAssert) && node.stack.allows(Semicolon),
        .expression = !takesStatement && (node.stack.allows(Number) || node.stack.allows(Slash))};
    work_ += 8;
    for (Reading& reading : readings_.of(node.position, expected)) {
      if (joinsLines) {
        // An attribute may have a line of its own, but `CHECK(x);` is a statement.
        const bool isCall =
            reading.end > reading.first + 1 && survey_.kindAt(reading.end) == Semicolon;
        if (!readings_.isMacroLike(node.position) || (isCall && node.stack.allows(Slash)))
          continue;
        reading.oddness = std::max(reading.oddness, oddestPlausible + 1);
      }
      const Oddness oddness = node.oddness + (isTaken(index, reading) ? 0 : reading.oddness);
      if (oddness > most)
        continue;
      work_ += reading.kinds.size();
      if (!reading.kinds.empty() && !node.stack.allows(reading.kinds[0]))
        continue;
      Node next{node.stack, reading.end, oddness, node.last, node.awaitsBody, node.slip, {}, index};
      if (!std::all_of(reading.kinds.begin(), reading.kinds.end(),
                       [&](TokenKind kind) { return push(next, kind); }))
        continue;
      next.reading = std::move(reading);
      add(std::move(next));
    }
  }

  /// True if the path to a node has read the same name in the same way, which it pays for once.
  bool isTaken(std::size_t index, const Reading& reading) const {
    for (; index > 0; index = nodes_[index].parent)
      if (const std::optional<Reading>& earlier = nodes_[index].reading;
          earlier && earlier->kinds == reading.kinds && earlier->oddness >= reading.oddness &&
          survey_.spellingAt(earlier->first) == survey_.spellingAt(reading.first))
        return true;
    return false;
  }

  void addSlips(std::size_t index) {
    const std::size_t position = nodes_[index].position;
    const TokenKind kind = survey_.kindAt(position);
    const auto addSlip = [&](TokenSlip slip, Oddness oddness) {
      const Node& node = nodes_[index];
      ++work_;
      if (node.oddness + oddness > most || (slip.isMissing && !node.stack.allows(slip.kind)))
        return;
      // What comes after a slip must parse too, so the slip itself ends nothing.
      Node next{node.stack, position, node.oddness + oddness, endToken, node.awaitsBody, slip,
                {},         index};
      if (slip.isMissing)
        next.stack.push(slip.kind);
      else
        ++next.position;
      add(std::move(next));
    };
    // `name(` at the left margin is more often the second line of a function's head.
    const bool startsHead = kind == Name && survey_.kindAt(position + 1) == LeftParenthesis &&
                            survey_.indentation(position) == 0;
    const bool endsLine = survey_.startsLine(position) || kind == RightBrace;
    addSlip({position, Semicolon}, !endsLine    ? otherSlip
                                   : startsHead ? missingComma
                                                : semicolonAtLineEnd);
    addSlip({position, Comma}, missingComma);
    for (TokenKind bracket = LeftParenthesis; bracket <= RightBrace; ++bracket)
      if (surplus->of(bracket) * depthChange(bracket) < 0)
        addSlip({position, bracket}, unmatchedBracket);
    if (depthChange(kind) == 0 && kind != endToken)
      addSlip({position, kind, false}, otherSlip);
    else if (kind != endToken && surplus->of(kind) * depthChange(kind) > 0)
      addSlip({position, kind, false}, unmatchedBracket + 1);
  }

  Explanation explanationAt(std::size_t index) {
    Node& last = nodes_[index];
    Explanation found{std::move(last.stack), last.position, last.oddness, {}, last.slip};
    for (; index > 0; index = nodes_[index].parent)
      if (nodes_[index].reading)
        found.readings.push_back(*std::move(nodes_[index].reading));
    std::reverse(found.readings.begin(), found.readings.end());
    return found;
  }

  const Survey& survey_;
  Readings& readings_;
  std::size_t& work_;
  std::size_t lastWork_;
  std::size_t failure_;
  std::deque<Node> nodes_;
  /// For each node that is still to be followed: its oddness, the tokens after it, and its index.
  using Waiting = std::tuple<Oddness, std::size_t, std::size_t>;
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> queue_;
  llvm::SmallDenseSet<std::uint64_t, 32> seen_;
};

ReadingSearch::ReadingSearch(const Survey& survey, Readings& readings)
    : survey_(survey), readings_(readings),
      budget_(10 * workForOneSearch + workForEachToken * survey.size()) {}

std::optional<Explanation> ReadingSearch::byReadings(const Stretch& stretch,
                                                     std::optional<std::size_t> lineBreak) {
  Run run(*this, stretch);
  run.lineBreak = lineBreak;
  return run.run();
}

std::optional<Explanation> ReadingSearch::bySlip(const Stretch& stretch, Surplus surplus,
                                                 Oddness most) {
  Run run(*this, stretch);
  run.surplus = surplus;
  run.most = most;
  return run.run();
}

} // namespace emend::c
