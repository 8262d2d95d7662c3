#include "cli/TokensCommand.h"

#include "cli/GrammarOptions.h"
#include "emend/repair/Repairer.h"
#include "emend/support/SourceText.h"
#include "grammar/TokenLines.h"
#include "repair/ApproximateRepair.h"
#include "support/Escape.h"
#include "support/Files.h"

#include <algorithm>

namespace emend::cli {
namespace {

constexpr Option options[] = {
    {"--grammar", "GRAMMAR", "a .y file, or the report that 'bison --xml' wrote on one"},
    {"--format", "text|json", "how to print the repairs"},
    {"--method", "exact|wagner", "wagner corrects against the regular approximation alone"},
    {"--budget", "N", "the parser steps that the exact search may take"},
    costsOption,
    settingsOption,
    modelOption,
    startOption,
    defineOption,
};

/// A line of input. A name that the grammar lacks is an unknown token.
struct Line {
  std::vector<std::string> names;
  Input input;
};

Result<Line> readLine(const Grammar& grammar, std::string_view text) {
  const Result<std::vector<std::string_view>> names = splitWords(text);
  if (!names)
    return names.error();
  Line line;
  for (const std::string_view name : *names) {
    // Neither the end nor `error` can stand in the input.
    const TokenKind kind = std::max(grammar.kindOfName(name).value_or(unknownToken), unknownToken);
    const auto begin = static_cast<std::uint32_t>(name.data() - text.data());
    line.names.emplace_back(name);
    line.input.tokens.push_back({kind, 0, begin, static_cast<std::uint32_t>(begin + name.size())});
  }
  return line;
}

/// A repair of a line, in the words that it is printed in.
class Report {
public:
  Report(const Grammar& grammar, const Line& line, const Repair& repair)
      : grammar_(grammar), line_(line), repair_(repair) {}

  std::string text() const {
    std::string text;
    for (const std::string& name : repairedNames())
      text += (text.empty() ? "" : " ") + name;
    if (!repair_.edits.empty())
      text += (text.empty() ? "# cost " : "  # cost ") + std::to_string(repair_.cost);
    if (!repair_.isMinimal())
      text += ", not proven minimal (at least " + std::to_string(repair_.lowerBound) + ')';
    for (const Edit& edit : repair_.edits)
      text += (&edit == repair_.edits.data() ? ": " : "; ") + message(edit);
    return escapeForTerminal(text) + '\n';
  }

  std::string json() const {
    std::string tokens;
    for (const std::string& name : repairedNames())
      tokens += (tokens.empty() ? "" : ",") + quoteJson(name);
    std::string edits;
    for (const Edit& edit : repair_.edits)
      edits += (edits.empty() ? "" : ",") + json(edit);
    return "{\"cost\":" + std::to_string(repair_.cost) +
           ",\"lower_bound\":" + std::to_string(repair_.lowerBound) + ",\"tokens\":[" + tokens +
           "],\"edits\":[" + edits + "]}\n";
  }

private:
  const std::string& madeUp(const Edit& edit) const { return grammar_.token(edit.kind).name; }

  std::vector<std::string> repairedNames() const {
    std::vector<std::string> names;
    auto kept = line_.names.begin();
    for (const Edit& edit : repair_.edits) {
      const auto edited = line_.names.begin() + edit.index;
      names.insert(names.end(), kept, edited);
      kept = edit.operation == Operation::Insert ? edited : edited + 1;
      if (edit.operation != Operation::Delete)
        names.push_back(madeUp(edit));
    }
    names.insert(names.end(), kept, line_.names.end());
    return names;
  }

  std::string message(const Edit& edit) const {
    const std::string place =
        edit.index == line_.names.size() ? " at the end" : " at " + std::to_string(edit.index + 1);
    if (edit.operation == Operation::Insert)
      return "insert " + madeUp(edit) + place;
    if (edit.operation == Operation::Delete)
      return "delete " + line_.names[edit.index] + place;
    return "replace " + line_.names[edit.index] + place + " with " + madeUp(edit);
  }

  std::string json(const Edit& edit) const {
    const auto object = [&](const std::string& operation, std::uint32_t begin, std::uint32_t end,
                            const std::string& text) {
      return "{\"op\":\"" + operation + "\",\"index\":" + std::to_string(edit.index) +
             ",\"begin\":" + std::to_string(begin) + ",\"end\":" + std::to_string(end) +
             ",\"text\":" + quoteJson(text) + ",\"message\":" + quoteJson(message(edit)) + '}';
    };
    const std::vector<Token>& tokens = line_.input.tokens;
    if (edit.operation == Operation::Insert && edit.index == 0)
      return object("insert", 0, 0, madeUp(edit) + ' ');
    if (edit.operation == Operation::Insert) {
      const std::uint32_t end = tokens[edit.index - 1].end;
      return object("insert", end, end, ' ' + madeUp(edit));
    }
    const Token& token = tokens[edit.index];
    if (edit.operation == Operation::Delete)
      return object("delete", token.begin, token.end, "");
    return object("replace", token.begin, token.end, madeUp(edit));
  }

  const Grammar& grammar_;
  const Line& line_;
  const Repair& repair_;
};

class LineRepairer {
public:
  LineRepairer(const Grammar& grammar, const Arguments& arguments)
      : grammar_(grammar), costs_(CostTable::ofGrammar(grammar)),
        repairer_(grammar,
                  {.budget = arguments.number("--budget").value_or(RepairOptions::defaultBudget)}),
        isApproximate_(arguments.text("--method") == "wagner"),
        printsJson_(arguments.text("--format") == "json") {}

  /// Prints one line for each, so that input and output stay side by side.
  Status repairLine(std::string_view text, std::size_t number) {
    const Result<Line> line = readLine(grammar_, text);
    const Result<Repair> repair = line ? repairOf(line->input) : line.error();
    if (!repair) {
      print(printsJson_ ? "{\"error\":" + quoteJson(repair.error().message) + "}\n" : "\n");
      return fail("line " + std::to_string(number) + ": " + repair.error().message);
    }
    const Report report(grammar_, *line, *repair);
    print(printsJson_ ? report.json() : report.text());
    return repair->edits.empty() ? Status::Legal : Status::Repaired;
  }

private:
  Result<Repair> repairOf(const Input& input) {
    return isApproximate_ ? approximateRepair(grammar_, costs_, input) : repairer_.repair(input);
  }

  const Grammar& grammar_;
  CostTable costs_;
  Repairer repairer_;
  bool isApproximate_;
  bool printsJson_;
};

Status run(const Arguments& arguments) {
  const std::optional<std::string> path = arguments.text("--grammar");
  if (!path)
    return fail("tokens needs --grammar; see 'emend tokens --help'");
  const Result<Grammar> grammar = grammarOf(*path, arguments);
  if (!grammar)
    return fail(grammar.error().message);
  Result<std::string> bytes = readFile("-");
  const Result<SourceText> source = bytes ? SourceText::decode(*std::move(bytes)) : bytes.error();
  if (!source)
    return fail("standard input: " + source.error().message);

  LineRepairer repairer(*grammar, arguments);
  Status worst = Status::Legal;
  std::string_view rest = source->text();
  for (std::size_t number = 1; !rest.empty(); ++number) {
    const std::size_t length = std::min(rest.find_first_of("\r\n"), rest.size());
    worst = std::max(worst, repairer.repairLine(rest.substr(0, length), number));
    rest.remove_prefix(length);
    rest.remove_prefix(rest.starts_with("\r\n") ? 2 : std::min<std::size_t>(rest.size(), 1));
  }
  return worst;
}

} // namespace

const Command& tokensCommand() {
  static constexpr Command command{
      "tokens",
      "Repairs lists of token names against any Bison grammar",
      "",
      options,
      "Each line of standard input is a list of tokens, spelt as in Bison's report: NUM, '+' or\n"
      "\"number\". Any other word is an unknown token, and # starts a comment.\n\n"
      "  echo \"NUM '+' '(' NUM\" | emend tokens --grammar calc.y\n",
      run};
  return command;
}

} // namespace emend::cli
