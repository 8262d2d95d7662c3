#include "cli/CheckCommand.h"

#include "cli/Batch.h"
#include "cli/TextReport.h"

namespace emend::cli {
namespace {

Status runCheck(const Arguments& arguments) {
  const Result<Plan> plan = Plan::of(arguments);
  if (!plan)
    return fail(plan.error().message);
  const std::string format = arguments.text("--format").value_or("text");
  if (format != "text" && arguments.has("--fix-its"))
    return fail("--fix-its goes with --format text; JSON and SARIF always hold the fixes");
  if (format == "sarif" && plan->alternatives > 0)
    return fail("--alternatives goes with --format text or json");

  Tally tally;
  SarifLog log(program().name, program().version);
  checkAll(*plan, [&](const InputFile& input, const Result<Checked>& checked) {
    if (!checked) {
      tally.addFailure();
      if (format == "json") {
        print(renderJson(input.path, checked.error()));
        return;
      }
      if (format == "sarif")
        log.add(input.path, checked.error());
      fail(input.path + ": " + checked.error().message);
      return;
    }
    tally.addFile(checked->report.diagnostics.size());
    if (format == "json")
      print(renderJson(checked->file, checked->report, checked->alternatives));
    else if (format == "text")
      printTextReport(*checked, arguments);
    else
      for (const Diagnostic& diagnostic : checked->report.diagnostics)
        log.add(checked->file, diagnostic);
  });
  if (format == "sarif")
    print(log.render());
  else if (format == "text")
    tally.summarize("found");
  return tally.status();
}

} // namespace

const Command& checkCommand() {
  static const std::vector<Option> options = withCheckingOptions({
      {"--format", "text|json|sarif", "json prints one object a line, for each input"},
      {"--fix-its", "", "Add a line in Clang's parseable form for each fix"},
      {"--alternatives", "N", "List the N best repairs of each file"},
  });
  static const Command command{.name = "check",
                               .summary = "Report the syntax errors in files, each with its fix",
                               .operands = "PATH...",
                               .options = options,
                               .footer =
                                   R"(A PATH is a file, a folder to search, or - for standard input.
Exit status: 0 all input was legal, 1 something needed repair, 2 something could
not be processed.

Examples:
  emend check src
  gcc -E main.c | emend check --lang c -
  emend check --format sarif . > emend.sarif
)",
                               .run = runCheck};
  return command;
}

} // namespace emend::cli
