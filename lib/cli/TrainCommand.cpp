#include "cli/TrainCommand.h"

#include "automata/Text.h"
#include "cli/GrammarOptions.h"
#include "cli/Inputs.h"
#include "cli/Languages.h"
#include "cli/Output.h"
#include "cli/TrainingData.h"
#include "grammar/TokenLines.h"
#include "lexing/layout/Relayout.h"
#include "repair/ranking/CostTraining.h"
#include "repair/ranking/TokenShape.h"
#include "repair/ranking/UsageTraining.h"
#include "repair/ranking/WeightTraining.h"
#include "support/Escape.h"
#include "support/Files.h"

#include <cassert>
#include <deque>

namespace emend::cli {
namespace {

constexpr Option options[] = {
    {"--output", "FILE", "The model to write"},
    {"--lang", "NAME", "c, json, lua, python or toy (default: by the files' extension)"},
    {"--grammar", "GRAMMAR", "Train for this .y file or Bison report instead"},
    lexerOption,
    {"--fixes", "FILE", "Also learn which mistakes are common; may be repeated"},
    {"--output-costs", "FILE", "Also write a cost table that is learned from the fixes"},
    settingsOption,
    costsOption,
    startOption,
    defineOption,
};

/// What is trained for, and how its texts become tokens.
struct Subject {
  Grammar grammar;
  /// Unset if the texts are lists of token names.
  std::optional<Language> language;
  std::vector<std::string> paths;

  /// `text` must be followed by a NUL, and outlive the result.
  Result<Input> lex(std::string_view text) const {
    if (language)
      return lexText(*language, text).input;
    const Result<std::vector<std::string_view>> names = splitWords(text);
    if (!names)
      return names.error();
    Input input;
    for (const std::string_view name : *names) {
      const Result<TokenKind> kind = findToken(GrammarAccess::tables(grammar).tokens, name);
      if (!kind)
        return kind.error();
      input.tokens.push_back({std::max(*kind, unknownToken)});
    }
    return input;
  }
};

Result<Subject> subjectOfGrammar(const std::string& path, Arguments arguments) {
  if (arguments.has("--lang"))
    return Error{"give either --lang or --grammar"};
  // The model that is to be replaced may no longer suit the grammar.
  arguments.options[std::string(modelOption.name)] = {"none"};
  Result<Grammar> grammar = grammarOf(path, arguments);
  if (!grammar)
    return grammar.error();
  if (arguments.has(lexerOption.name)) {
    const Result<Language> language = Language::ofGrammar(*grammar);
    if (!language)
      return Error{path + ": " + language.error().message};
    return Subject{language->grammar(), *language, arguments.operands};
  }
  return Subject{*std::move(grammar), std::nullopt, arguments.operands};
}

Result<Subject> subjectOfLanguage(const Arguments& arguments) {
  for (const Option& option : {lexerOption, settingsOption, startOption, defineOption})
    if (arguments.has(option.name))
      return Error{std::string(option.name) + " needs --grammar"};
  const std::optional<std::string> name = arguments.text("--lang");
  const Result<const CatalogEntry*> chosen = name ? languageNamed(*name) : nullptr;
  if (!chosen)
    return chosen.error();
  const CatalogEntry* language = *chosen;
  std::vector<std::string> paths;
  for (const InputFile& file : listInputs(arguments.operands, *chosen)) {
    if (!file.language)
      return Error{file.path + ": " + file.language.error().message};
    if (language != nullptr && language != *file.language)
      return Error{"the files are in several languages; choose one with --lang"};
    language = *file.language;
    paths.push_back(file.path);
  }
  if (language == nullptr)
    return Error{"no legal input to learn from"};
  return Subject{language->choose({}).grammar(), language->choose({}), std::move(paths)};
}

/// The table that the repairs will be made under, which decides what a fix competes with.
Result<CostTable> costsOf(const Subject& subject, const Arguments& arguments) {
  const std::optional<std::string> choice = arguments.text(costsOption.name);
  if (!choice)
    return subject.language ? defaultTextCosts(subject.grammar)
                            : CostTable::ofGrammar(subject.grammar);
  if (choice == "unit")
    return CostTable(subject.grammar);
  const Result<SourceText> source = readSource(*choice);
  Result<CostTable> costs =
      source ? CostTable::parse(source->text(), subject.grammar) : source.error();
  return costs ? std::move(costs) : Error{*choice + ": " + costs.error().message};
}

class Trainer {
public:
  Trainer(const Subject& subject, CostTable costs)
      : subject_(subject), usage_(subject.grammar), costs_(std::move(costs)) {}

  Result<Done> countUsage() {
    for (const std::string& path : subject_.paths)
      if (const Result<Done> counted = countFile(path); !counted)
        return counted.error();
    if (inputs_ == 0)
      return Error{"no legal input to learn from"};
    parts_.usage = usage_.table();
    return Done{};
  }

  Result<Done> readFixes(const std::vector<std::string>& paths) {
    for (const std::string& path : paths) {
      Result<std::vector<FixPair>> pairs = readFixPairs(path);
      if (!pairs)
        return pairs.error();
      for (FixPair& pair : *pairs) {
        const FixPair& kept = texts_.emplace_back(std::move(pair));
        Result<Input> broken = subject_.lex(kept.broken);
        Result<Input> fixed = subject_.lex(kept.fixed);
        if (!broken || !fixed)
          return Error{path + ": " + (broken ? fixed : broken).error().message};
        const LayoutTokens& layout = GrammarAccess::tables(subject_.grammar).layout;
        Input asMeant = withLayoutOf(layout, *std::move(broken), *fixed);
        pairs_.emplace_back(std::move(asMeant), *std::move(fixed));
      }
    }
    return Done{};
  }

  /// Puts a table that is learned from the fixes in force, and returns its text.
  std::string learnCosts() {
    ranking::CostTraining training(subject_.grammar);
    for (const auto& [broken, fixed] : pairs_)
      training.add(broken, fixed);
    costs_ = training.fit(costs_);
    return ranking::writeCosts(costs_, subject_.grammar);
  }

  /// Requires countUsage().
  void learnWeights() {
    assert(inputs_ > 0);
    ranking::WeightTraining training;
    FixTeacher teacher(subject_.grammar, subject_.language, costs_,
                       *Model::load(model(), subject_.grammar));
    for (const auto& [broken, fixed] : pairs_)
      fixes_ += teacher.teach(training, broken, fixed) ? 1 : 0;
    ranking::WeightTraining::Fit fit = training.fit(ranking::weightsWithModel, true);
    parts_.habits = std::move(fit.habits);
    if (fixes_ > 0)
      parts_.weights = fit.weights;
  }

  std::string model() const { return ModelAccess::store(parts_, subject_.grammar); }
  bool skippedAny() const { return skippedAny_; }

  std::string summary() const {
    return "learned from " + countOf(tokens_, "token") + " in " + countOf(inputs_, "input") +
           (fixes_ == 0 ? "" : ", and from " + countOf(fixes_, "fixed error")) + '\n';
  }

private:
  Result<Done> countFile(const std::string& path) {
    const Result<SourceText> source = readSource(path);
    if (!source)
      return Error{path + ": " + source.error().message};
    if (subject_.language)
      return countText(path, source->text());
    std::string_view rest = source->text();
    for (std::size_t line = 1; !rest.empty(); ++line)
      if (Result<Done> counted = countText(path + ':' + std::to_string(line), takeLine(rest));
          !counted)
        return counted;
    return Done{};
  }

  Result<Done> countText(const std::string& name, std::string_view text) {
    const Result<Input> input = subject_.lex(text);
    if (!input)
      return Error{name + ": " + input.error().message};
    if (input->tokens.empty())
      return Done{};
    if (isLegal(subject_.grammar, *input)) {
      usage_.add(*input);
      tokens_ += input->tokens.size();
      ++inputs_;
    } else {
      printAside("emend: " + escapeForTerminal(name) + ": skipped, as it has a syntax error\n");
      skippedAny_ = true;
    }
    return Done{};
  }

  const Subject& subject_;
  ranking::UsageTraining usage_;
  CostTable costs_;
  /// The fixes, which refer to their texts.
  std::deque<FixPair> texts_;
  std::vector<std::pair<Input, Input>> pairs_;
  ModelParts parts_;
  std::size_t inputs_ = 0;
  std::size_t tokens_ = 0;
  std::size_t fixes_ = 0;
  bool skippedAny_ = false;
};

Status run(const Arguments& arguments) {
  const std::optional<std::string> output = arguments.text("--output");
  if (!output || arguments.operands.empty())
    return fail("train needs --output and some legal files; see 'emend train --help'");
  const std::optional<std::string> grammar = arguments.text("--grammar");
  const Result<Subject> subject =
      grammar ? subjectOfGrammar(*grammar, arguments) : subjectOfLanguage(arguments);
  if (!subject)
    return fail(subject.error().message);
  if (languageOfPath(*output) != nullptr)
    return fail(*output + ": a model would replace source text; name it NAME.model");

  const std::optional<std::string> costsOutput = arguments.text("--output-costs");
  if (costsOutput && !arguments.has("--fixes"))
    return fail("--output-costs needs --fixes");
  if (costsOutput && (languageOfPath(*costsOutput) != nullptr || costsOutput == output))
    return fail(*costsOutput + ": a cost table would replace another file; name it NAME.costs");

  Result<CostTable> costs = costsOf(*subject, arguments);
  if (!costs)
    return fail(costs.error().message);

  Trainer trainer(*subject, *std::move(costs));
  Result<Done> trained = trainer.countUsage();
  if (trained && arguments.has("--fixes"))
    trained = trainer.readFixes(arguments.options.at("--fixes"));
  if (!trained)
    return fail(trained.error().message);
  if (costsOutput)
    if (const Result<Done> written = writeFile(*costsOutput, trainer.learnCosts()); !written)
      return fail(*costsOutput + ": " + written.error().message);
  if (arguments.has("--fixes"))
    trainer.learnWeights();
  if (const Result<Done> written = writeFile(*output, trainer.model()); !written)
    return fail(*output + ": " + written.error().message);
  printAside(trainer.summary());
  return trainer.skippedAny() ? Status::Repaired : Status::Legal;
}

} // namespace

const Command& trainCommand() {
  static constexpr Command command{
      "train",
      "Make a ranking model from legal files",
      "PATH...",
      options,
      "Files with syntax errors are skipped. With --grammar and no --lexer, each line of a file "
      "is\n"
      "one input, as for 'emend tokens'.\n"
      "Each line of a --fixes file is {\"broken\": TEXT, \"fixed\": TEXT}.\n\n"
      "  emend train --lang lua --output ours.model src/\n"
      "  emend check --model ours.model src/\n"
      "  emend train --grammar calc.y --output calc.model sentences.txt\n",
      run};
  return command;
}

} // namespace emend::cli
