#include "cli/Checker.h"

#include "cli/Languages.h"
#include "repair/ApproximateRepair.h"
#include "support/Files.h"

#include <algorithm>
#include <thread>

namespace emend::cli {
namespace {

constexpr std::uint64_t mostJobs = 256;

constexpr Option checkingOptions[] = {
    {"--lang", "NAME", "c, json, lua or toy (default: by each file's extension)"},
    {"--costs", "unit|FILE", "Make every edit cost 1, or load a cost table"},
    {"--model", "none|FILE", "Rank equal repairs without a model, or with this one"},
    {"--budget", "N", "Parser steps for proving a repair minimal"},
    {"--method", "exact|wagner", "wagner uses the regular approximation alone"},
    {"--jobs", "N", "Files to work on at once (default: one for each core)"},
    {"--max-errors", "N", "Diagnostics to show as text for a file (default: 100; 0: all)"},
    {"--color", "auto|always|never", "auto: on a terminal, unless NO_COLOR is set"},
};

Result<CostTable> loadCosts(const std::string& choice, const Grammar& grammar) {
  if (choice == "unit")
    return CostTable(grammar);
  const Result<SourceText> source = readSource(choice);
  return source ? CostTable::parse(source->text(), grammar) : source.error();
}

Result<Model> loadModel(const std::string& choice, const Grammar& grammar) {
  if (choice == "none")
    return Model();
  const Result<std::string> bytes = readFile(choice);
  return bytes ? Model::load(*bytes, grammar) : bytes.error();
}

Result<RepairOptions> repairOptionsFor(const Grammar& grammar, const Arguments& arguments) {
  RepairOptions options;
  options.budget = arguments.number("--budget").value_or(options.budget);
  if (const std::optional<std::string> choice = arguments.text("--costs")) {
    Result<CostTable> costs = loadCosts(*choice, grammar);
    if (!costs)
      return Error{*choice + ": " + costs.error().message};
    options.costs = *std::move(costs);
  }
  if (const std::optional<std::string> choice = arguments.text("--model")) {
    Result<Model> model = loadModel(*choice, grammar);
    if (!model)
      return Error{*choice + ": " + model.error().message};
    options.model = *std::move(model);
  }
  return options;
}

} // namespace

std::vector<Option> withCheckingOptions(std::vector<Option> own) {
  own.insert(own.end(), std::begin(checkingOptions), std::end(checkingOptions));
  return own;
}

Result<Plan> Plan::of(const Arguments& arguments) {
  if (arguments.operands.empty())
    return Error{"no input; name files or folders, or - for standard input"};
  if (std::count(arguments.operands.begin(), arguments.operands.end(), "-") > 1)
    return Error{"standard input can be read only once"};
  const std::optional<std::string> name = arguments.text("--lang");
  const Result<const Language*> chosen = name ? languageNamed(*name) : nullptr;
  if (!chosen)
    return chosen.error();

  Plan plan{listInputs(arguments.operands, *chosen)};
  plan.approximates = arguments.text("--method") == "wagner";
  plan.alternatives = arguments.number("--alternatives").value_or(0);
  if (plan.approximates &&
      (plan.alternatives > 0 || arguments.has("--interactive") || arguments.has("--in-place")))
    return Error{"--method wagner only shows one repair, which may not be legal"};
  if (plan.inputs.size() > 1) {
    const std::uint64_t asked = arguments.number("--jobs").value_or(0);
    const std::uint64_t jobs = asked > 0 ? asked : std::thread::hardware_concurrency();
    plan.jobs = std::min<std::uint64_t>({jobs, plan.inputs.size(), mostJobs});
  }
  for (const InputFile& input : plan.inputs) {
    if (!input.language || plan.options.contains(*input.language))
      continue;
    Result<RepairOptions> options = repairOptionsFor((*input.language)->grammar(), arguments);
    if (!options)
      return options.error();
    plan.options.emplace(*input.language, *std::move(options));
  }
  return plan;
}

Report LexedFile::reportOn(const Repair& repair) const {
  Report report{repair.cost, repair.lowerBound, diagnose(language->grammar(), input, repair)};
  if (!caution.empty() && !report.diagnostics.empty())
    report.diagnostics.front().notes.push_back({"this file may be correct: " + caution});
  return report;
}

Report LexedFile::reportOnAlternative(Repair repair) const {
  repair.lowerBound = repair.cost;
  return reportOn(repair);
}

LexedFile LexedFile::of(std::string name, SourceText source, const Language& language) {
  Lexed lexed = language.lex(source.text());
  SourceFile file{std::move(name), std::move(source), std::move(lexed.lineMarkers)};
  const std::string* current = &file.name;
  for (LineMarker& marker : file.markers) {
    if (marker.file.empty())
      marker.file = *current;
    current = &marker.file;
  }
  return {&language, std::move(file), std::move(lexed.input), std::move(lexed.caution),
          lexed.noBreakSpace};
}

Result<Checked> Checker::check(const InputFile& input) {
  if (!input.language)
    return input.language.error();
  try {
    Result<SourceText> source = readSource(input.path);
    if (!source)
      return source.error();
    return checkLexed(LexedFile::of(input.path, *std::move(source), **input.language));
  } catch (const std::bad_alloc&) {
    // Their caches may be half updated, and the next file can use the memory.
    repairers_.clear();
    return Error{"out of memory"};
  }
}

Repairer& Checker::repairerFor(const Language& language) {
  return repairers_.try_emplace(&language, language.grammar(), plan_.options.at(&language))
      .first->second;
}

Result<Repair> Checker::repair(const LexedFile& lexed) {
  if (!plan_.approximates)
    return repairerFor(*lexed.language).repair(lexed.input);
  const Grammar& grammar = lexed.language->grammar();
  const std::optional<CostTable>& costs = plan_.options.at(lexed.language).costs;
  return approximateRepair(grammar, costs ? *costs : CostTable::ofGrammar(grammar), lexed.input);
}

Result<Checked> Checker::checkLexed(LexedFile lexed) {
  const Result<Repair> best = repair(lexed);
  if (!best)
    return best.error();
  Report report = lexed.reportOn(*best);
  std::vector<Report> listed;
  if (plan_.alternatives > 0 && !best->edits.empty()) {
    Result<Alternatives> alternatives = repairerFor(*lexed.language).alternatives(lexed.input);
    if (!alternatives)
      return alternatives.error();
    for (std::optional<Repair> next;
         listed.size() < plan_.alternatives && (next = alternatives->next());) {
      listed.push_back(lexed.reportOnAlternative(std::move(*next)));
    }
  }
  return Checked{std::move(lexed.file), std::move(lexed.caution), std::move(report),
                 std::move(listed), lexed.noBreakSpace};
}

} // namespace emend::cli
