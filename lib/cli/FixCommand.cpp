#include "cli/FixCommand.h"

#include "cli/Batch.h"
#include "cli/Interactive.h"
#include "cli/Output.h"
#include "cli/TextReport.h"
#include "emend/diagnostics/Fixes.h"
#include "support/Escape.h"
#include "support/Files.h"

#include <algorithm>
#include <sys/stat.h>
#include <unistd.h>

namespace emend::cli {
namespace {

Error refusal(const std::string& caution) {
  return {"left unchanged, since it may be correct: " + caution + "; see --diff"};
}

Result<Done> rewrite(const Checked& checked) {
  if (!checked.caution.empty())
    return refusal(checked.caution);
  const SourceFile& file = checked.file;
  if (struct stat status{}; ::stat(file.name.c_str(), &status) == 0 && !S_ISREG(status.st_mode))
    return Error{"not a regular file"};
  const std::string fixed = applyFixes(file.source, checked.report.diagnostics);
  // The same file may be named twice, and an editor may have saved it in the meantime.
  const Result<std::string> current = readFile(file.name);
  if (!current)
    return current.error();
  if (*current == fixed)
    return Done{};
  if (*current != file.source.saved())
    return Error{"left unchanged, since something else wrote to it meanwhile"};
  return writeFile(file.name, fixed);
}

/// Says what the repaired text alone does not show.
void warnOfGuesses(const Checked& checked) {
  const auto warn = [&](const std::string& message) {
    printAside(program().name +
               ": warning: " + escapeForTerminal(checked.file.name + ": " + message) + '\n');
  };
  const std::vector<Diagnostic>& diagnostics = checked.report.diagnostics;
  const auto isPlaceholder = [](const Diagnostic& diagnostic) { return diagnostic.placeholder; };
  const auto first = std::find_if(diagnostics.begin(), diagnostics.end(), isPlaceholder);
  if (first != diagnostics.end()) {
    const std::size_t count = std::count_if(first, diagnostics.end(), isPlaceholder);
    const Position place = checked.file.source.position(first->range.begin, ColumnUnit::Byte);
    warn("made up " + countOf(count, "placeholder") + (count > 1 ? ", the first" : "") +
         " on line " + std::to_string(place.line));
  }
  if (checked.report.cost > checked.report.lowerBound)
    warn("the repair is not proven minimal");
  if (!diagnostics.empty() && !checked.caution.empty())
    warn("this file may be correct: " + checked.caution);
}

/// Writes or prints one file with the fixes of its diagnostics.
Result<Done> deliver(const Checked& checked, const Arguments& arguments) {
  const std::vector<Diagnostic>& diagnostics = checked.report.diagnostics;
  const bool inPlace = arguments.has("--in-place");
  if (inPlace && !diagnostics.empty())
    if (Result<Done> written = rewrite(checked); !written)
      return written;
  if (arguments.has("--diff"))
    print(renderDiff(checked.file.name, checked.file.source, diagnostics));
  else if (!inPlace)
    print(applyFixes(checked.file.source, diagnostics));

  if (arguments.has("--interactive"))
    return Done{};
  if (inPlace && !arguments.has("--diff"))
    printTextReport(checked, arguments);
  else
    warnOfGuesses(checked);
  return Done{};
}

Status runFix(const Arguments& arguments) {
  const bool inPlace = arguments.has("--in-place");
  const bool asks = arguments.has("--interactive");
  if ((inPlace || asks) &&
      std::count(arguments.operands.begin(), arguments.operands.end(), "-") > 0)
    return fail("--in-place and --interactive need files, not standard input");
  const Result<Plan> plan = Plan::of(arguments);
  if (!plan)
    return fail(plan.error().message);

  Tally tally;
  bool foundErrors = false;
  Interview interview(*plan, textOptionsFor(arguments, STDERR_FILENO));
  const auto fix = [&](const Checked& checked,
                       const CatalogEntry& language) -> Result<std::size_t> {
    const bool isBroken = !checked.report.diagnostics.empty();
    foundErrors |= isBroken;
    std::optional<Result<Checked>> agreed;
    if (asks && isBroken) {
      agreed = inPlace && !checked.caution.empty() ? refusal(checked.caution)
                                                   : interview.review(checked.file, language);
      if (!*agreed)
        return agreed->error();
    }
    const Checked& chosen = agreed ? **agreed : checked;
    if (const Result<Done> delivered = deliver(chosen, arguments); !delivered)
      return delivered.error();
    return chosen.report.diagnostics.size();
  };
  checkAll(*plan, [&](const InputFile& input, const Result<Checked>& checked) {
    const Result<std::size_t> edits = checked ? fix(*checked, **input.language) : checked.error();
    if (edits) {
      tally.addFile(*edits);
    } else {
      tally.addFailure();
      fail(input.path + ": " + edits.error().message);
    }
  });
  if (inPlace)
    tally.summarize("fixed");
  return std::max(tally.status(), foundErrors ? Status::Repaired : Status::Legal);
}

} // namespace

const Command& fixCommand() {
  static const std::vector<Option> options = withCheckingOptions({
      {"--diff", "", "Print a unified diff, for patch -p1 or git apply"},
      {"--in-place", "", "Rewrite each file, atomically"},
      {"--interactive", "", "Ask about each edit: accept it, see the next, or skip it"},
  });
  static const Command command{
      .name = "fix",
      .summary = "Print files with their syntax errors repaired",
      .operands = "PATH...",
      .options = options,
      .footer = R"(A PATH is a file, a folder to search, or - for standard input. Only the bytes of
the edits change: comments, layout, line ends and encoding stay.
Exit status: 0 all input was legal, 1 something needed repair, 2 something could
not be processed.

Examples:
  emend fix broken.json > fixed.json
  emend fix --diff src | git apply
  emend fix --interactive --in-place main.c
)",
      .run = runFix};
  return command;
}

} // namespace emend::cli
