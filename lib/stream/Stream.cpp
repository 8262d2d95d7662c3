// The parser's side of a corrector. Tokens wait in an Intake. A WindowRepairer turns a window of
// them into corrections, and each is carried out when the parser gets to its place.
//
// A plan for the whole of an input is trusted. Otherwise a Recognizer checks each token on its way
// out, and the first that fails starts a new plan. That one rule covers reading ahead only after
// an error, pauses, lexers that throw, and tokens whose class is not what the plan took it for.
//
// With OnError::Fail the same loop runs on after the first edit, but hands nothing to the parser.

#include "emend/stream/detail/Stream.h"

#include "stream/Lookahead.h"
#include "stream/Misfit.h"
#include "stream/StreamState.h"

#include <algorithm>
#include <limits>

namespace emend::detail {
namespace {

constexpr std::size_t everything = std::numeric_limits<std::size_t>::max();

} // namespace

Stream::State::State(Grammar grammar, CorrectorOptions options, Source& source, Adapter& adapter,
                     std::size_t symbolSize, std::size_t symbolAlignment)
    : grammar_(std::move(grammar)), adapter_(adapter), readAhead_(options.readAhead),
      onError_(options.onError),
      window_(std::clamp<std::size_t>(options.window, 2, everything - 1)), symbolSize_(symbolSize),
      intake_(grammar_, options, source, adapter, symbolSize, symbolAlignment),
      windows_(grammar_, intake_.text(), std::move(options.name), std::move(options.repair)),
      prefix_(grammar_) {
  if (std::optional<Error> misfit = misfitOfOptions(grammar_, intake_))
    giveUp(*std::move(misfit));
}

void Stream::State::restart() {
  prefix_.assign(Recognizer(grammar_));
  plan_.clear();
  readings_.clear();
  madeUp_ = 0;
  batchEnd_ = readingsEnd_ = intake_.position();
  isTrusted_ = isFlowing_ = hasDelivered_ = hasEnded_ = isFailing_ = false;
  hasGivenUp_ = misfitOfOptions(grammar_, intake_).has_value();
}

void* Stream::State::nextWithCare(Run& vouched) {
  while (!hasEnded_) {
    if (isFailing_ && intake_.isAtPause())
      return fail();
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
      if (!isFailing_)
        return symbol;
      adapter_.passOver(symbol);
    } else if (!isDue && !planAfterFailure()) {
      return nullptr;
    }
  }
  if (isFailing_)
    return fail();
  adapter_.makeUp(intake_.spare(), {.anchor = {Anchor::Side::AfterLastDelivered}});
  return intake_.spare();
}

/// Gives the YYerror that makes the parser fail with no message of its own. The end follows it.
void* Stream::State::fail() {
  adapter_.makeUp(intake_.spare(),
                  {.kind = errorToken, .anchor = {Anchor::Side::AfterLastDelivered}});
  origin_ = Origin::MadeUp;
  isFailing_ = false;
  hasEnded_ = true;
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
  readings_.clear();
  readingsEnd_ = intake_.position() + count;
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
  bool isLegal = true;
  const auto goesOn = [&](TokenKind kind) {
    if (kind != endToken && machine.feed(classOf[kind]) == Fed::Shifted)
      return true;
    isLegal = kind == endToken && machine.finish();
    return false;
  };
  for (std::size_t index = 0; index < intake_.size(); ++index)
    if (!goesOn(intake_.held(index).kind))
      return isLegal;
  intake_.readWhile(goesOn);
  return isLegal;
}

/// Carries out one step of the first correction. Null if that gives the parser nothing.
void* Stream::State::correct() {
  PlannedRepair& correction = plan_.front();
  const Anchor anchor = anchorOf(correction);
  if (madeUp_ == 0) {
    madeUp_ = 1;
    outcome_.cost += correction.cost;
    isFailing_ = onError_ == OnError::Fail;
    if (!correction.isSilent) {
      windows_.commit(correction);
      if (adapter_.report(correction.diagnostic, anchor))
        windows_.forget();
      else
        diagnostics_.push_back(std::move(correction.diagnostic));
    }
  }
  void* symbol = nullptr;
  if (isFailing_) {
    madeUp_ = correction.kinds.size() + 1;
  } else if (madeUp_ <= correction.kinds.size()) {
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
    isFlowing_ = readAhead_ == ReadAhead::AfterError && plan_.empty() && !hasEnded_ &&
                 !hasGivenUp_ && !isFailing_;
    return intake_.take();
  }
  if (std::size_t one = 1; isFailing_)
    return intake_.takeRow(one);
  std::size_t count = (plan_.empty() ? batchEnd_ - 1 : plan_.front().position) - intake_.position();
  auto* const first = static_cast<std::byte*>(intake_.takeRow(count));
  vouched = {first + symbolSize_, first + count * symbolSize_};
  return first;
}

/// Gives the first waiting token one of its kinds. False if the parser would not take that.
bool Stream::State::settleChoice() {
  Held& held = intake_.held(0);
  // Once actions have stopped running, the hook no longer knows what they would have told it.
  std::optional<TokenKind> told = isFailing_ ? std::nullopt : adapter_.classify(intake_.symbol(0));
  if (told == endToken)
    told = held.kind; // Only the lexer can end the input.
  if (const std::optional<TokenKind> kind = told ? told : chooseKind(); kind && takes(*kind)) {
    adapter_.setKind(intake_.symbol(0), *kind);
    return true;
  }
  // The first plan may put a token before it, which can change its class. A second may not.
  if (failures_ > 0 && failedAt_ == intake_.position()) {
    held.kind = told.value_or(held.kind);
    held.choice = 0;
    adapter_.setKind(intake_.symbol(0), held.kind);
  }
  return false;
}

/// The kind of the first waiting token when no hook tells it. Nothing if that takes a new plan.
std::optional<TokenKind> Stream::State::chooseKind() {
  const std::uint64_t position = intake_.position();
  if (position >= readingsEnd_ && !hasGivenUp_)
    return chooseByLookahead(prefix_.recognizer(), intake_, GrammarAccess::tables(grammar_),
                             window_);
  while (!readings_.empty() && readings_.front().position < position)
    readings_.pop_front();
  const bool isPlanned = !readings_.empty() && readings_.front().position == position;
  return isPlanned ? readings_.front().kind : intake_.held(0).kind;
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
  if (intake_.position() == 0)
    if (std::optional<Error> misfit = misfitOfCodes(grammar_, intake_, window))
      return giveUp(*std::move(misfit));
  const bool seesAll = !hasDelivered_ && window.ending == Ending::Final && outcome_.cost == 0;
  Result<Plan> plan = windows_.plan(prefix_.recognizer(), std::move(window), intake_);
  if (!plan)
    return giveUp(plan.error());
  plan_ = std::move(plan->corrections);
  readings_ = std::move(plan->readings);
  readingsEnd_ = plan->readingsEnd;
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
  return state_->windows_.position(diagnostic);
}

std::string Stream::render(const Diagnostic& diagnostic) const {
  return state_->windows_.render(diagnostic);
}

} // namespace emend::detail
