#include "cli/DistanceCommand.h"

#include "automata/Text.h"
#include "cli/RegularOptions.h"
#include "diagnostics/JsonObject.h"
#include "emend/regular/Difference.h"
#include "emend/regular/Rearrangement.h"

#include <algorithm>
#include <array>

namespace emend::cli {
namespace {

bool wantsJson(const Arguments& arguments) {
  return arguments.text(textOrJsonOption.name) == "json";
}

/// The report. In JSON, `details` are the elements of the array `key`.
std::string report(double cost, WordView from, WordView to, bool asJson, std::string_view key,
                   const std::string& details) {
  if (!asJson)
    return spellReal(cost) + "\n" + shown(from) + " -> " + shown(to) + '\n' + details;
  JsonObject object;
  object.value("cost", spellReal(cost)).text("from", utf8OfWord(from)).text("to", utf8OfWord(to));
  return object.array(key, details).json() + '\n';
}

Result<std::string> report(const Result<Difference>& found, bool asJson) {
  if (!found)
    return found.error();
  const Correction& correction = found->correction;
  return report(correction.cost, found->word, correction.word, asJson, "edits",
                asJson ? editsAsJson(correction.edits) : editsAsText(correction.edits));
}

Result<std::string> reportRearrangement(const Arguments& arguments) {
  if (arguments.operands.size() != 2 || arguments.has("--edit-strings"))
    return Error{"--edits rearrangement compares two words, and has no edit strings"};
  const bool reverse = arguments.has("--reverse");
  const Word from = wordOfUtf8(arguments.operands[reverse]);
  const Result<Rearrangement> found =
      rearrangement(from, wordOfUtf8(arguments.operands[!reverse]),
                    arguments.has("--wrap") ? WordEnd::Wrapped : WordEnd::Marked);
  if (!found)
    return found.error();
  const bool asJson = wantsJson(arguments);
  std::string details;
  for (const Phrase& phrase : found->phrases)
    if (asJson)
      JsonObject()
          .number("from", phrase.from)
          .number("to", phrase.to)
          .number("length", phrase.length)
          .flag("moved", phrase.moved)
          .appendTo(details);
    else
      details += "  " + std::to_string(phrase.from + 1) + (phrase.moved ? ": move '" : ": keep '") +
                 shown(from.substr(phrase.from, phrase.length)) + "'\n";
  return report(static_cast<double>(found->cost), from, found->word, asJson, "phrases", details);
}

Result<std::string> measure(const Arguments& arguments) {
  const std::size_t sideCount = arguments.operands.size() + languageCount(arguments);
  if (sideCount != 2 && (sideCount != 1 || !arguments.operands.empty()))
    return Error{"give two words, a word and a language, two languages, or one language"};
  const std::string edits = arguments.text("--edits").value_or("levenshtein");
  if (edits == "rearrangement")
    return reportRearrangement(arguments);
  if (arguments.has("--wrap"))
    return Error{"--wrap needs --edits rearrangement"};
  const bool wantsEditStrings = arguments.has("--edit-strings");
  if (wantsEditStrings && (sideCount == 1 || wantsJson(arguments)))
    return Error{"--edit-strings needs two sides, and has no JSON form"};

  const Result<EditSystem> system = loadEditSystem(edits);
  if (!system)
    return system.error();
  if (sideCount == 1 && !system->metric())
    return Error{"the distance within a language needs --edits levenshtein, damerau or hamming"};
  Result<std::vector<RegularLanguage>> sides = loadLanguages(arguments);
  if (!sides)
    return sides.error();
  for (std::size_t index = arguments.operands.size(); index-- > 0;)
    sides->emplace(sides->begin(), Nfa::ofWord(wordOfUtf8(arguments.operands[index])));
  if (arguments.has("--reverse"))
    std::reverse(sides->begin(), sides->end());

  const Nfa& from = automatonOf(sides->front());
  const Nfa& to = automatonOf(sides->back());
  if (!wantsEditStrings)
    return report(sideCount == 1 ? innerDistance(from, *system->metric())
                                 : difference(from, to, *system),
                  wantsJson(arguments));
  const Result<EditSystem> strings = editStrings(from, to, *system);
  if (!strings)
    return strings.error();
  return strings->format();
}

Status run(const Arguments& arguments) {
  const Result<std::string> text = measure(arguments);
  if (!text)
    return fail(text.error().message);
  return print(*text) ? Status::Legal : Status::Failed;
}

constexpr std::array options{
    wordsOption,
    regexOption,
    automatonOption,
    labelsOption,
    arcsOption,
    Option{"--edits", "levenshtein|damerau|hamming|typing|rearrangement|FILE",
           "The edits and their costs (default: levenshtein)"},
    Option{"--reverse", "", "Edit the second side into the first"},
    Option{"--edit-strings", "", "Print the automaton of all edit strings, as an edit system"},
    Option{"--wrap", "", "For rearrangement: let the first symbol follow the last, with no marker"},
    textOrJsonOption,
};

} // namespace

const Command& distanceCommand() {
  static constexpr Command command{
      "distance",
      "Measure how far apart words and regular languages are",
      "[WORD [WORD]]",
      options,
      "The first side is edited into the second. Words come first, then word lists, patterns and\n"
      "automata. One language alone gives the least distance between two of its words.\n\n"
      "Examples:\n"
      "  emend distance kitten sitting\n"
      "  emend distance --regex '(ab)+' --regex 'b{3,}'\n"
      "  emend distance --words codes.txt --edits hamming\n",
      run};
  return command;
}

} // namespace emend::cli
