#pragma once

#include "grammar/Tables.h"

namespace emend::inline repair_impl {

/// The right sides of all rules but $accept's, with their common prefixes shared.
struct RuleTrie {
  /// The prefix `parent`, then `symbol`, numbered as in Tables::Rule.
  struct Prefix {
    std::uint32_t parent = 0;
    std::uint32_t symbol = 0;
  };
  struct Rule {
    std::uint32_t nonterminal = 0;
    std::uint32_t prefix = 0;
  };

  explicit RuleTrie(const Tables& tables);

  /// Prefix 0 is empty; each other comes after its parent.
  std::vector<Prefix> prefixes{Prefix{}};
  std::vector<Rule> rules;
  /// The prefixes of two or more symbols that end in a nonterminal, by that nonterminal.
  std::vector<std::uint32_t> joins;
  /// The prefixes that end in a token.
  std::vector<std::uint32_t> endingInToken;
};

} // namespace emend::inline repair_impl
