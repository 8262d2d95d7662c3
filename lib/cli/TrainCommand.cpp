#include "cli/TrainCommand.h"

#include "automata/Text.h"
#include "cli/GrammarOptions.h"
#include "cli/Inputs.h"
#include "cli/Languages.h"
#include "cli/Output.h"
#include "cli/TrainingData.h"
#include "grammar/TokenLines.h"
#include "repair/ranking/UsageTraining.h"
#include "repair/ranking/WeightTraining.h"
#include "repair/search/Workspace.h"
#include "support/Escape.h"
#include "support/Files.h"

namespace emend::cli {
namespace {

constexpr Option options[] = {
    {"--output", "FILE", "The model to write"},
    {"--lang", "NAME", "c, json, lua, python or toy (default: by the files' extension)"},
    {"--grammar", "GRAMMAR", "Train for this .y file or Bison report instead"},
    {"--fixes", "FILE", "Also learn which mistakes are common; may be repeated"},
    settingsOption,
    costsOption,
    startOption,
    defineOption,
};

/// What is trained for, and how its texts become tokens.
struct Subject {
  Grammar grammar;
  /// Null if the texts are lists of token names.
  const CatalogEntry* language = nullptr;
  std::vector<std::string> paths;

  /// `text` must be followed by a NUL, and outlive the result.
  Result<Input> lex(std::string_view text) const {
    if (language != nullptr)
      return lexText(language->choose({}), text).input;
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
  return Subject{*std::move(grammar), nullptr, arguments.operands};
}

Result<Subject> subjectOfLanguage(const Arguments& arguments) {
  for (const Option& option : {settingsOption, costsOption, startOption, defineOption})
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
  return Subject{language->choose({}).grammar(), language, std::move(paths)};
}

class Trainer {
public:
  explicit Trainer(const Subject& subject) : subject_(subject), usage_(subject.grammar) {}

  Result<Done> countUsage() {
    for (const std::string& path : subject_.paths)
      if (const Result<Done> counted = countFile(path); !counted)
        return counted.error();
    if (inputs_ == 0)
      return Error{"no legal input to learn from"};
    parts_.usage = usage_.table();
    return Done{};
  }

  /// Requires countUsage().
  Result<Done> learnFixes(const std::vector<std::string>& paths) {
    Workspace workspace(subject_.grammar, {.model = *Model::load(model(), subject_.grammar)});
    ranking::WeightTraining training;
    for (const std::string& path : paths) {
      const Result<std::vector<FixPair>> pairs = readFixPairs(path);
      if (!pairs)
        return pairs.error();
      for (const FixPair& pair : *pairs) {
        const Result<Input> broken = subject_.lex(pair.broken);
        const Result<Input> fixed = subject_.lex(pair.fixed);
        if (!broken || !fixed)
          return Error{path + ": " + (broken ? fixed : broken).error().message};
        fixes_ += training.add(workspace, *broken, *fixed) ? 1 : 0;
      }
    }
    ranking::WeightTraining::Fit fit = training.fit(ranking::weightsWithModel, true);
    parts_.habits = std::move(fit.habits);
    if (fixes_ > 0)
      parts_.weights = fit.weights;
    return Done{};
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
    if (subject_.language != nullptr)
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

  Trainer trainer(*subject);
  Result<Done> trained = trainer.countUsage();
  if (trained && arguments.has("--fixes"))
    trained = trainer.learnFixes(arguments.options.at("--fixes"));
  if (!trained)
    return fail(trained.error().message);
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
      "Files with syntax errors are skipped. With --grammar, each line of a file is one input, as\n"
      "for 'emend tokens'. Each line of a --fixes file is {\"broken\": TEXT, \"fixed\": TEXT}.\n\n"
      "  emend train --lang lua --output ours.model src/\n"
      "  emend check --model ours.model src/\n"
      "  emend train --grammar calc.y --output calc.model sentences.txt\n",
      run};
  return command;
}

} // namespace emend::cli
