#pragma once

// Small values for the widths and caps of the search, which small inputs never reach otherwise.

#include "BruteForce.h"
#include "repair/SearchLimits.h"

#include <span>

namespace emend::oracle {

/// What it takes for the search to consult a limit at all.
enum class Regime {
  /// An ample budget, in which regions repair nearly everything.
  Regions,
  /// An ample budget, but the search by indentation comes first.
  Indentation,
  /// An ample budget, but the search by nesting comes first.
  Nesting,
  /// An ample budget, but the chart comes first.
  Chart,
  /// No budget, so that the regional repair does everything.
  Fallback,
  /// A budget that runs out on the way.
  Short,
};

/// What a shrunk limit may do.
enum class Effect {
  /// It changes the work, and perhaps the repair.
  Work,
  /// It makes the search refuse some input.
  Refusal,
  /// It empties a cache at every chance, and must change nothing.
  None,
};

struct ShrunkLimit {
  const char* name;
  std::size_t SearchLimits::*field;
  std::size_t value;
  Regime regime = Regime::Regions;
  Effect effect = Effect::Work;
};

/// One for each field of SearchLimits.
std::span<const ShrunkLimit> shrunkLimits();

/// A budget and limits for the search.
struct Means {
  std::uint64_t budget = 0;
  SearchLimits limits;
  /// The names of the limits that were shrunk.
  std::string shrunk;

  static Means of(Regime regime);
  /// Some regime, with about half of the limits shrunk, but none that leads to a refusal.
  static Means random(Random& random);
  void shrink(const ShrunkLimit& limit);
};

struct Attempt {
  Result<Repair> repair;
  std::uint64_t steps = 0;
};

/// Repairs each problem in turn with one workspace, as a Repairer does. They have the same costs.
std::vector<Attempt> attemptAll(const Grammar& grammar, const Means& means,
                                std::span<const Problem> problems);

} // namespace emend::oracle
