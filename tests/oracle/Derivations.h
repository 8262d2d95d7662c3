#pragma once

// What follows from a grammar's rules alone. These speak of the parser's language only if the
// grammar has one start symbol and no conflicts, resolved or not.

#include "Subject.h"

namespace emend::oracle {

/// Whether any tokens at all may stand before or after an input, at no cost.
struct Surroundings {
  bool before = false;
  bool after = false;
};

/// The cost of the cheapest repair, by a chart in cubic time, after Aho and Peterson (1972).
std::optional<Cost> chartDistance(const Subject& subject, const CostTable& costs,
                                  const Input& input, Surroundings surroundings = {});

/// A random derivation, which makes for its end once it has about `length` symbols.
Kinds randomSentence(const ParserDescription& parser, Random& random, std::size_t length);

} // namespace emend::oracle
