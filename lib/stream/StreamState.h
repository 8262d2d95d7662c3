#pragma once

#include "emend/stream/detail/Stream.h"
#include "stream/Prefix.h"
#include "stream/WindowRepairer.h"

namespace emend::detail {

/// Decides what the parser gets next. Stream.cpp explains how.
class Stream::State {
public:
  State(Grammar grammar, CorrectorOptions options, Source& source, Adapter& adapter,
        std::size_t symbolSize, std::size_t symbolAlignment);

  /// The next symbol. It may put those that follow in `vouched`.
  [[gnu::flatten]] void* next(Run& vouched) {
    if (isFlowing_) {
      if (void* const symbol =
              intake_.passThrough([&](const Held& held) { return fitsAsItIs(held); }))
        return symbol;
      // A token that was pushed, or read ahead, waits already.
      if (intake_.size() != 0 && fitsAsItIs(intake_.held(0)))
        return intake_.take();
      isFlowing_ = false;
    }
    return nextWithCare(vouched);
  }

  void restart();

private:
  friend class Stream;

  bool fitsAsItIs(const Held& held) {
    return held.choice == 0 && held.kind != endToken && prefix_.push(held.kind);
  }
  [[gnu::noinline]] void* nextWithCare(Run& vouched);
  bool startBatch();
  [[gnu::flatten]] bool readWhileLegal();
  void* fail();
  void* correct();
  void* deliver(Run& vouched);
  bool takes(TokenKind kind) { return isTrusted_ || hasGivenUp_ || prefix_.push(kind); }
  bool settleChoice();
  std::optional<TokenKind> chooseKind();
  bool planAfterFailure();
  void plan(std::size_t count);
  bool advance(const std::vector<TokenKind>& kinds);
  void giveUp(Error error);
  Anchor anchorOf(const PlannedRepair& correction) const;

  Grammar grammar_;
  Adapter& adapter_;
  ReadAhead readAhead_;
  OnError onError_;
  std::size_t window_;
  std::size_t symbolSize_;
  Intake intake_;
  WindowRepairer windows_;

  /// What the parser has been given, unless the plan is trusted.
  Prefix prefix_;
  std::deque<PlannedRepair> plan_;
  /// As in the latest Plan.
  std::deque<PlannedReading> readings_;
  std::uint64_t readingsEnd_ = 0;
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
  /// With OnError::Fail, true from the first edit on: tokens are checked, but go to no parser.
  bool isFailing_ = false;

  Origin origin_ = Origin::Read;
  Outcome outcome_;
  std::vector<Diagnostic> diagnostics_;
};

} // namespace emend::detail
