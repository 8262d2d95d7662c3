// The parser's side of a corrector. Tokens wait in an Intake. A Planner turns a window of them into
// corrections, and each is carried out when the parser gets to its place.
//
// A plan for the whole of an input is trusted. Otherwise a Recognizer checks each token on its way
// out, and the first that fails starts a new plan. That one rule covers reading ahead only after
// an error, pauses, lexers that throw, and tokens whose class is not what the plan took it for.

#include "emend/stream/detail/Stream.h"

#include "stream/Planner.h"
#include "stream/Prefix.h"

#include <algorithm>
#include <limits>

namespace emend::detail {
namespace {

constexpr std::size_t everything = std::numeric_limits<std::size_t>::max();

std::string_view usableText(std::string_view text) {
  return text.size() < std::numeric_limits<std::uint32_t>::max() ? text : std::string_view();
}

} // namespace

class Stream::State {
public:
  State(Grammar grammar, CorrectorOptions options, Source& source, Adapter& adapter,
        std::size_t symbolSize, std::size_t symbolAlignment)
      : grammar_(std::move(grammar)), adapter_(adapter), readAhead_(options.readAhead),
        window_(std::clamp<std::size_t>(options.window, 2, everything - 1)),
        symbolSize_(symbolSize),
        intake_(grammar_, usableText(options.text), source, adapter, symbolSize, symbolAlignment),
        planner_(grammar_, usableText(options.text), std::move(options.name),
                 std::move(options.repair)),
        prefix_(grammar_) {}

  /// The next symbol. It may put those that follow in `vouched`.
  [[gnu::flatten]] void* next(Run& vouched) {
    if (isFlowing_) {
      if (!intake_.fill(1))
        return nullptr;
      if (intake_.size() != 0 && fitsAsItIs(intake_.held(0)))
        return intake_.take();
      isFlowing_ = false;
    }
    return nextWithCare(vouched);
  }

  void restart() {
    prefix_.assign(Recognizer(grammar_));
    plan_.clear();
    madeUp_ = 0;
    batchEnd_ = intake_.position();
    isTrusted_ = isFlowing_ = hasDelivered_ = hasEnded_ = hasGivenUp_ = false;
  }

private:
  friend class Stream;

  bool fitsAsItIs(const Held& held) {
    return held.choice == 0 && held.kind != endToken && prefix_.push(held.kind);
  }
  [[gnu::noinline]] void* nextWithCare(Run& vouched);
  bool startBatch();
  [[gnu::flatten]] bool readWhileLegal();
  void* correct();
  void* deliver(Run& vouched);
  bool takes(TokenKind kind) { return isTrusted_ || hasGivenUp_ || prefix_.push(kind); }
  bool settleChoice();
  bool planAfterFailure();
  void plan(std::size_t count);
  bool advance(const std::vector<TokenKind>& kinds);
  void giveUp(Error error);
  Anchor anchorOf(const PlannedRepair& correction) const;

  Grammar grammar_;
  Adapter& adapter_;
  ReadAhead readAhead_;
  std::size_t window_;
  std::size_t symbolSize_;
  Intake intake_;
  Planner planner_;

  /// What the parser has been given, unless the plan is trusted.
  Prefix prefix_;
  std::deque<PlannedRepair> plan_;
  /// How many tokens of the first correction have been made up, plus one once it is reported.
  std::size_t madeUp_ = 0;
  /// With ReadAhead::Everything, the position after the tokens that have been looked at.
  std::uint64_t batchEnd_ = 0;
  std::uint64_t failedAt_ = 0;
  int failures_ = 0;
  bool isTrusted_ = false;
  /// True while tokens go from the lexer to the parser one by one, with nothing planned.
  bool isFlowing_ = false;
  bool hasDelivered_ = false;
  bool hasEnded_ = false;
  bool hasGivenUp_ = false;

  Origin origin_ = Origin::Read;
  Outcome outcome_;
  std::vector<Diagnostic> diagnostics_;
};

void* Stream::State::nextWithCare(Run& vouched) {
  while (!hasEnded_) {
    if (readAhead_ == ReadAhead::Everything && intake_.position() >= batchEnd_ && !startBatch())
      return nullptr;
    if (intake_.size() == 0) {
      if (!intake_.fill(1))
        return nullptr;
      if (intake_.size() == 0)
        intake_.rethrow();
    }
    const bool isDue = !plan_.empty() && plan_.front().position == intake_.position();
    if (isDue && madeUp_ == 0 && !isTrusted_ && !advance(plan_.front().kinds)) {
      if (!planAfterFailure())
        return nullptr;
    } else if (void* const symbol = isDue ? correct() : deliver(vouched)) {
      hasDelivered_ = true;
      return symbol;
    } else if (!isDue && !planAfterFailure()) {
      return nullptr;
    }
  }
  adapter_.makeUp(intake_.spare(), {.anchor = {Anchor::Side::AfterLastDelivered}});
  return intake_.spare();
}

/// Reads as far as the lexer allows, and plans for all of that at once.
bool Stream::State::startBatch() {
  // Pushed tokens come one at a time, and must not be looked at again for each.
  if (!intake_.fill(intake_.size() == 0 ? 1 : everything))
    return false;
  const bool isLegal = readWhileLegal();
  intake_.fill(everything);
  const std::size_t count = intake_.countBeforeEnd();
  const bool isFinal = count < intake_.size();
  if (!hasGivenUp_ && !isLegal)
    plan(everything);
  batchEnd_ = intake_.position() + count + (isFinal ? 1 : 0);
  isTrusted_ = isFinal && !intake_.hasChoices();
  return true;
}

/// Reads up to the first token that the parser would not take. True if there is none. The tables
/// run in step with the lexer, because the processor then overlaps the two.
bool Stream::State::readWhileLegal() {
  const TokenClass* const classOf = GrammarAccess::tables(grammar_).classOf.data();
  LrMachine<ArrayPlace> machine = RecognizerAccess::machine(prefix_.recognizer());
  for (std::size_t index = 0; intake_.fill(index + 1) && index < intake_.size(); ++index) {
    const TokenKind kind = intake_.held(index).kind;
    if (kind == endToken)
      return machine.finish();
    if (machine.feed(classOf[kind]) != Fed::Shifted)
      return false;
  }
  return true;
}

/// Carries out one step of the first correction. Null if that gives the parser nothing.
void* Stream::State::correct() {
  PlannedRepair& correction = plan_.front();
  const Anchor anchor = anchorOf(correction);
  if (madeUp_ == 0) {
    madeUp_ = 1;
    outcome_.cost += correction.cost;
    planner_.commit(correction);
    if (adapter_.report(correction.diagnostic, anchor))
      planner_.forget();
    else
      diagnostics_.push_back(std::move(correction.diagnostic));
  }
  void* symbol = nullptr;
  if (madeUp_ <= correction.kinds.size()) {
    symbol = intake_.spare();
    origin_ = correction.origin;
    adapter_.makeUp(symbol, {correction.kinds[madeUp_ - 1], origin_, correction.spelling, anchor});
    ++madeUp_;
  }
  if (madeUp_ > correction.kinds.size()) {
    for (std::size_t i = 0, one = 1; i < correction.dropped; ++i)
      adapter_.discard(isTrusted_ ? intake_.takeRow(one) : intake_.take());
    plan_.pop_front();
    madeUp_ = 0;
  }
  return symbol;
}

/// The first waiting token, or null if the parser would not take it.
void* Stream::State::deliver(Run& vouched) {
  const Held& held = intake_.held(0);
  if (held.choice != 0 ? !settleChoice() : !takes(held.kind))
    return nullptr;
  origin_ = Origin::Read;
  hasEnded_ = held.kind == endToken;
  if (!isTrusted_ || hasEnded_) {
    isFlowing_ = readAhead_ == ReadAhead::AfterError && plan_.empty() && !hasEnded_ && !hasGivenUp_;
    return intake_.take();
  }
  std::size_t count = (plan_.empty() ? batchEnd_ - 1 : plan_.front().position) - intake_.position();
  auto* const first = static_cast<std::byte*>(intake_.takeRow(count));
  vouched = {first + symbolSize_, first + count * symbolSize_};
  return first;
}

/// Gives the first waiting token one of its kinds. False if the parser would not take that.
bool Stream::State::settleChoice() {
  Held& held = intake_.held(0);
  std::optional<TokenKind> told = adapter_.classify(intake_.symbol(0));
  if (told == endToken)
    told = held.kind; // Only the lexer can end the input.
  const auto settles = [&](TokenKind kind) {
    if (!takes(kind))
      return false;
    adapter_.setKind(intake_.symbol(0), kind);
    return true;
  };
  const std::vector<TokenKind>& others = intake_.otherKinds(held);
  if (told ? settles(*told)
           : settles(held.kind) || std::any_of(others.begin(), others.end(), settles))
    return true;
  // The first plan may put a token before it, which can change its class. A second may not.
  if (failures_ > 0 && failedAt_ == intake_.position()) {
    held.kind = told.value_or(held.kind);
    held.choice = 0;
    adapter_.setKind(intake_.symbol(0), held.kind);
  }
  return false;
}

/// False if the lexer has nothing yet.
bool Stream::State::planAfterFailure() {
  if (!intake_.fill(window_ + 1))
    return false;
  failures_ = failedAt_ == intake_.position() ? failures_ + 1 : 1;
  failedAt_ = intake_.position();
  constexpr int mostFailures = 3;
  if (failures_ > mostFailures)
    giveUp({"the parser does not take a token in any of its classes"});
  else
    plan(window_);
  return true;
}

void Stream::State::plan(std::size_t count) {
  if (intake_.hasTooManyChoices())
    return giveUp({"the lexer gave its tokens more than 255 different lists of codes"});
  HeldTokens window = intake_.window(count);
  const bool seesAll = !hasDelivered_ && window.ending == Ending::Final && outcome_.cost == 0;
  Result<Plan> plan = planner_.plan(prefix_.recognizer(), std::move(window), intake_);
  if (!plan)
    return giveUp(plan.error());
  plan_ = std::move(plan->corrections);
  if (plan_.empty())
    return;
  outcome_.partialView |= !seesAll;
  outcome_.lowerBound = std::max(outcome_.lowerBound, seesAll ? plan->lowerBound : 1);
}

/// Adds all of `kinds` to the prefix, or none.
bool Stream::State::advance(const std::vector<TokenKind>& kinds) {
  if (kinds.size() <= 1)
    return kinds.empty() || prefix_.push(kinds.front());
  Recognizer trial = prefix_.recognizer();
  for (const TokenKind kind : kinds)
    if (!trial.push(kind))
      return false;
  prefix_.assign(std::move(trial));
  return true;
}

void Stream::State::giveUp(Error error) {
  outcome_.error = std::move(error);
  hasGivenUp_ = true;
  plan_.clear();
}

Anchor Stream::State::anchorOf(const PlannedRepair& correction) const {
  if (correction.dropped == 0 && hasDelivered_)
    return {Anchor::Side::AfterLastDelivered};
  return {correction.dropped == 0 ? Anchor::Side::Before : Anchor::Side::On, intake_.symbol(0)};
}

Stream::Stream(Grammar grammar, CorrectorOptions options, Source& source, Adapter& adapter,
               std::size_t symbolSize, std::size_t symbolAlignment)
    : symbolSize_(symbolSize),
      state_(std::make_unique<State>(std::move(grammar), std::move(options), source, adapter,
                                     symbolSize, symbolAlignment)) {}

Stream::~Stream() {
  recallVouched();
}

void* Stream::nextWithCare() {
  return state_->next(vouched_);
}

/// Puts the run back in the queue, before anything else touches that.
void Stream::recallVouched() {
  if (vouched_.next != vouched_.end)
    state_->intake_.putBack(static_cast<std::size_t>(vouched_.end - vouched_.next) / symbolSize_);
  vouched_ = {};
}

void Stream::readOne() {
  recallVouched();
  state_->intake_.readOne();
}

void Stream::restart() {
  recallVouched();
  state_->restart();
}

Reading& Stream::reading() {
  recallVouched();
  return state_->intake_.reading();
}

Origin Stream::origin() const {
  return state_->origin_;
}

const Outcome& Stream::outcome() const {
  return state_->outcome_;
}

const std::vector<Diagnostic>& Stream::diagnostics() const {
  return state_->diagnostics_;
}

Position Stream::position(const Diagnostic& diagnostic) const {
  return state_->planner_.position(diagnostic);
}

std::string Stream::render(const Diagnostic& diagnostic) const {
  return state_->planner_.render(diagnostic);
}

} // namespace emend::detail
