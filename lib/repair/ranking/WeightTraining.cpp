// Each fix becomes a choice among the best-ranked cheapest repairs of its input, of which some give
// the fix. Gradient descent then moves the weights so that those get most of the odds. A penalty on
// the distance from the starting weights keeps a few examples from moving them far.
#include "repair/ranking/WeightTraining.h"

#include "repair/ranking/Candidates.h"
#include "repair/ranking/UsageTraining.h"
#include "repair/search/Search.h"

#include <algorithm>
#include <cmath>

namespace emend::inline repair_impl::ranking {
namespace {

/// How many of an input's best-ranked repairs it is compared with.
constexpr std::size_t mostChoices = 64;
constexpr int rounds = 300;
/// How hard each weight is pulled back to where it started.
constexpr double featureStiffness = 0.3;
constexpr double habitStiffness = 0.5;

/// Minimises a function by Adam's method (Kingma and Ba), with a step that shrinks to nothing.
/// The weights of surprises and flaws are kept from going negative, as that would reward them.
template <typename Gradient>
void descend(std::vector<double>& point, Gradient gradientAt) {
  std::vector<double> mean(point.size());
  std::vector<double> square(point.size());
  for (int round = 1; round <= rounds; ++round) {
    const std::vector<double> gradient = gradientAt(point);
    const double step = 0.2 * (rounds + 1 - round) / rounds * std::sqrt(1 - std::pow(0.99, round)) /
                        (1 - std::pow(0.9, round));
    for (std::size_t index = 0; index < point.size(); ++index) {
      mean[index] += 0.1 * (gradient[index] - mean[index]);
      square[index] += 0.01 * (gradient[index] * gradient[index] - square[index]);
      point[index] -= step * mean[index] / (std::sqrt(square[index]) + 1e-2);
    }
    for (auto index = static_cast<std::size_t>(Feature::SequenceInInput); index < featureCount;
         ++index)
      point[index] = std::max(point[index], 0.0);
  }
}

Score toScore(double weight) {
  constexpr double limit = ModelData::habitOffset - 1;
  return static_cast<Score>(std::lround(std::clamp(weight * oneBit, -limit, limit)));
}

} // namespace

bool WeightTraining::add(Workspace& workspace, const Input& broken, const Input& fixed) {
  RepairTask task(workspace, broken, {}, Ending::Final);
  const Result<Solution> solution = search(task);
  if (!solution || solution->cost == 0)
    return false;
  EditExaminer& examiner = task.ranker().examiner();
  const ScoredLattice lattice = scoreLattice(solution->lattice, examiner);
  LatticePaths paths(lattice, 0, lattice.last(), INT64_MAX);
  Example example;
  std::size_t fixes = 0;
  for (std::optional<LatticePaths::Path> path;
       example.size() < mostChoices && (path = paths.next());) {
    const std::vector<Edit> edits = lattice.editsOf(*path);
    example.push_back(
        {termsOf(examiner.examineAll(edits)), givesFix(workspace.grammar, broken, edits, fixed)});
    fixes += example.back().isFix ? 1 : 0;
  }
  if (fixes == 0 || fixes == example.size())
    return false;
  examples_.push_back(std::move(example));
  return true;
}

WeightTraining::Fit WeightTraining::fit(const Weights& start, bool learnsHabits) const {
  std::vector<double> origin(featureCount + habits_.size());
  for (std::size_t feature = 0; feature < featureCount; ++feature)
    origin[feature] = static_cast<double>(start[feature]) / oneBit;
  std::vector<double> weights = origin;
  descend(weights, [&](const std::vector<double>& point) {
    std::vector<double> gradient(point.size());
    for (const Example& example : examples_)
      addGradient(example, point, gradient);
    for (std::size_t number = 0; number < point.size(); ++number)
      gradient[number] += (point[number] - origin[number]) *
                          (number < featureCount ? featureStiffness : habitStiffness);
    if (!learnsHabits)
      std::fill(gradient.begin() + featureCount, gradient.end(), 0);
    return gradient;
  });

  Fit result;
  std::transform(weights.begin(), weights.begin() + featureCount, result.weights.begin(), toScore);
  std::vector<std::pair<Key, std::uint32_t>> scores;
  for (std::size_t habit = 0; habit < habits_.size(); ++habit)
    if (const Score score = toScore(weights[featureCount + habit]); std::abs(score) > oneBit / 16)
      scores.emplace_back(habits_[habit], score + ModelData::habitOffset);
  result.habits = storeCounts(scores);
  return result;
}

std::vector<WeightTraining::Term> WeightTraining::termsOf(const Evidence& evidence) {
  std::vector<Term> terms;
  for (std::uint32_t feature = 0; feature < featureCount; ++feature)
    if (evidence.features[feature] != 0)
      terms.push_back({feature, static_cast<float>(evidence.features[feature]) / oneBit});
  for (const Key habit : evidence.habits) {
    const auto [entry, isNew] = numberOfHabit_.try_emplace(habit, featureCount + habits_.size());
    if (isNew)
      habits_.push_back(habit);
    terms.push_back({entry->second, 1});
  }
  return terms;
}

/// Adds the gradient of the surprise, in bits, at the example's fix.
void WeightTraining::addGradient(const Example& example, const std::vector<double>& weights,
                                 std::vector<double>& gradient) {
  llvm::SmallVector<double, mostChoices> odds;
  for (const Choice& choice : example) {
    double score = 0;
    for (const Term& term : choice.terms)
      score += weights[term.number] * term.value;
    odds.push_back(score);
  }
  const double best = *std::min_element(odds.begin(), odds.end());
  double ofAll = 0;
  double ofFixes = 0;
  for (std::size_t index = 0; index < odds.size(); ++index) {
    odds[index] = std::exp2(std::max(best - odds[index], -500.0));
    ofAll += odds[index];
    ofFixes += example[index].isFix ? odds[index] : 0;
  }
  for (std::size_t index = 0; index < odds.size(); ++index) {
    const double pull = (example[index].isFix ? odds[index] / ofFixes : 0) - odds[index] / ofAll;
    if (std::abs(pull) > 1e-4)
      for (const Term& term : example[index].terms)
        gradient[term.number] += pull * term.value;
  }
}

bool givesFix(const Grammar& grammar, const Input& broken, const std::vector<Edit>& edits,
              const Input& fixed) {
  const std::vector<TokenClass>& classOf = GrammarAccess::tables(grammar).classOf;
  const std::vector<TokenKind> kinds = applyEdits(broken, edits);
  return std::equal(
      kinds.begin(), kinds.end(), fixed.tokens.begin(), fixed.tokens.end(),
      [&](TokenKind kind, const Token& token) { return classOf[kind] == classOf[token.kind]; });
}

} // namespace emend::inline repair_impl::ranking
