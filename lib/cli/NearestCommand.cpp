#include "cli/NearestCommand.h"

#include "automata/Text.h"
#include "cli/InputLines.h"
#include "cli/RegularOptions.h"
#include "diagnostics/JsonObject.h"
#include "emend/regular/Nearest.h"
#include "emend/regular/Regional.h"
#include "support/Escape.h"

#include <array>

namespace emend::cli {
namespace {

struct Answer {
  /// At least one, best first.
  std::vector<Correction> matches;
  std::optional<std::size_t> items;
};

using Corrector = std::function<Result<Answer>(WordView)>;

Result<NearestOptions> optionsOf(const Arguments& arguments) {
  NearestOptions options;
  options.limit = arguments.number("--limit").value_or(
      arguments.has(wordsOption.name) ? SIZE_MAX : options.limit);
  if (options.limit == 0)
    return Error{"--limit must be at least 1"};
  const std::string margin = arguments.text("--margin").value_or("0");
  options.margin = parseReal(margin).value_or(-1);
  if (options.margin < 0)
    return Error{"--margin takes a number that is not negative, not " + quotedExcerpt(margin)};
  if (arguments.text("--edits") == "typing")
    options.frequencyWeight = EditSystem::typingFrequencyWeight;
  options.withEdits = arguments.has("--script");
  return options;
}

Result<Corrector> exactCorrector(const RegularLanguage& language, const EditSystem& system,
                                 NearestOptions options) {
  const Lexicon* lexicon = std::get_if<Lexicon>(&language);
  Result<NearestFinder> created = lexicon ? NearestFinder(*lexicon, system)
                                          : NearestFinder::create(automatonOf(language), system);
  if (!created)
    return created.error();
  return Corrector([finder = std::make_shared<NearestFinder>(std::move(*created)),
                    options](WordView input) -> Result<Answer> {
    Result<std::vector<Correction>> matches = finder->find(input, options);
    if (!matches)
      return matches.error();
    return Answer{std::move(*matches)};
  });
}

Corrector itemCorrector(const Lexicon& lexicon, RepairScope scope, NearestOptions options) {
  return [repairer = RegionalRepairer(lexicon), scope, options](WordView input) -> Result<Answer> {
    Result<WordRepair> repair = repairer.repair(input, scope);
    if (!repair)
      return repair.error();
    repair->corrections.resize(std::min(repair->corrections.size(), options.limit));
    return Answer{std::move(repair->corrections), repair->items};
  };
}

Result<Corrector> correctorOf(const Arguments& arguments) {
  if (languageCount(arguments) != 1)
    return Error{"give exactly one of --words, --regex and --automaton"};
  for (const char* option : {"--words", "--automaton", "--edits"})
    if (arguments.text(option) == "-")
      return Error{std::string(option) + " cannot read standard input, which holds the lines"};
  const Result<NearestOptions> options = optionsOf(arguments);
  if (!options)
    return options.error();
  const std::string method = arguments.text("--method").value_or("exact");
  const std::string edits =
      arguments.text("--edits").value_or(method == "exact" ? "levenshtein" : "damerau");
  if (method != "exact" &&
      (!arguments.has(wordsOption.name) || edits != "damerau" || options->margin > 0))
    return Error{"--method " + method + " needs --words and --edits damerau, and takes no margin"};

  const Result<EditSystem> system = loadEditSystem(edits);
  if (!system)
    return system.error();
  const Result<std::vector<RegularLanguage>> languages = loadLanguages(arguments);
  if (!languages)
    return languages.error();
  if (method == "exact")
    return exactCorrector(languages->front(), *system, *options);
  return itemCorrector(std::get<Lexicon>(languages->front()),
                       method == "regional" ? RepairScope::Regional : RepairScope::Global,
                       *options);
}

void writeText(WordView input, const Answer& answer, bool withScript, std::string& output) {
  output += shown(input) + " -> ";
  for (auto match = answer.matches.begin(); match != answer.matches.end();) {
    const double cost = match->cost;
    output += shown(match++->word);
    const bool isLast = match == answer.matches.end();
    output +=
        !isLast && match->cost == cost ? ", " : " (" + spellReal(cost) + (isLast ? ")" : "), ");
  }
  output += '\n';
  if (withScript)
    output += editsAsText(answer.matches[0].edits);
}

void writeJson(const Answer& answer, bool withScript, bool withCosts, JsonObject& object) {
  std::vector<std::string> words;
  std::string costs;
  for (const Correction& match : answer.matches) {
    words.push_back(utf8OfWord(match.word));
    if (withCosts)
      costs.append(costs.empty() ? "" : ",").append(spellReal(match.cost));
  }
  object.value("cost", spellReal(answer.matches[0].cost)).texts("matches", words);
  if (withCosts)
    object.array("costs", costs);
  if (withScript)
    object.array("edits", editsAsJson(answer.matches[0].edits));
  if (answer.items)
    object.number("items", *answer.items);
}

Status run(const Arguments& arguments) {
  const Result<Corrector> corrector = correctorOf(arguments);
  if (!corrector)
    return fail(corrector.error().message);
  const bool asJson = arguments.text(textOrJsonOption.name) == "json";
  const bool withScript = arguments.has("--script");
  const bool withCosts = arguments.has("--margin");
  return answerLines([&](std::string_view line, std::string& output) {
    const Word input = wordOfUtf8(line);
    const Result<Answer> answer = (*corrector)(input);
    if (asJson) {
      JsonObject object;
      object.text("input", line);
      if (answer)
        writeJson(*answer, withScript, withCosts, object);
      else
        object.text("error", answer.error().message);
      output += object.json() + '\n';
    } else if (answer) {
      writeText(input, *answer, withScript, output);
    } else {
      fail(quotedExcerpt(line) + ": " + answer.error().message);
    }
    if (!answer)
      return Status::Failed;
    return answer->matches[0].word == input ? Status::Legal : Status::Repaired;
  });
}

constexpr std::array options{
    wordsOption,
    regexOption,
    automatonOption,
    labelsOption,
    arcsOption,
    Option{"--edits", "levenshtein|damerau|hamming|typing|FILE",
           "The edits and their costs (default: levenshtein)"},
    Option{"--limit", "N", "Give at most N matches (default: all of a word list, otherwise 10)"},
    Option{"--margin", "COST", "Give also the matches that cost up to COST more than the best"},
    Option{"--script", "", "Show the edits that lead to the best match"},
    Option{"--method", "exact|regional|global",
           "For a word list: repair near the error, or count the work of a global look-up"},
    textOrJsonOption,
};

} // namespace

const Command& nearestCommand() {
  static constexpr Command command{
      "nearest",
      "Correct each line of standard input to the nearest words of a regular language",
      "",
      options,
      "Examples:\n"
      "  echo recieve | emend nearest --words /usr/share/dict/words --edits typing\n"
      "  echo 2024-1-31 | emend nearest --regex '\\d{4}-(0[1-9]|1[0-2])-\\d\\d' --script\n",
      run};
  return command;
}

} // namespace emend::cli
