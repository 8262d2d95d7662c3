#pragma once

#include "emend/repair/Repair.h"
#include "repair/ranking/ModelData.h"

#include <unordered_map>

namespace emend::inline repair_impl {
class Workspace;
}

namespace emend::inline repair_impl::ranking {

/// Learns from broken inputs and their fixes how much each piece of evidence counts.
///
/// The model is log-linear: among the cheapest repairs of an input, each has a chance in proportion
/// to 2 to the power of minus its score. Fitting makes the fixes as likely as it can.
class WeightTraining {
public:
  struct Fit {
    Weights weights{};
    /// For ModelParts::habits.
    std::string habits;
  };

  /// False if it teaches nothing, because `fixed` is not among the cheapest repairs of `broken`, or
  /// is the only one. The workspace gives the grammar, the costs, and the model whose counts hold.
  bool add(Workspace& workspace, const Input& broken, const Input& fixed);

  /// Weights stay near `start` unless the fixes say otherwise.
  Fit fit(const Weights& start, bool learnsHabits) const;

private:
  /// Features are numbered first, then habits.
  struct Term {
    std::uint32_t number;
    float value;
  };
  struct Choice {
    std::vector<Term> terms;
    bool isFix = false;
  };
  using Example = std::vector<Choice>;

  std::vector<Term> termsOf(const Evidence& evidence);
  static void addGradient(const Example& example, const std::vector<double>& weights,
                          std::vector<double>& gradient);

  std::vector<Example> examples_;
  std::vector<Key> habits_;
  std::unordered_map<Key, std::uint32_t> numberOfHabit_;
};

/// Whether `edits` turn `broken` into tokens that the parser cannot tell from those of `fixed`.
bool givesFix(const Grammar& grammar, const Input& broken, const std::vector<Edit>& edits,
              const Input& fixed);

} // namespace emend::inline repair_impl::ranking
