#pragma once

#include "Subject.h"

namespace emend::oracle {

struct Example {
  std::string name;
  std::string text;
  /// One of several start symbols, or empty.
  std::string start;
  std::string settings;

  Subject subject() const;
  friend std::ostream& operator<<(std::ostream& stream, const Example& example) {
    return stream << example.name;
  }
};

/// One small grammar for each feature of Bison.
const std::vector<Example>& smallGrammars();

/// Grammars that nest and have no conflicts.
const std::vector<Example>& nestingGrammars();

enum class Shape { Any, WithPrecedence, SeldomInConflict };

/// May have conflicts, loop, or accept nothing.
std::string randomGrammar(Random& random, Shape shape);

/// Starts the random tests' seeds: 0, or $EMEND_SEED for a run on other cases.
std::size_t firstSeed();

} // namespace emend::oracle
