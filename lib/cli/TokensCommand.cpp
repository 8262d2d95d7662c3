#include "cli/TokensCommand.h"

#include "cli/GrammarOptions.h"
#include "cli/InputLines.h"
#include "cli/RearrangedTokens.h"
#include "diagnostics/JsonObject.h"
#include "emend/repair/Repairer.h"
#include "grammar/TokenLines.h"
#include "repair/ApproximateRepair.h"
#include "support/Escape.h"

#include <algorithm>

namespace emend::cli {
namespace {

constexpr Option options[] = {
    {"--grammar", "GRAMMAR", "A .y file, or the report that 'bison --xml' wrote on one"},
    {"--format", "text|json", "How to print the repairs"},
    {"--method", "exact|wagner|rearrangement",
     "wagner corrects against the regular approximation alone; rearrangement can move phrases"},
    {"--alternatives", "N", "With rearrangement, give the next N sentences too"},
    {"--budget", "N", "The parser steps that the exact search may take"},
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
    std::string edits;
    for (const Edit& edit : repair_.edits)
      json(edit).appendTo(edits);
    JsonObject object;
    object.number("cost", repair_.cost).number("lower_bound", repair_.lowerBound);
    return object.texts("tokens", repairedNames()).array("edits", edits).json() + '\n';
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

  JsonObject json(const Edit& edit) const {
    const auto object = [&](const std::string& operation, std::uint32_t begin, std::uint32_t end,
                            const std::string& text) {
      JsonObject result;
      result.text("op", operation).number("index", edit.index).number("begin", begin);
      return result.number("end", end).text("text", text).text("message", message(edit));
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
        budget_(arguments.number("--budget").value_or(RepairOptions::defaultBudget)),
        repairer_(grammar, {.budget = budget_}),
        method_(arguments.text("--method").value_or("exact")),
        alternatives_(arguments.number("--alternatives").value_or(0)),
        printsJson_(arguments.text("--format") == "json") {}

  /// Gives one line for each, so that input and output stay side by side.
  Status repairLine(std::string_view text, std::string& output) {
    ++lineNumber_;
    const Result<Line> line = readLine(grammar_, text);
    const Result<bool> isLegal = line ? report(*line, output) : line.error();
    if (!isLegal) {
      output =
          printsJson_ ? JsonObject().text("error", isLegal.error().message).json() + '\n' : "\n";
      return fail("line " + std::to_string(lineNumber_) + ": " + isLegal.error().message);
    }
    return *isLegal ? Status::Legal : Status::Repaired;
  }

private:
  /// Returns whether the line is legal.
  Result<bool> report(const Line& line, std::string& output) {
    if (method_ == "rearrangement")
      return rearrangeTokens(grammar_, repairer_,
                             {line.input, line.names, alternatives_, budget_, printsJson_}, output);
    const Result<Repair> repair = method_ == "wagner"
                                      ? approximateRepair(grammar_, costs_, line.input)
                                      : repairer_.repair(line.input);
    if (!repair)
      return repair.error();
    const Report report(grammar_, line, *repair);
    output = printsJson_ ? report.json() : report.text();
    return repair->edits.empty();
  }

  const Grammar& grammar_;
  CostTable costs_;
  std::uint64_t budget_;
  Repairer repairer_;
  std::string method_;
  std::uint64_t alternatives_;
  bool printsJson_;
  std::size_t lineNumber_ = 0;
};

Status run(const Arguments& arguments) {
  const std::optional<std::string> path = arguments.text("--grammar");
  if (!path)
    return fail("tokens needs --grammar; see 'emend tokens --help'");
  if (arguments.has("--alternatives") && arguments.text("--method") != "rearrangement")
    return fail("--alternatives needs --method rearrangement");
  const Result<Grammar> grammar = grammarOf(*path, arguments);
  if (!grammar)
    return fail(grammar.error().message);
  LineRepairer repairer(*grammar, arguments);
  return answerLines([&](std::string_view line, std::string& output) {
    return repairer.repairLine(line, output);
  });
}

} // namespace

const Command& tokensCommand() {
  static constexpr Command command{
      "tokens",
      "Repair lists of token names against any Bison grammar",
      "",
      options,
      "Each line of standard input is a list of tokens, spelt as in Bison's report: NUM, '+' or\n"
      "\"number\". Any other word is an unknown token, and # starts a comment.\n\n"
      "  echo \"NUM '+' '(' NUM\" | emend tokens --grammar calc.y\n",
      run};
  return command;
}

} // namespace emend::cli
