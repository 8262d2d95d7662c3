#pragma once

#include "c/Directives.h"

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
  /// `brokenBranch` is what brokenBranch() gave in an earlier reading. That branch is checked.
  Branches(Scan& scan, Directives& found, std::optional<std::uint32_t> brokenBranch)
      : scan_(scan), found_(found), forced_(brokenBranch) {}

  // Each takes the offset of its directive. The last two need an open group.
  void open(Condition condition, std::uint32_t offset);
  /// For #elif and #else; the condition of #else is true.
  void alternate(const Condition& condition, std::uint32_t offset);
  void close(std::uint32_t offset);

  /// Says that the open branch has an #error, so that no build which succeeds reads it.
  void abandon();

  /// Says that the open branch is an include guard.
  void takeForGranted();

  /// True in a branch that no compiler reads.
  bool isDead() const { return !groups_.empty() && groups_.back().state == State::Dead; }

  /// True in a branch that is checked beside the chosen one.
  bool isRival() const { return !groups_.empty() && groups_.back().state == State::Rival; }

  /// True in a branch that some compilers may not read.
  bool isUncertain() const {
    return groups_.size() > 1 || (!groups_.empty() && groups_.back().state != State::Certain);
  }

  /// How many conditions leave the file with more brackets open if they hold than if they do not,
  /// or with fewer. One such condition is a mistake. Two may be the same thing in other words.
  std::size_t unevenQuestions() const;

  /// The offset of a branch that went unchecked and must be broken: its rival is whole, and no
  /// other group makes up for the bracket that it lacks.
  std::optional<std::uint32_t> brokenBranch() const;

private:
  enum class State : std::uint8_t { Certain, Chosen, Rival, Dead };

  struct Group {
    Condition first;
    State state = State::Dead;
    /// No later branch can be read.
    bool isSettled = false;
    bool hasChosen = false;
    bool choseFirst = false;
    bool isChosenPartial = false;
    bool keepsPartialRival = false;
    /// The open branch is the last.
    bool isEnding = false;
    /// The kind of the token before the group.
    TokenKind before = endToken;
    /// The offsets of the group's #if and of the open branch's directive.
    std::uint32_t offset = 0;
    std::uint32_t branchOffset = 0;
    /// By how many brackets the chosen branch, and one that is not, leave the depth changed.
    std::ptrdiff_t chosenChange = 0;
    std::optional<std::ptrdiff_t> rivalChange = {};
    /// The part of the open branch's change that comes from uneven groups within it.
    std::ptrdiff_t innerChange = 0;
    /// The last rival that was dropped for its brackets alone.
    std::optional<std::uint32_t> unevenRival = {};
    /// Of the open branch: its first token, and the bracket depth there and at its lowest.
    std::size_t firstToken = 0;
    std::ptrdiff_t depth = 0;
    std::ptrdiff_t lowestDepth = 0;
  };

  /// What the groups that ask one question do to the brackets.
  struct Unevenness {
    std::ptrdiff_t change = 0;
    std::optional<std::uint32_t> rival;
  };

  void beginBranch(const Condition& condition, std::uint32_t offset);
  void endBranch();
  void remember(const Group& group);
  void countBrackets();
  bool isWhole(const Group& group) const;
  // Each of these is about the open branch, which must have tokens.
  /// True if its brackets match, and it does not start as a continuation does.
  bool isEven(const Group& group) const;
  /// True if the tokens that are kept before it end a statement or declaration.
  bool followsWhole(const Group& group) const;
  bool startsAfresh(const Group& group) const;

  Scan& scan_;
  Directives& found_;
  std::optional<std::uint32_t> forced_;
  std::unordered_map<std::string, Unevenness> uneven_;
  std::vector<Group> groups_;
  /// The answers that partial branches depend on, so that later groups agree with them.
  std::unordered_map<std::string, bool> answers_;
  /// The questions that have led to C++, and whether each was then negated.
  std::unordered_map<std::string, bool> askForCpp_;
  std::size_t counted_ = 0;
  std::ptrdiff_t depth_ = 0;
};

} // namespace emend::c
