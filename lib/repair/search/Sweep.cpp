// A sweep is A* laid out by position. All candidates move one token at a time: at each position
// they are first extended by insertions, and then keep, delete, replace or mend the token. So those
// that reach the same stack meet, all repairs of one cost end in one lattice, and only two
// positions are in memory. A candidate is dropped when its cost and its bound pass the limit, and
// where the bound leaves nothing to spend, the frontier runs on without edits.
#include "repair/search/Sweep.h"

#include "repair/search/KeepBest.h"
#include "repair/search/Unedited.h"

#include <llvm/ADT/STLExtras.h>

#include <map>

namespace emend::inline repair_impl {
namespace {

class Sweeper {
public:
  Sweeper(RepairTask& task, Frontier& frontier, const Bound& bound, const SweepRules& rules)
      : task_(task), workspace_(task.workspace), costs_(workspace_.costs()), frontier_(frontier),
        bound_(bound), rules_(rules), isProof_(bound.startStack() == StartStack::Any),
        mends_(task.mends().startingIn(bound.window())) {}

  SweepResult runExact() {
    const Window window = bound_.window();
    const std::size_t mostStacks = workspace_.pool.size() + task_.limits.nodesPerSweep;
    const std::size_t mostHistory = task_.history.size() + task_.limits.nodesPerSweep;
    isOut_ = [=, this, charged = workspace_.pool.descents()]() mutable {
      constexpr std::uint64_t descentsPerStep = 16;
      const std::uint64_t steps = (workspace_.pool.descents() - charged) / descentsPerStep;
      charged += steps * descentsPerStep;
      task_.budget.spend(steps);
      return task_.budget.isPast(rules_.deadline) || workspace_.pool.size() > mostStacks ||
             task_.history.size() > mostHistory || (isProof_ && !frontier_.exhaustive);
    };
    for (position_ = window.begin; position_ < window.end && !isDead();) {
      if (isOut_())
        return {SweepResult::Stopped};
      if (const std::size_t until = nextChanceToEdit(); until > position_) {
        advanceUnedited(task_, frontier_, {position_, until}, bound_.startStack(),
                        rules_.mergeRule);
        position_ = until;
        continue;
      }
      narrow();
      insertTokens();
      if (position_ < task_.tokenCount)
        takeToken();
      else
        advanceUnedited(task_, frontier_, {position_, position_ + 1}, bound_.startStack(),
                        rules_.mergeRule);
      advance();
    }
    if (wasCutShort_ || (isProof_ && !frontier_.exhaustive))
      return {SweepResult::Stopped};
    return {frontier_.empty() ? SweepResult::Failed : SweepResult::Passed, nextLimit_};
  }

  void runBeam() {
    const std::size_t end = std::min(bound_.window().end, task_.tokenCount);
    const Cost spread = rules_.width <= greedyWidth ? 0 : costs_.highest() + costs_.lowest();
    isOut_ = [this] { return expansions_ >= 2 * rules_.width; };
    frontier_.exhaustive = false;
    std::vector<Candidate> before;
    for (position_ = bound_.window().begin; position_ < end && !isDead(); advance()) {
      narrow();
      before = frontier_.candidates;
      Cost best = infiniteCost;
      for (const Candidate& candidate : before)
        best = std::min(best, estimate(candidate, position_));
      for (const Cost extra : {spread, spread + costs_.lowest(), infiniteCost}) {
        rules_.limit = std::min(best + extra, infiniteCost - 1);
        frontier_.candidates = before;
        insertTokens();
        takeToken();
        if (!frontier_.empty())
          break;
      }
    }
  }

private:
  bool isDead() const { return frontier_.empty() && mended_.empty(); }

  /// Every candidate that the limit drops is dropped here, so that nextLimit_ is a true bound.
  bool affords(Cost total) {
    if (total <= rules_.limit)
      return true;
    nextLimit_ = std::min(nextLimit_, total);
    return false;
  }

  /// The limit of a beam moves, and may pass nextLimit_.
  Cost nextLimit() const { return std::max(nextLimit_, rules_.limit + 1); }

  Cost estimate(const Candidate& candidate, std::size_t position) {
    Cost rest = bound_.at(position, workspace_.stepper.approximationOf(candidate.stack),
                          candidate.addedDepth);
    // At the end only insertions are left. Their exact cost is slow to find, so it is asked for
    // only if the limit leaves room for several.
    if (position == task_.tokenCount && position < bound_.window().end && !isProof_ &&
        candidate.cost + rest <= rules_.limit &&
        candidate.cost + 2 * costs_.lowest() < rules_.limit) {
      task_.budget.spend(8);
      rest = std::max(rest, workspace_.completion().lowerBound(candidate.stack));
    }
    return candidate.cost + rest;
  }

  /// Whether a candidate of this cost could pay for an edit here, going by the position alone.
  bool affordsEdit(Cost cost, std::size_t position) {
    return affords(cost + costs_.lowest() +
                   std::min(bound_.anyAt(position), bound_.anyAt(position + 1)));
  }

  /// The first position from here on where some candidate may be able to pay for an edit.
  std::size_t nextChanceToEdit() {
    if (!mended_.empty())
      return position_;
    const Cost cost = frontier_.leastCost();
    const std::size_t last =
        mends_.size() != 0 ? task_.input.mends[mends_.begin].first : bound_.window().end;
    std::size_t position = position_;
    while (position < last && !affordsEdit(cost, position))
      ++position;
    return position;
  }

  /// Holds the frontier to the width of the sweep. A proof may drop nothing, so it gives up.
  void narrow() {
    if (isProof_ && frontier_.candidates.size() > rules_.width)
      frontier_ = {{}, false};
    const auto estimateHere = [&](const Candidate& one) { return estimate(one, position_); };
    if (rules_.width > greedyWidth)
      return keepBest(task_, frontier_, rules_.width, estimateHere);
    // A greedy search that nests deeply must close every bracket at the end. One that closes them
    // all may end the sentence and have to delete the rest. So ties go to a depth in between.
    constexpr std::int64_t safeDepth = 4;
    const Depth depth = task_.brackets().depthBefore(position_);
    keepBest(task_, frontier_, rules_.width, estimateHere, [&](const Candidate& one) {
      return std::abs((depth + one.addedDepth).total() - safeDepth);
    });
  }

  /// Adds a candidate that has reached `position`, if the limit allows it.
  std::uint32_t offer(Merger& merger, const Candidate& candidate, std::size_t position,
                      const Edit* edit) {
    if (!affords(estimate(candidate, position)))
      return Merger::unchanged;
    return merger.add(candidate, isProof_ ? nullptr : edit);
  }

  /// Calls `take(candidate, kind)` for each token that `from` can make up on the way to `position`.
  template <typename Take>
  void makeUpTokens(const Candidate& from, std::span<const EditCosts::Offer> offers,
                    TokenClass except, std::size_t position, Take take) {
    const Tables& tables = task_.tables;
    const std::span<const TokenClass> classes = workspace_.stepper.classesAfter(from.stack);
    const bool isKnown = workspace_.pool.isKnown(workspace_.pool.top(from.stack));
    const std::uint16_t state = workspace_.stepper.approximationOf(from.stack).front();
    task_.budget.spend(1 + classes.size() / 4);
    const Cost leastRest = bound_.anyAt(position);
    for (const TokenClass label : classes) {
      const auto [cost, kind] = offers[label];
      // What cannot even lower nextLimit_ is dropped by the quickest bound that shows it.
      if (cost == infiniteCost || label == except || from.cost + cost + leastRest >= nextLimit() ||
          (isKnown &&
           from.cost + cost +
                   bound_.roughlyAt(position, tables.approximation.targets(state, label)) >=
               nextLimit()))
        continue;
      Candidate to{from.stack, from.cost + cost, from.history,
                   from.addedDepth + Depth(tables.brackets[label])};
      // The approximation rules out most tokens before the stack is touched.
      const Cost rest =
          isKnown ? bound_.at(position, tables.approximation.targets(state, label), to.addedDepth)
                  : bound_.anyAt(position);
      if (!affords(to.cost + rest))
        continue;
      task_.budget.spend(isKnown ? 1 : 4);
      for (const StackId stack : workspace_.stepper.shift(from.stack, label)) {
        to.stack = stack;
        take(to, kind);
      }
    }
  }

  /// Closes the frontier under insertion, cheapest first, so that a candidate has met all its
  /// equals before it is extended.
  void insertTokens() {
    std::vector<Candidate>& candidates = frontier_.candidates;
    Merger merger(workspace_, task_.history, candidates, rules_.mergeRule);
    queue_.clear();
    const auto enqueue = [&](std::uint32_t slot) {
      if (slot == Merger::unchanged || candidates[slot].stack == StackPool::bottom ||
          !affords(candidates[slot].cost + costs_.lowest() + bound_.anyAt(position_)))
        return;
      queue_.emplace_back(candidates[slot].cost, slot);
      std::push_heap(queue_.begin(), queue_.end(), std::greater<>());
    };
    for (std::uint32_t slot = 0; slot < candidates.size(); ++slot)
      enqueue(slot);
    for (expansions_ = 0; !queue_.empty(); ++expansions_) {
      if (isOut_()) {
        wasCutShort_ = true;
        return;
      }
      std::pop_heap(queue_.begin(), queue_.end(), std::greater<>());
      const auto [cost, slot] = queue_.back();
      queue_.pop_back();
      if (const Candidate from = candidates[slot]; from.cost == cost)
        makeUpTokens(from, costs_.insertions(), unknownClass, position_,
                     [&](const Candidate& to, TokenKind kind) {
                       const Edit edit = editHere(Operation::Insert, kind);
                       enqueue(offer(merger, to, position_, &edit));
                     });
    }
  }

  /// Keeps, deletes, replaces or mends the token at this position.
  void takeToken() {
    const TokenKind kind = task_.input.tokens[position_].kind;
    const auto readings = task_.readingsAt(position_);
    const Depth depth = task_.brackets().depthOf(kind);
    const Cost deletionCost = costs_.deletion(kind);
    const Edit deletion = editHere(Operation::Delete, endToken);
    const std::span<const EditCosts::Offer> replacements = costs_.replacements(kind);
    const std::size_t after = position_ + 1;
    next_.clear();
    Merger merger(workspace_, task_.history, next_, rules_.mergeRule);
    task_.budget.spend(frontier_.candidates.size());
    for (const Candidate& from : frontier_.candidates)
      for (const TokenClass reading : readings)
        for (const StackId stack : workspace_.stepper.shift(from.stack, reading))
          offer(merger, {stack, from.cost, from.history, from.addedDepth}, after, nullptr);
    for (const Candidate& from : frontier_.candidates) {
      takeMends(from);
      if (!affords(from.cost + costs_.lowest() + bound_.anyAt(after)))
        continue;
      const Candidate without{from.stack, from.cost, from.history, from.addedDepth - depth};
      if (deletionCost != infiniteCost)
        offer(merger, {from.stack, from.cost + deletionCost, from.history, without.addedDepth},
              after, &deletion);
      makeUpTokens(without, replacements, readings.front(), after,
                   [&](const Candidate& to, TokenKind made) {
                     const Edit edit = editHere(Operation::Replace, made);
                     offer(merger, to, after, &edit);
                   });
    }
    frontier_.candidates.swap(next_);
  }

  void takeMends(const Candidate& from) {
    const std::vector<Mend>& mends = task_.input.mends;
    for (std::size_t index = mends_.begin; index < mends_.end && mends[index].first == position_;
         ++index) {
      const Mend& mend = mends[index];
      const std::size_t after = position_ + mend.count;
      const Cost price = costs_.mend(mend);
      if (price == infiniteCost || !affords(from.cost + price + bound_.anyAt(after)))
        continue;
      Stepper::Stacks stacks{from.stack};
      for (auto kind = mend.kinds.begin(); kind != mend.kinds.end() && !stacks.empty(); ++kind) {
        task_.budget.spend(stacks.size());
        for (const StackId stack : std::exchange(stacks, {}))
          for (const StackId next : workspace_.stepper.shift(stack, task_.tables.classOf[*kind]))
            if (!llvm::is_contained(stacks, next))
              stacks.push_back(next);
      }
      Edit edit = editHere(Operation::Mend, endToken);
      edit.mend = static_cast<std::uint32_t>(index);
      for (const StackId stack : stacks) {
        Candidate to{stack, from.cost + price, from.history,
                     from.addedDepth + task_.brackets().depthAddedBy(mend)};
        if (!affords(estimate(to, after)))
          continue;
        if (!isProof_)
          to.history = task_.history.extend(from.history, edit);
        mended_.emplace(after, to);
      }
    }
  }

  /// Moves to the next position, where the candidates whose mends end there join the frontier.
  void advance() {
    ++position_;
    while (mends_.size() != 0 && task_.input.mends[mends_.begin].first < position_)
      ++mends_.begin;
    if (mended_.empty() || mended_.begin()->first != position_)
      return;
    Merger merger(workspace_, task_.history, frontier_.candidates, rules_.mergeRule);
    for (; !mended_.empty() && mended_.begin()->first == position_; mended_.erase(mended_.begin()))
      merger.add(mended_.begin()->second);
  }

  Edit editHere(Operation operation, TokenKind kind) const {
    return {operation, kind, static_cast<std::uint32_t>(position_), 0};
  }

  RepairTask& task_;
  Workspace& workspace_;
  EditCosts& costs_;
  Frontier& frontier_;
  const Bound& bound_;
  SweepRules rules_;
  const bool isProof_;
  /// Indices of the mends that lie ahead.
  Window mends_;

  std::size_t position_ = 0;
  Cost nextLimit_ = infiniteCost;
  std::function<bool()> isOut_;
  bool wasCutShort_ = false;
  /// How many candidates were extended by insertions at this position.
  std::size_t expansions_ = 0;
  /// Candidates that took a mend, by the position where it ends.
  std::multimap<std::size_t, Candidate> mended_;
  std::vector<Candidate> next_;
  std::vector<std::pair<Cost, std::uint32_t>> queue_;
};

} // namespace

SweepResult sweep(RepairTask& task, Frontier& frontier, const Bound& bound,
                  const SweepRules& rules) {
  assert(rules.width > 0 && rules.limit < infiniteCost);
  return Sweeper(task, frontier, bound, rules).runExact();
}

void sweepBeam(RepairTask& task, Frontier& frontier, const Bound& bound, std::size_t width) {
  const MergeRule mergeRule =
      width <= greedyWidth ? MergeRule::FirstCheapest : MergeRule::AllCheapest;
  Sweeper(task, frontier, bound, {.width = width, .mergeRule = mergeRule}).runBeam();
}

} // namespace emend::inline repair_impl
