#include "BruteForce.h"

#include <algorithm>

namespace emend::oracle {
namespace {

constexpr Cost infinite = 1'000'000;

Cost priced(Cost cost) {
  return cost == CostTable::never ? infinite : cost;
}

/// A place in the input, after some of the mends were taken.
struct Slot {
  /// The first is the one that edits are priced by.
  Kinds kinds;
  bool isFixed = false;
  bool allowsInsertionBefore = true;
};

Slot slotOf(const Input& input, std::size_t index) {
  const Token& token = input.tokens[index];
  Slot slot{token.choice == 0 ? Kinds() : input.choices[token.choice - 1]};
  slot.kinds.insert(slot.kinds.begin(), token.kind);
  return slot;
}

void addFixed(std::vector<Slot>& slots, const Kinds& kinds, bool allowsInsertionBefore) {
  for (const TokenKind kind : kinds)
    slots.push_back({{kind}, true, std::exchange(allowsInsertionBefore, false)});
}

} // namespace

class BruteForce::Search {
public:
  /// `report` is told of each result, and returns the bound for the rest of the search.
  Search(BruteForce& owner, const Problem& problem, Cost bound,
         std::function<Cost(const Kinds&, Cost)> report)
      : owner_(owner), problem_(problem), bound_(bound), report_(std::move(report)) {
    addFixed(slots_, problem.prefix, false);
    chooseMends(0, 0);
  }

private:
  /// The least cost of turning each number of slots into the tokens so far.
  using Column = std::vector<Cost>;

  void chooseMends(std::size_t index, Cost spent) {
    const Input& input = problem_.input;
    if (index == input.tokens.size()) {
      Column column(slots_.size() + 1, infinite);
      column[0] = spent;
      return visit(owner_.empty_, std::move(column));
    }
    const std::size_t size = slots_.size();
    slots_.push_back(slotOf(input, index));
    chooseMends(index + 1, spent);
    for (const Mend& mend : input.mends)
      if (mend.first == index) {
        slots_.resize(size);
        addFixed(slots_, mend.kinds, true);
        chooseMends(index + mend.count,
                    spent + priced(costOfMend(owner_.subject_.grammar, problem_.costs, mend)));
      }
  }

  void visit(Prefix& prefix, Column column) {
    for (std::size_t i = 0; i < slots_.size(); ++i)
      if (!slots_[i].isFixed)
        column[i + 1] = std::min(column[i + 1],
                                 column[i] + priced(problem_.costs.deletion(slots_[i].kinds[0])));
    if (column.back() <= bound_ && (prefix.isSentence || problem_.ending == Ending::Open))
      bound_ = report_(tokens_, column.back());
    if (*std::min_element(column.begin(), column.end()) > bound_)
      return;
    expand(prefix);
    for (auto& [kind, longer] : prefix.longer) {
      tokens_.push_back(kind);
      visit(*longer, advance(column, kind));
      tokens_.pop_back();
    }
  }

  Column advance(const Column& column, TokenKind kind) const {
    const bool mayMake = owner_.subject_.description.tokens[kind].insertable;
    Column next(column.size(), infinite);
    for (std::size_t i = 0; i < column.size(); ++i) {
      if (mayMake && (i == slots_.size() || slots_[i].allowsInsertionBefore))
        next[i] = std::min(next[i], column[i] + priced(problem_.costs.insertion(kind)));
      if (i == slots_.size())
        break;
      const Kinds& readings = slots_[i].kinds;
      if (std::find(readings.begin(), readings.end(), kind) != readings.end())
        next[i + 1] = column[i];
      else if (mayMake && !slots_[i].isFixed)
        next[i + 1] = column[i] + priced(problem_.costs.replacement(readings[0], kind));
    }
    return next;
  }

  void expand(Prefix& prefix) {
    if (std::exchange(prefix.isExpanded, true))
      return;
    for (const TokenKind kind : owner_.subject_.alphabet) {
      tokens_.push_back(kind);
      if (const RealParser::Verdict verdict = owner_.subject_.parse(tokens_); verdict.tookAll) {
        prefix.longer.emplace_back(kind, std::make_unique<Prefix>());
        prefix.longer.back().second->isSentence = verdict.outcome == RealParser::Outcome::Accepts;
      }
      tokens_.pop_back();
    }
  }

  BruteForce& owner_;
  const Problem& problem_;
  Cost bound_;
  std::function<Cost(const Kinds&, Cost)> report_;
  std::vector<Slot> slots_;
  Kinds tokens_;
};

BruteForce::BruteForce(const Subject& subject) : subject_(subject), empty_{subject.accepts({})} {}

std::map<Kinds, Cost> BruteForce::within(const Problem& problem, Cost bound) {
  std::map<Kinds, Cost> found;
  const Search search(*this, problem, bound, [&](const Kinds& tokens, Cost cost) {
    Cost& least = found.try_emplace(tokens, cost).first->second;
    least = std::min(least, cost);
    return bound;
  });
  return found;
}

std::optional<Cost> BruteForce::leastCost(const Problem& problem, Cost bound) {
  std::optional<Cost> least;
  const Search search(*this, problem, bound, [&](const Kinds&, Cost cost) {
    least = cost;
    return cost == 0 ? 0 : cost - 1;
  });
  return least;
}

std::string faultOf(const Subject& subject, const Problem& problem, const Repair& repair) {
  const Input& input = problem.input;
  const CostTable& costs = problem.costs;
  const Kinds& prefix = problem.prefix;
  Kinds result = prefix;
  std::size_t next = 0;
  Cost total = 0;
  std::size_t readingsUsed = 0;
  const auto keepUpTo = [&](std::size_t end) {
    for (; next < end; ++next) {
      const Kinds kinds = slotOf(input, next).kinds;
      result.push_back(kinds.front());
      if (readingsUsed == repair.readings.size())
        continue;
      if (const auto [index, kind] = repair.readings[readingsUsed];
          index == next && kind != kinds.front() &&
          std::count(kinds.begin(), kinds.end(), kind) != 0) {
        result.back() = kind;
        ++readingsUsed;
      }
    }
  };
  for (const Edit& edit : repair.edits) {
    const bool inserts = edit.operation == Operation::Insert;
    if (edit.index < next || edit.index >= input.tokens.size() + (inserts ? 1 : 0))
      return "an edit is out of place";
    keepUpTo(edit.index);
    if (edit.operation == Operation::Mend) {
      const Mend& mend = input.mends.at(edit.mend);
      if (mend.first != next)
        return "a mend is out of place";
      result.insert(result.end(), mend.kinds.begin(), mend.kinds.end());
      next += mend.count;
      total += priced(costOfMend(subject.grammar, costs, mend));
    } else if (edit.operation == Operation::Delete) {
      total += priced(costs.deletion(input.tokens[next++].kind));
    } else {
      if (!subject.description.tokens.at(edit.kind).insertable)
        return "a barred token was made up";
      result.push_back(edit.kind);
      total += priced(inserts ? costs.insertion(edit.kind)
                              : costs.replacement(input.tokens[next++].kind, edit.kind));
    }
  }
  keepUpTo(input.tokens.size());

  if (readingsUsed != repair.readings.size())
    return "a reading is not another choice of a kept token";
  if (const Kinds applied = applyRepair(input, repair); !std::equal(
          applied.begin(), applied.end(), result.begin() + std::ssize(prefix), result.end()))
    return "applyRepair gives other tokens";
  if (total != repair.cost)
    return "the edits cost " + std::to_string(total) + ", not " + std::to_string(repair.cost);
  if (repair.lowerBound > repair.cost)
    return "the bound is above the cost";
  const bool isTaken =
      problem.ending == Ending::Final ? subject.accepts(result) : subject.parse(result).tookAll;
  return isTaken ? "" : "Bison's parser rejects the result";
}

} // namespace emend::oracle
