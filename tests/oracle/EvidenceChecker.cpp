#include "EvidenceChecker.h"

#include "Derivations.h"

#include <algorithm>

namespace emend::oracle {
namespace {

/// Nothing if an edge of the window cuts a mend, which two windows could then both count.
std::optional<Claim> claimOf(const Problem& whole, const Evidence& part) {
  Claim claim{whole, part.begin != 0 || part.method == Evidence::Method::AnyStack, part.cost};
  Input& input = claim.problem.input;
  if (part.end <= input.tokens.size()) {
    claim.problem.ending = Ending::Open;
    input.tokens.resize(part.end);
  }
  input.tokens.erase(input.tokens.begin(), input.tokens.begin() + part.begin);
  input.mends.clear();
  for (Mend mend : whole.input.mends) {
    const std::uint32_t end = mend.first + mend.count;
    if (end <= part.begin || mend.first >= part.end)
      continue;
    if (mend.first < part.begin || end > part.end)
      return std::nullopt;
    mend.first -= part.begin;
    input.mends.push_back(mend);
  }
  return claim;
}

} // namespace

std::string faultOfEvidence(const Problem& problem, const Repair& repair,
                            const std::function<bool(const Claim&)>& holds) {
  const std::size_t end = problem.input.tokens.size() + (problem.ending == Ending::Final ? 1 : 0);
  Cost sum = 0;
  std::uint32_t free = 0;
  for (const Evidence& part : repair.evidence) {
    const std::string window =
        "the window from " + std::to_string(part.begin) + " to " + std::to_string(part.end);
    if (part.begin < free || part.end <= part.begin || part.end > end)
      return window + " is out of place";
    const std::optional<Claim> claim = claimOf(problem, part);
    if (!claim)
      return window + " cuts a mend";
    if (part.cost == 0 || !holds(*claim))
      return window + " does not need " + std::to_string(part.cost);
    free = part.end;
    sum += part.cost;
  }
  if (sum != repair.lowerBound)
    return "the windows need " + std::to_string(sum) + ", not " + std::to_string(repair.lowerBound);
  return repair.cost != 0 && sum == 0 ? "nothing shows that the input is illegal" : "";
}

bool holdsByRules(const Subject& subject, const Claim& claim) {
  const Problem& problem = claim.problem;
  const std::optional<Cost> least =
      chartDistance(subject, problem.costs, problem.input,
                    {.before = claim.followsAnything, .after = problem.ending == Ending::Open});
  return !least || *least >= claim.cost;
}

bool holdsOnParser(BruteForce& bruteForce, const std::vector<Kinds>& prefixes, Claim claim) {
  const auto holdsAfter = [&](const Kinds& prefix) {
    claim.problem.prefix = prefix;
    return !bruteForce.leastCost(claim.problem, claim.cost - 1);
  };
  return holdsAfter(Kinds(claim.problem.prefix)) &&
         (!claim.followsAnything || std::all_of(prefixes.begin(), prefixes.end(), holdsAfter));
}

} // namespace emend::oracle
