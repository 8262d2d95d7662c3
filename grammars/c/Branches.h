#pragma once

#include "lexing/Scan.h"

#include <optional>
#include <span>
#include <unordered_map>

namespace emend::c {

/// What the text alone says of the condition of an #if.
struct Condition {
  /// Set if it is the same for every C compiler, as for 0 or __cplusplus.
  std::optional<bool> value;
  /// Equal for conditions that ask the same, or its opposite.
  std::string question;
  bool isNegated = false;

  static Condition read(const Scan& scan, std::span<const Token> tokens);
  Condition negated() const;
};

/// Decides which branches of #if are checked, and takes the tokens of the others out of a scan.
///
/// One branch of each group is chosen, normally the first. The others are checked too if they are
/// whole: a run of declarations, statements or list items, which can stand next to their rivals.
class Branches {
public:
  explicit Branches(Scan& scan) : scan_(scan) {}

  void open(Condition condition);
  /// For #elif and #else; the condition of #else is true.
  void alternate(const Condition& condition);
  void close();
  void closeAll();

  /// Says that the open branch is an include guard.
  void takeForGranted();

  /// True in a branch that no compiler reads.
  bool isDead() const { return !groups_.empty() && groups_.back().state == State::Dead; }

  /// True in a branch that some compilers may not read.
  bool isUncertain() const {
    return groups_.size() > 1 || (!groups_.empty() && groups_.back().state != State::Certain);
  }

  /// True if any branch that a compiler may read was not whole.
  bool sawPartialBranch() const { return sawPartialBranch_; }

private:
  enum class State : std::uint8_t { Certain, Chosen, Rival, Dead };

  struct Group {
    Condition first;
    State state = State::Dead;
    /// No later branch can be read.
    bool isSettled = false;
    bool hasChosen = false;
    bool choseFirst = false;
    /// Of the open branch: its first token, and the bracket depth there and at its lowest.
    std::size_t firstToken = 0;
    std::ptrdiff_t depth = 0;
    std::ptrdiff_t lowestDepth = 0;
  };

  void beginBranch(const Condition& condition);
  void endBranch();
  void remember(const Group& group);
  void countBrackets();
  bool isWhole(const Group& group) const;

  Scan& scan_;
  std::vector<Group> groups_;
  /// The answers that partial branches depend on, so that later groups agree with them.
  std::unordered_map<std::string, bool> answers_;
  std::size_t counted_ = 0;
  std::ptrdiff_t depth_ = 0;
  bool sawPartialBranch_ = false;
};

} // namespace emend::c
