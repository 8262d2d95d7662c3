// The tool behind ./rebuild, which docs/ranking.md describes.
#include "Damage.h"
#include "Measure.h"
#include "cli/BuiltInLanguages.h"
#include "cli/Command.h"
#include "cli/Inputs.h"
#include "cli/Languages.h"
#include "repair/ranking/TokenShape.h"
#include "support/Escape.h"
#include "support/Files.h"

namespace emend::tuning {
namespace {

using cli::Arguments;
using cli::Status;

/// This tool stops at the first error.
template <typename T>
T need(Result<T> result) {
  if (!result)
    std::exit(static_cast<int>(cli::fail(result.error().message)));
  return *std::move(result);
}

/// The language of a file of pairs, such as lua.jsonl or c.odd.jsonl.
Language languageOfPairs(const std::string& path) {
  const std::string name = path.substr(path.rfind('/') + 1);
  return need(cli::languageNamed(name.substr(0, name.find('.'))))->choose({});
}

Status runDamage(const Arguments& arguments) {
  constexpr std::size_t mostTokens = 4000;
  const CatalogEntry* entry = need(cli::languageNamed(arguments.text("--lang").value_or("")));
  const Language language = entry->choose({});
  const auto isLegal = [&](const Input& input) { return cli::isLegal(language.grammar(), input); };
  std::vector<std::string> texts;
  for (const cli::InputFile& file : cli::listInputs(arguments.operands, entry)) {
    const std::string text = need(readFile(file.path));
    if (const Input input = lexText(language, text).input;
        isLegal(input) && input.tokens.size() > 8)
      if (input.tokens.size() <= mostTokens)
        texts.push_back(text);
  }
  if (texts.empty())
    return cli::fail("no legal file of a suitable size");
  std::mt19937 random(arguments.number("--seed").value_or(1));
  for (std::uint64_t left = arguments.number("--count").value_or(1000); left > 0;) {
    std::string fixed = texts[random() % texts.size()];
    // Ranking must also do well where the input is too short to have habits.
    if (left % 3 == 0) {
      fixed = excerpt(fixed, random);
      if (const Input input = lexText(language, fixed).input;
          input.tokens.size() < 3 || !isLegal(input))
        continue;
    }
    const cli::FixPair pair = left % 20 == 0 ? cutOff(language, fixed, random)
                                             : cli::FixPair{damage(language, fixed, random), fixed};
    if (!isLegal(lexText(language, pair.broken).input) &&
        isLegal(lexText(language, pair.fixed).input)) {
      cli::print("{\"broken\":" + quoteJson(pair.broken) + ",\"fixed\":" + quoteJson(pair.fixed) +
                 "}\n");
      --left;
    }
  }
  return Status::Legal;
}

ranking::Weights fitWeights(const std::vector<std::string>& paths, bool hasModel) {
  ranking::WeightTraining training;
  for (const std::string& path : paths) {
    const Language language = languageOfPairs(path);
    const Grammar& grammar = language.grammar();
    // Without a model, the weights serve above all the grammars that have no cost table either.
    cli::FixTeacher teacher(grammar, language,
                            hasModel ? defaultTextCosts(grammar) : costsByShape(grammar),
                            hasModel ? Model::ofGrammar(grammar) : Model());
    for (const cli::FixPair& pair : need(cli::readFixPairs(path)))
      teacher.teach(training, lexText(language, pair.broken).input,
                    lexText(language, pair.fixed).input);
  }
  return training.fit(hasModel ? ranking::weightsWithModel : ranking::weightsWithoutModel, false)
      .weights;
}

Status runWeights(const Arguments& arguments) {
  const std::string path = arguments.text("--output").value_or("");
  std::string table = need(readFile(path));
  const ranking::Weights alone = fitWeights(arguments.operands, false);
  const ranking::Weights modelled = fitWeights(arguments.operands, true);
  for (std::size_t feature = 0; feature < ranking::featureCount; ++feature) {
    const std::string start = "\nFEATURE(" + std::string(ranking::featureNames[feature]) + ", ";
    const std::size_t found = table.find(start);
    if (found == std::string::npos)
      return cli::fail(path + " is not the table that this tool was built from");
    table.replace(found, table.find(')', found) - found,
                  start + std::to_string(alone[feature]) + ", " +
                      std::to_string(modelled[feature]));
  }
  need(writeFile(path, table));
  return Status::Legal;
}

Status runMeasure(const Arguments& arguments) {
  for (const std::string& path : arguments.operands) {
    const Language language = languageOfPairs(path);
    Model model = Model::ofGrammar(language.grammar());
    if (const std::optional<std::string> choice = arguments.text("--model"))
      model = choice == "none" ? Model()
                               : need(Model::load(need(readFile(*choice)), language.grammar()));
    cli::print(measure(language, model, need(cli::readFixPairs(path)), arguments.has("--misses")));
  }
  return Status::Legal;
}

constexpr cli::Option damageOptions[] = {{"--lang", "NAME", "The language of the files"},
                                         {"--count", "N", "How many pairs to make"},
                                         {"--seed", "N", "Which ones"}};
constexpr cli::Option weightsOptions[] = {{"--output", "FILE", "RankFeatures.def, to rewrite"}};
constexpr cli::Option measureOptions[] = {{"--model", "none|FILE", "Instead of the language's own"},
                                          {"--misses", "", "Show the fixes that ranking missed"}};
constexpr std::string_view namedByLanguage = "Each file is named for its language: lua.jsonl\n";

constexpr cli::Command damageCommand{
    "damage", "Prints pairs of damaged and legal text", "PATH...", damageOptions, "", runDamage};
constexpr cli::Command weightsCommand{"weights",       "Fits the built-in weights",
                                      "PAIRS...",      weightsOptions,
                                      namedByLanguage, runWeights};
constexpr cli::Command measureCommand{"measure",       "Says how often ranking makes the fix",
                                      "PAIRS...",      measureOptions,
                                      namedByLanguage, runMeasure};

} // namespace
} // namespace emend::tuning

int main(int argc, char** argv) {
  using namespace emend::tuning;
  emend::cli::program().languages = emend::cli::builtInLanguages();
  const emend::cli::Command* const commands[] = {&damageCommand, &weightsCommand, &measureCommand};
  return static_cast<int>(emend::cli::runCommandLine(commands, argc, argv));
}
