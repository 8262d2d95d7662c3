#include "Measure.h"

#include "emend/repair/Repairer.h"
#include "grammar/Tables.h"
#include "repair/ranking/EditExaminer.h"
#include "repair/ranking/WeightTraining.h"

#include <algorithm>
#include <numeric>

namespace emend::tuning {
namespace {

struct Share {
  std::size_t hits = 0;
  std::size_t trials = 0;

  void count(bool hit) {
    hits += hit ? 1 : 0;
    ++trials;
  }
  std::string percent() const {
    const std::size_t tenths = trials == 0 ? 0 : (1000 * hits + trials / 2) / trials;
    return std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10);
  }
};

std::vector<TokenClass> classesAfter(const Grammar& grammar, const Input& input,
                                     const std::vector<Edit>& edits) {
  std::vector<TokenClass> classes;
  for (const TokenKind kind : applyEdits(input, edits))
    classes.push_back(GrammarAccess::tables(grammar).classOf[kind]);
  return classes;
}

std::size_t editDistance(std::span<const TokenClass> from, std::span<const TokenClass> to) {
  while (!from.empty() && !to.empty() && from.front() == to.front()) {
    from = from.subspan(1);
    to = to.subspan(1);
  }
  while (!from.empty() && !to.empty() && from.back() == to.back()) {
    from = from.first(from.size() - 1);
    to = to.first(to.size() - 1);
  }
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const TokenClass token : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t column = 1; column < row.size(); ++column) {
      const std::size_t replaced = diagonal + (token == to[column - 1] ? 0 : 1);
      diagonal = row[column];
      row[column] = std::min({replaced, diagonal + 1, row[column - 1] + 1});
    }
  }
  return row.back();
}

/// Each edit in its place in the text, as «old→new».
std::string describe(const Grammar& grammar, const Input& input, const std::vector<Edit>& edits) {
  constexpr std::size_t context = 36;
  std::string text;
  for (const Edit& edit : edits) {
    std::size_t begin = edit.index == 0 ? 0 : input.tokens[edit.index - 1].end;
    std::size_t end = begin;
    std::string made = edit.operation == Operation::Delete ? "" : grammar.token(edit.kind).spelling;
    if (edit.operation == Operation::Mend) {
      const Mend& mend = input.mends[edit.mend];
      std::tie(begin, end, made) = std::tie(mend.begin, mend.end, mend.text);
    } else if (edit.operation != Operation::Insert) {
      std::tie(begin, end) = std::tie(input.tokens[edit.index].begin, input.tokens[edit.index].end);
    }
    const std::size_t start = begin - std::min(begin, context);
    text.append("  @").append(std::to_string(begin)).append(" ");
    text.append(input.text.substr(start, begin - start)).append("«");
    text.append(input.text.substr(begin, end - begin)).append("→" + made + "»");
    text.append(input.text.substr(end, context));
  }
  std::replace(text.begin(), text.end(), '\n', '$');
  return text + '\n';
}

/// The features that speak for `made` and against `meant` by a bit or more, or the other way round.
std::string explain(const Grammar& grammar, const Model& model, const Input& input,
                    const std::vector<Edit>& made, const std::vector<Edit>& meant) {
  const CostTable costs = defaultTextCosts(grammar);
  ranking::EditExaminer examiner(grammar, costs, model, input);
  const ranking::Evidence ofMade = examiner.examineAll(made);
  const ranking::Evidence ofMeant = examiner.examineAll(meant);
  std::string text = "bits for made:";
  for (std::size_t feature = 0; feature < ranking::featureCount; ++feature) {
    const std::int64_t difference = ofMeant.features[feature] - ofMade.features[feature];
    if (const auto bits =
            difference * examiner.weights()[feature] / ranking::oneBit / ranking::oneBit;
        bits != 0)
      text.append(" ").append(ranking::featureNames[feature]).append(" " + std::to_string(bits));
  }
  return text + '\n';
}

} // namespace

std::string measure(const Language& language, const Model& model,
                    const std::vector<cli::FixPair>& pairs, bool showsMisses) {
  constexpr std::size_t deepestMiss = 30;
  const Grammar& grammar = language.grammar();
  TokenRepairer repairer(grammar, {.model = model});
  std::string report;
  Share first;
  Share firstThree;
  Share sure;
  Share sureIsRight;
  Share doubtedIsRight;
  for (const cli::FixPair& pair : pairs) {
    Input broken = lexText(language, pair.broken).input;
    const Input fixed = lexText(language, pair.fixed).input;
    const Result<Repair> found = repairer.repair(language, broken);
    const Repair best = found ? *found : Repair{};
    Result<Alternatives> alternatives = repairer.repairer().alternatives(broken);
    if (alternatives)
      alternatives->next();
    std::optional<Repair> repair = best;
    std::size_t rank = 1;
    while (repair && !ranking::givesFix(grammar, broken, repair->edits, fixed)) {
      const bool goesOn =
          rank < 3 || (showsMisses && rank < deepestMiss && repair->cost == best.cost);
      repair = alternatives && goesOn ? alternatives->next() : std::nullopt;
      ++rank;
    }
    first.count(repair && rank == 1);
    firstThree.count(repair && rank <= 3);
    if (showsMisses && repair && rank > 1 && repair->cost == best.cost)
      report += "made " + describe(grammar, broken, best.edits) + "meant" +
                describe(grammar, broken, repair->edits) +
                explain(grammar, model, broken, best.edits, repair->edits);

    // An edit is the author's if it brings the input nearer to the fix.
    const std::vector<TokenClass> goal = classesAfter(grammar, fixed, {});
    const std::size_t distance = editDistance(classesAfter(grammar, broken, {}), goal);
    for (std::size_t index = 0; index < best.edits.size(); ++index) {
      const bool isSure = std::none_of(best.doubts.begin(), best.doubts.end(),
                                       [&](const Doubt& doubt) { return doubt.edit == index; });
      sure.count(isSure);
      (isSure ? sureIsRight : doubtedIsRight)
          .count(editDistance(classesAfter(grammar, broken, {best.edits[index]}), goal) < distance);
    }
  }
  return report + "first=" + first.percent() + " in_first_three=" + firstThree.percent() +
         " edits_marked_sure=" + sure.percent() + " sure_is_right=" + sureIsRight.percent() +
         " doubted_is_right=" + doubtedIsRight.percent() + '\n';
}

} // namespace emend::tuning
