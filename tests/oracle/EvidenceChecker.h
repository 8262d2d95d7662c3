#pragma once

// Verifies the evidence of a repair. It shares no code with the search, and takes nothing from the
// repair on trust: each window is cut out of the input and solved again by an oracle.

#include "BruteForce.h"

namespace emend::oracle {

/// One window of a problem, as a problem of its own.
struct Claim {
  /// Its ending is open unless the window holds the end of the input.
  Problem problem;
  /// If true, the claim must hold after any tokens at all, not only after `problem.prefix`.
  bool followsAnything = false;
  /// No repair of `problem` may cost less.
  Cost cost = 0;
};

/// Checks that the windows are in order, share no token and no mend, and add up to the bound, and
/// that `holds` agrees with each. Returns the fault, or nothing.
std::string faultOfEvidence(const Problem& problem, const Repair& repair,
                            const std::function<bool(const Claim&)>& holds);

/// Decides a claim from the rules. That is exact if the grammar has no conflicts. Requires that the
/// problem has no prefix.
bool holdsByRules(const Subject& subject, const Claim& claim);

/// Looks for a cheaper way through the window on Bison's own parser. Where the claim is about any
/// stack, it starts from each of `prefixes`.
bool holdsOnParser(BruteForce& bruteForce, const std::vector<Kinds>& prefixes, Claim claim);

} // namespace emend::oracle
