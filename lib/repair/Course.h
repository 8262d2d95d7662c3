#pragma once

// One check runs the parser over a long input many times, and an editor checks nearly the same
// input after every keystroke. But what a stretch of tokens does to the parser depends only on
// their classes and on the top of the stack. So the input is cut into stretches, each remembers
// what it did to the last few tops that it met, and passing it again takes one step.

#include "emend/repair/Input.h"
#include "grammar/LrMachine.h"
#include "repair/bounds/Depth.h"
#include "support/Recall.h"

#include <memory>
#include <span>

namespace emend::inline repair_impl {

/// What is known of a sequence of token classes.
struct KnownStretch {
  /// The parser takes the whole stretch, and `top` gives way to `pushed` on the last of its states.
  struct Effect {
    /// From the top of the stack downwards.
    llvm::SmallVector<LrState, 8> top;
    llvm::SmallVector<LrState, 8> pushed;
  };

  /// The latest first.
  std::vector<Effect> effects;
  /// The brackets that it leaves open, less those that it closes.
  Depth depth;
};

/// The stretches that the courses of one grammar share.
using KnownStretches = Recall<KnownStretch>;

/// The stretches of one array of tokens. The cuts depend on those tokens alone, never on what was
/// seen before. A course that is empty, as it is for a short input, is valid for any tokens.
class Course {
public:
  struct Stretch {
    std::size_t begin;
    std::size_t end;
    KnownStretch* known;
  };

  Course() = default;
  /// The tokens' kinds must be those of the tables. If `known` is null, the course starts with no
  /// knowledge. Otherwise it lasts until the next round of `known`.
  Course(const Tables& tables, std::span<const Token> tokens,
         std::shared_ptr<KnownStretches> known = nullptr);

  static const Course& none() {
    static const Course empty;
    return empty;
  }

  bool empty() const { return stretches_.empty(); }

  /// Those that lie whole in a half-open range of the tokens. They follow each other without a gap.
  std::span<const Stretch> within(std::size_t begin, std::size_t end) const;

  /// The first cut at or after a position, or that position if there is none.
  std::size_t cutFrom(std::size_t position) const;

  /// As `machine.feed()`. A token with choices must have unknownClass. Besides what LrMachine asks
  /// of its Base, this needs `below()`: the place one state down, if that state is known.
  template <typename Base, typename ClassAt>
  Fed feed(LrMachine<Base>& machine, std::size_t& position, std::size_t end,
           ClassAt classAt) const {
    for (std::span<const Stretch> rest = empty() ? std::span<const Stretch>()
                                                 : within(position, end);
         ; rest = rest.subspan(1)) {
      const std::size_t next = rest.empty() ? end : rest.front().begin;
      if (const Fed fed = position < next ? machine.feed(position, next, classAt) : Fed::Shifted;
          fed != Fed::Shifted || rest.empty())
        return fed;
      if (const KnownStretch::Effect* effect = effectOf(rest.front(), machine, classAt)) {
        machine.replaceTop(effect->top.size() - 1, effect->pushed);
        position = rest.front().end;
      }
    }
  }

private:
  /// A machine's stack, read from its top without changing it.
  template <typename Base>
  struct View {
    std::span<const LrState> pushed;
    Base base;

    LrState state() const { return pushed.empty() ? base.state() : pushed.back(); }
    bool stepDown() {
      if (!pushed.empty()) {
        pushed = pushed.first(pushed.size() - 1);
        return true;
      }
      const std::optional<Base> lower = base.below();
      base = lower.value_or(base);
      return lower.has_value();
    }
  };

  /// The Base of a machine that notes the states which it reads of another's stack.
  template <typename Base>
  struct Recorder {
    View<Base> view;
    llvm::SmallVectorImpl<LrState>* read;

    LrState state() const { return view.state(); }
    bool descend(std::size_t count) {
      constexpr std::size_t deepest = 256;
      for (; count > 0 && read->size() < deepest && view.stepDown(); --count)
        read->push_back(view.state());
      return count == 0;
    }
  };

  /// Null if the parser does not take the whole stretch, or pops too much for that to be kept.
  template <typename Base, typename ClassAt>
  const KnownStretch::Effect* effectOf(const Stretch& stretch, const LrMachine<Base>& machine,
                                       ClassAt classAt) const {
    const View<Base> top{machine.pushed(), machine.base()};
    for (const KnownStretch::Effect& effect : stretch.known->effects) {
      View<Base> view = top;
      const auto isNext = [&](LrState state) { return view.stepDown() && view.state() == state; };
      if (effect.top.front() == top.state() &&
          std::all_of(effect.top.begin() + 1, effect.top.end(), isNext))
        return &effect;
    }
    KnownStretch::Effect effect{{top.state()}, {}};
    LrMachine<Recorder<Base>> trial(*tables_, {top, &effect.top});
    if (std::size_t position = stretch.begin;
        trial.feed(position, stretch.end, classAt) != Fed::Shifted)
      return nullptr;
    effect.pushed.assign(trial.pushed().begin(), trial.pushed().end());
    return remember(*stretch.known, std::move(effect));
  }

  static const KnownStretch::Effect* remember(KnownStretch& known, KnownStretch::Effect effect);

  const Tables* tables_ = nullptr;
  std::shared_ptr<KnownStretches> known_;
  std::vector<Stretch> stretches_;
};

} // namespace emend::inline repair_impl
