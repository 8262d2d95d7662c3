#pragma once

#include "repair/RecognizerAccess.h"

#include <array>
#include <optional>

namespace emend::inline stream_impl {

/// A Recognizer for a long run of tokens that nearly all fit. Recognizer::push keeps the stack safe
/// from each token's reductions. This lets a machine run on, and if a token does not fit it goes
/// back to a recent copy of the stack and replays the tokens since.
class Prefix {
public:
  explicit Prefix(const Grammar& grammar)
      : classOf_(GrammarAccess::tables(grammar).classOf.data()), settled_(grammar) {
    startMachine();
  }
  Prefix(const Prefix&) = delete;
  Prefix& operator=(const Prefix&) = delete;

  /// As Recognizer::push.
  bool push(TokenKind kind) {
    if (kind == endToken)
      return recognizer().allows(kind);
    if (recentCount_ == recent_.size())
      settle();
    if (machine_->feed(classOf_[kind]) != Fed::Shifted) {
      replay();
      return false;
    }
    recent_[recentCount_++] = classOf_[kind];
    return true;
  }

  /// Valid until the next change.
  const Recognizer& recognizer() {
    settle();
    return settled_;
  }

  void assign(Recognizer recognizer) {
    settled_ = std::move(recognizer);
    recentCount_ = 0;
    startMachine();
  }

private:
  [[gnu::noinline]] void settle() {
    RecognizerAccess::catchUp(settled_, *machine_);
    recentCount_ = 0;
    startMachine();
  }

  [[gnu::noinline]] void replay() {
    startMachine();
    std::size_t index = 0;
    machine_->feed(index, recentCount_, [&](std::size_t at) { return recent_[at]; });
    settle();
  }

  void startMachine() { machine_.emplace(RecognizerAccess::machine(settled_)); }

  const TokenClass* classOf_;
  Recognizer settled_;
  /// Has taken the `recent_` tokens after those of `settled_`.
  std::optional<LrMachine<ArrayPlace>> machine_;
  std::array<TokenClass, 256> recent_{};
  std::size_t recentCount_ = 0;
};

} // namespace emend::inline stream_impl
