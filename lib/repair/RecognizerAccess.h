#pragma once

#include "emend/repair/Recognizer.h"
#include "grammar/LrMachine.h"

#include <optional>

namespace emend::inline repair_impl {

/// A place in a stack that is held in an array.
struct ArrayPlace {
  const LrState* states;
  std::size_t index;

  LrState state() const { return states[index]; }
  bool descend(std::size_t count) {
    if (count > index)
      return false;
    index -= count;
    return true;
  }
  std::optional<ArrayPlace> below() const {
    return index > 0 ? std::optional(ArrayPlace{states, index - 1}) : std::nullopt;
  }
};

/// The library's way into a Recognizer.
struct RecognizerAccess {
  static const Tables* tables(const Recognizer& recognizer) { return recognizer.tables_; }
  static std::span<const LrState> stack(const Recognizer& recognizer) { return recognizer.stack_; }

  /// A machine that goes on from the recognizer's prefix, for as long as that stays as it is.
  static LrMachine<ArrayPlace> machine(const Recognizer& recognizer) {
    return {*recognizer.tables_, {recognizer.stack_.data(), recognizer.stack_.size() - 1}};
  }

  /// Adds to the prefix what a machine() of it has taken. The machine is of no further use.
  static void catchUp(Recognizer& recognizer, const LrMachine<ArrayPlace>& machine) {
    recognizer.stack_.resize(machine.base().index + 1);
    for (const LrState state : machine.pushed())
      recognizer.stack_.push_back(state);
  }
};

} // namespace emend::inline repair_impl
