#pragma once

#include "Subject.h"

#include <functional>
#include <map>

namespace emend::oracle {

/// What is asked of a repair.
struct Problem {
  Input input;
  CostTable costs;
  /// Stands before the input, and may not be changed.
  Kinds prefix;
  Ending ending = Ending::Final;
};

/// Finds repairs by trying every sequence of tokens on the real parser, and aligning each with the
/// input. It knows nothing of Emend's tables or search.
class BruteForce {
public:
  explicit BruteForce(const Subject& subject);

  /// Every legal result within `bound`, prefix included, with its least cost.
  std::map<Kinds, Cost> within(const Problem& problem, Cost bound);

  /// The least cost, if it is within `bound`.
  std::optional<Cost> leastCost(const Problem& problem, Cost bound);

private:
  /// A sequence that the parser takes without an error.
  struct Prefix {
    bool isSentence = false;
    bool isExpanded = false;
    std::vector<std::pair<TokenKind, std::unique_ptr<Prefix>>> longer;
  };
  class Search;

  const Subject& subject_;
  Prefix empty_;
};

/// Checks that the edits are in order and allowed, that they add up to the cost, and that the real
/// parser takes their result under the repair's readings. Returns the fault, or nothing.
std::string faultOf(const Subject& subject, const Problem& problem, const Repair& repair);

} // namespace emend::oracle
