// The parser's side of a corrector. Tokens wait in an Intake. A Planner turns a window of them into
// corrections, and each is carried out when the parser gets to its place.
//
// A plan for the whole of an input is trusted. Otherwise a Recognizer checks each token on its way
// out, and the first that fails starts a new plan. That one rule covers reading ahead only after
// an error, pauses, lexers that throw, and tokens whose class is not what the plan took it for.

#include "emend/stream/detail/Stream.h"

#include "repair/RecognizerAccess.h"
#include "stream/Planner.h"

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
  State(Grammar grammar, CorrectorOptions options, Adapter& adapter, std::size_t symbolSize,
        std::size_t symbolAlignment)
      : grammar_(std::move(grammar)), adapter_(adapter), readAhead_(options.readAhead),
        window_(std::max<std::size_t>(options.window, 2)),
        intake_(grammar_, usableText(options.text), adapter, symbolSize, symbolAlignment),
        planner_(grammar_, usableText(options.text), std::move(options.name),
                 std::move(options.repair)),
        prefix_(grammar_) {}

  void* next() {
    if (vouched_ == 0)
      return nextWithCare();
    --vouched_;
    return intake_.takeQuickly();
  }

  void restart() {
    prefix_ = Recognizer(grammar_);
    plan_.clear();
    vouched_ = madeUp_ = 0;
    batchEnd_ = intake_.position();
    isTrusted_ = hasDelivered_ = hasEnded_ = hasGivenUp_ = false;
  }

private:
  friend class Stream;

  void* nextWithCare();
  bool startBatch();
  bool isLegal(std::size_t count, bool isFinal) const;
  void* correct();
  void* deliver();
  bool planAfterFailure();
  void plan(std::size_t count);
  bool advance(const std::vector<TokenKind>& kinds);
  void giveUp(Error error);
  Anchor anchorOf(const Correction& correction) const;

  Grammar grammar_;
  Adapter& adapter_;
  ReadAhead readAhead_;
  std::size_t window_;
  Intake intake_;
  Planner planner_;

  /// What the parser has been given, unless the plan is trusted.
  Recognizer prefix_;
  std::deque<Correction> plan_;
  /// How many tokens of the first correction have been made up, plus one once it is reported.
  std::size_t madeUp_ = 0;
  /// How many tokens can go out as they are.
  std::size_t vouched_ = 0;
  /// With ReadAhead::Everything, the position after the tokens that have been looked at.
  std::uint64_t batchEnd_ = 0;
  std::uint64_t failedAt_ = 0;
  int failures_ = 0;
  bool isTrusted_ = false;
  bool hasDelivered_ = false;
  bool hasEnded_ = false;
  bool hasGivenUp_ = false;

  Origin origin_ = Origin::Read;
  Outcome outcome_;
  std::vector<Diagnostic> diagnostics_;
};

void* Stream::State::nextWithCare() {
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
    } else if (void* const symbol = isDue ? correct() : deliver()) {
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
  if (!intake_.fill(everything))
    return false;
  const std::size_t count = intake_.countBeforeEnd();
  const bool isFinal = count < intake_.size();
  if (!hasGivenUp_ && !isLegal(count, isFinal))
    plan(everything);
  batchEnd_ = intake_.position() + count + (isFinal ? 1 : 0);
  isTrusted_ = isFinal && !intake_.hasChoices();
  return true;
}

/// Whether the parser would take the first `count` waiting tokens, and then the end if `isFinal`.
bool Stream::State::isLegal(std::size_t count, bool isFinal) const {
  const TokenClass* const classOf = GrammarAccess::tables(grammar_).classOf.data();
  const auto classAt = [&](std::size_t index) { return classOf[intake_.held(index).kind]; };
  LrMachine<ArrayPlace> machine = RecognizerAccess::machine(prefix_);
  std::size_t index = 0;
  return machine.feed(index, count, classAt) == Fed::Shifted && (!isFinal || machine.finish());
}

/// Carries out one step of the first correction. Null if that gives the parser nothing.
void* Stream::State::correct() {
  Correction& correction = plan_.front();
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
    for (std::uint32_t i = 0; i < correction.dropped; ++i)
      adapter_.discard(isTrusted_ ? intake_.takeQuickly() : intake_.take());
    plan_.pop_front();
    madeUp_ = 0;
  }
  return symbol;
}

/// The first waiting token, or null if the parser would not take it.
void* Stream::State::deliver() {
  const Held& held = intake_.held(0);
  const TokenKind kind = held.choice == 0 ? held.kind : adapter_.classify(intake_.symbol(0));
  if (!isTrusted_ && !hasGivenUp_ && !prefix_.push(kind)) {
    // The first plan may put a token before it, which can change its class. A second may not.
    if (failures_ > 0 && failedAt_ == intake_.position()) {
      intake_.held(0).kind = kind;
      intake_.held(0).choice = 0;
    }
    return nullptr;
  }
  origin_ = Origin::Read;
  hasEnded_ = held.kind == endToken;
  if (!isTrusted_ || hasEnded_)
    return intake_.take();
  vouched_ = (plan_.empty() ? batchEnd_ - 1 : plan_.front().position) - intake_.position() - 1;
  return intake_.takeQuickly();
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
  Window window = intake_.window(count);
  const bool seesAll = !hasDelivered_ && window.ending == Ending::Final && outcome_.cost == 0;
  Result<Plan> plan = planner_.plan(prefix_, std::move(window), intake_);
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
  Recognizer trial = prefix_;
  for (const TokenKind kind : kinds)
    if (!trial.push(kind))
      return false;
  prefix_ = std::move(trial);
  return true;
}

void Stream::State::giveUp(Error error) {
  outcome_.error = std::move(error);
  hasGivenUp_ = true;
  plan_.clear();
}

Anchor Stream::State::anchorOf(const Correction& correction) const {
  if (correction.dropped == 0 && hasDelivered_)
    return {Anchor::Side::AfterLastDelivered};
  return {correction.dropped == 0 ? Anchor::Side::Before : Anchor::Side::On, intake_.symbol(0)};
}

Stream::Stream(Grammar grammar, CorrectorOptions options, Adapter& adapter, std::size_t symbolSize,
               std::size_t symbolAlignment)
    : state_(std::make_unique<State>(std::move(grammar), std::move(options), adapter, symbolSize,
                                     symbolAlignment)) {}

Stream::~Stream() = default;

void* Stream::next() {
  return state_->next();
}

void Stream::readOne() {
  state_->intake_.readOne();
}

void Stream::restart() {
  state_->restart();
}

Reading& Stream::reading() {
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
