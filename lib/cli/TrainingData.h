#pragma once

#include "repair/ranking/WeightTraining.h"
#include "repair/search/Workspace.h"
#include "text/TokenRepair.h"

#include <string>
#include <vector>

namespace emend::cli {

/// A text with a syntax error, and what its author made of it.
struct FixPair {
  std::string broken;
  std::string fixed;
};

/// Reads a file with one JSON object a line, which has the strings "broken" and "fixed". The error
/// starts with the path.
Result<std::vector<FixPair>> readFixPairs(const std::string& path);

/// Whether the parser accepts `input`, with each token taken for its first choice.
bool isLegal(const Grammar& grammar, const Input& input);

/// Shows fixes to a WeightTraining among the repairs that they compete with, slips included.
class FixTeacher {
public:
  /// Without a language, the inputs have no text and no slips.
  FixTeacher(const Grammar& grammar, std::optional<Language> language, const CostTable& costs,
             const Model& model);

  /// False if the fix teaches nothing. It is shown under the given costs, and again under unit
  /// costs, where it also meets the edits that those costs keep out of its way.
  bool teach(ranking::WeightTraining& training, Input broken, const Input& fixed);

private:
  std::optional<Language> language_;
  TokenRepairer slips_;
  Workspace priced_;
  Workspace unit_;
};

} // namespace emend::cli
