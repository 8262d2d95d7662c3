#include "cli/Checker.h"

#include "cli/Languages.h"
#include "diagnostics/Explain.h"
#include "grammar/Tables.h"
#include "repair/ApproximateRepair.h"
#include "support/Files.h"

#include <algorithm>
#include <set>
#include <sys/stat.h>
#include <thread>

namespace emend::cli {
namespace {

constexpr std::uint64_t mostJobs = 256;

constexpr Option checkingOptions[] = {
    {"--lang", "NAME", "c, json, lua, python or toy (default: by each file's extension)"},
    {"--std", "NAME", "Hold files to one dialect (default: any that is known)"},
    {"-I", "FOLDER", "Seek the headers of C files there too; may be repeated"},
    {"--force", "", "Repair a file even if it seems to be in another language"},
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

/// The dialect that a file is held to. --std does not bind a language that lacks the name.
std::string_view dialectFor(const CatalogEntry& entry, const Plan& plan) {
  const bool isKnown = std::count(entry.dialects.begin(), entry.dialects.end(), plan.dialect) > 0;
  return isKnown ? plan.dialect : std::string_view();
}

/// Sees that the options suit the languages of the inputs, before any file is read.
Result<Done> checkOptions(const Plan& plan) {
  std::set<const CatalogEntry*> seen;
  bool bindsSome = false;
  std::string known;
  for (const InputFile& input : plan.inputs) {
    if (!input.language || !seen.insert(*input.language).second)
      continue;
    const CatalogEntry& entry = **input.language;
    bindsSome |= !dialectFor(entry, plan).empty();
    for (const std::string& dialect : entry.dialects)
      known.append(known.empty() ? "" : ", ").append(dialect);
    const Language language = entry.choose({.dialect = dialectFor(entry, plan)});
    if (const Result<RepairOptions> options = repairOptionsFor(language.grammar(), *plan.arguments);
        !options)
      return options.error();
  }
  if (plan.arguments->has("--std") && !bindsSome && !seen.empty())
    return Error{"no input is in a language with the dialect '" + plan.dialect + "'" +
                 (known.empty() ? "" : "; the dialects are " + known)};
  return Done{};
}

bool isReadInPieces(const InputFile& input, const Plan& plan) {
  struct stat status {};
  if (input.path != "-" && ::stat(input.path.c_str(), &status) == 0 && S_ISREG(status.st_mode) &&
      status.st_size <= static_cast<off_t>(4 * pieceSize))
    return false;
  const CatalogEntry& entry = **input.language;
  return LanguageAccess::parts(entry.choose({input.path, "", dialectFor(entry, plan)}))
      .isLineByLine;
}

ExplainedReport reportOn(const Language& language, const Input& input, const Repair& repair) {
  return {{repair.cost, repair.lowerBound, diagnose(language.grammar(), input, repair)},
          locateEvidence(input, repair)};
}

} // namespace

std::vector<Option> withCheckingOptions(std::vector<Option> own) {
  own.insert(own.end(), std::begin(checkingOptions), std::end(checkingOptions));
  if (program().languages.size() == 1)
    std::erase_if(own,
                  [](const Option& one) { return one.name == "--lang" || one.name == "--std"; });
  own.insert(own.end(), program().ownLanguageOptions.begin(), program().ownLanguageOptions.end());
  return own;
}

std::vector<Option> withLanguageOptions(std::vector<Option> own) {
  static const std::set<std::string_view> others{"--method", "--jobs", "--max-errors", "--color"};
  own = withCheckingOptions(std::move(own));
  std::erase_if(own, [](const Option& option) { return others.contains(option.name); });
  return own;
}

Language languageFor(const SourceFile& file, const CatalogEntry& entry, const Plan& plan,
                     TextMemory* memory) {
  return entry.choose(
      {file.name, file.source.text(), dialectFor(entry, plan), plan.includeFolders, memory});
}

Result<Plan> Plan::of(const Arguments& arguments) {
  if (arguments.operands.empty())
    return Error{"no input; name files or folders, or - for standard input"};
  if (std::count(arguments.operands.begin(), arguments.operands.end(), "-") > 1)
    return Error{"standard input can be read only once"};
  std::optional<std::string> name = arguments.text("--lang");
  if (!name && program().languages.size() == 1)
    name = program().languages.front()->name;
  Result<const CatalogEntry*> chosen =
      program().ownLanguage != nullptr ? program().ownLanguage(arguments) : nullptr;
  if (chosen && *chosen == nullptr && name)
    chosen = languageNamed(*name);
  if (!chosen)
    return chosen.error();

  Plan plan{listInputs(arguments.operands, *chosen), &arguments};
  plan.dialect = arguments.text("--std").value_or("");
  if (const auto folders = arguments.options.find("-I"); folders != arguments.options.end())
    plan.includeFolders = folders->second;
  plan.approximates = arguments.text("--method") == "wagner";
  plan.alternatives = arguments.number("--alternatives").value_or(0);
  if (plan.approximates &&
      (plan.alternatives > 0 || arguments.has("--interactive") || arguments.has("--in-place")))
    return Error{"--method wagner only shows one repair, which may not be legal"};
  if (plan.inputs.size() > 1) {
    const std::uint64_t asked = arguments.number("--jobs").value_or(program().defaultJobs);
    const std::uint64_t jobs = asked > 0 ? asked : std::thread::hardware_concurrency();
    plan.jobs = std::min<std::uint64_t>({jobs, plan.inputs.size(), mostJobs});
  }
  if (const Result<Done> checked = checkOptions(plan); !checked)
    return checked.error();
  return plan;
}

Report LexedFile::reportOnAlternative(Repair repair) const {
  repair.lowerBound = repair.cost;
  return {repair.cost, repair.lowerBound, diagnose(language.grammar(), lexed.input, repair)};
}

LexedFile LexedFile::of(std::string name, SourceText source, const CatalogEntry& entry,
                        const Plan& plan, TextMemory* memory) {
  Language language = languageFor({name, source}, entry, plan, memory);
  const bool isLineByLine = LanguageAccess::parts(language).isLineByLine;
  Lexed lexed = isLineByLine ? Lexed{} : lexText(language, source.text(), memory);
  SourceFile file{std::move(name), std::move(source), std::move(lexed.lineMarkers)};
  const std::string* current = &file.name;
  for (LineMarker& marker : file.markers) {
    if (marker.file.empty())
      marker.file = *current;
    current = &marker.file;
  }
  return {std::move(language), std::move(file), std::move(lexed)};
}

Result<Checked> Checker::check(const InputFile& input) {
  if (!input.language)
    return input.language.error();
  try {
    if (isReadInPieces(input, plan_))
      return Checked{{}, {input.path, SourceText::view("")}, {}, /*continues=*/true};
    Result<SourceText> source = readSource(input.path);
    return source ? check(input, *std::move(source)) : source.error();
  } catch (const std::bad_alloc&) {
    return Error{"out of memory"};
  }
}

Result<Checked> Checker::check(const InputFile& input, SourceText source, TextMemory* memory) {
  try {
    if (memory != nullptr)
      memory->beginCheck();
    return checkLexed(LexedFile::of(input.path, std::move(source), **input.language, plan_, memory),
                      **input.language);
  } catch (const std::bad_alloc&) {
    // Their caches may be half updated, and the next file can use the memory.
    repairers_.clear();
    if (memory != nullptr)
      *memory = {};
    return Error{"out of memory"};
  }
}

Result<TextRepairer*> Checker::repairerFor(const Language& language) {
  const Tables* tables = &GrammarAccess::tables(language.grammar());
  if (const auto known = repairers_.find(tables); known != repairers_.end())
    return &known->second;
  Result<RepairOptions> options = repairOptionsFor(language.grammar(), *plan_.arguments);
  if (!options)
    return options.error();
  options->cancel = plan_.cancel;
  return &repairers_.try_emplace(tables, language.grammar(), *options).first->second;
}

Result<ExplainedReport> Checker::repair(const Language& language, Lexed& lexed) {
  const Grammar& grammar = language.grammar();
  if (plan_.approximates) {
    const Result<RepairOptions> options = repairOptionsFor(grammar, *plan_.arguments);
    if (!options)
      return options.error();
    const Result<Repair> nearest = approximateRepair(
        grammar, options->costs ? *options->costs : CostTable::ofGrammar(grammar), lexed.input);
    if (!nearest)
      return nearest.error();
    return reportOn(language, lexed.input, *nearest);
  }
  const Result<TextRepairer*> repairer = repairerFor(language);
  return repairer ? (*repairer)->repair(language, lexed) : repairer.error();
}

Result<Checked> Checker::checkLexed(LexedFile file, const CatalogEntry& entry) {
  std::vector<const CatalogEntry*> others(program().languages.begin(), program().languages.end());
  std::erase(others, &entry);
  Result<Review> review = reviewText(file.language, file.file.source, file.lexed,
                                     [&](Lexed& lexed) { return repair(file.language, lexed); },
                                     {others, plan_.arguments->has("--force")});
  if (!review)
    return review.error();
  std::vector<Report> listed;
  const bool lists =
      plan_.alternatives > 0 && review->editsWholeText && !review->report.diagnostics.empty();
  if (lists && LanguageAccess::parts(file.language).lexer) {
    listed = (*repairerFor(file.language))
                 ->alternativesTo(review->report, file.language, file.file.source.text(),
                                  plan_.alternatives);
  } else if (lists) {
    Result<Alternatives> alternatives =
        (*repairerFor(file.language))->tokens().repairer().alternatives(file.lexed.input);
    if (!alternatives)
      return alternatives.error();
    for (std::optional<Repair> next;
         listed.size() < plan_.alternatives && (next = alternatives->next());) {
      listed.push_back(file.reportOnAlternative(std::move(*next)));
    }
  }
  file.lexed.recycle();
  return Checked{*std::move(review), std::move(file.file), std::move(listed), /*continues=*/false,
                 std::move(file.language)};
}

} // namespace emend::cli
