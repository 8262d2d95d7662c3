#include "cli/TextReport.h"

#include "cli/Output.h"
#include "support/Escape.h"

#include <algorithm>
#include <cstdlib>
#include <unistd.h>

namespace emend::cli {
namespace {

constexpr std::uint64_t defaultMaxErrors = 100;

bool showsColor(int descriptor) {
  const char* noColor = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  return (noColor == nullptr || *noColor == '\0') &&
         (terminal == nullptr || terminal != std::string_view("dumb")) && ::isatty(descriptor) != 0;
}

std::string noteOn(const SourceFile& file, const std::string& message) {
  return escapeForTerminal(file.name) + ": note: " + message + '\n';
}

/// The diagnostics of an alternative that `best` lacks, as notes.
std::vector<Diagnostic> differences(const Report& alternative, const Report& best) {
  const auto byToken = [](const Diagnostic& left, const Diagnostic& right) {
    return left.edit->index < right.edit->index;
  };
  std::vector<Diagnostic> notes;
  for (const Diagnostic& diagnostic : alternative.diagnostics) {
    const auto [first, last] =
        std::equal_range(best.diagnostics.begin(), best.diagnostics.end(), diagnostic, byToken);
    if (std::none_of(first, last,
                     [&](const Diagnostic& known) { return known.edit == diagnostic.edit; }))
      notes.push_back({Severity::Note, "", diagnostic.message, diagnostic.range, diagnostic.fix});
  }
  return notes;
}

} // namespace

TextOptions textOptionsFor(const Arguments& arguments, int descriptor) {
  const std::string when = arguments.text("--color").value_or("auto");
  return {.color = when == "always" || (when == "auto" && showsColor(descriptor))};
}

void printTextReport(const Checked& checked, const Arguments& arguments) {
  if (checked.report.diagnostics.empty())
    return;
  const SourceFile& file = checked.file;
  const TextOptions options = textOptionsFor(arguments, STDOUT_FILENO);
  const std::uint64_t cap = arguments.number("--max-errors").value_or(defaultMaxErrors);
  const auto printCapped = [&](std::span<const Diagnostic> diagnostics, bool withFixIts) {
    const std::size_t shown = cap == 0 ? diagnostics.size() : std::min(cap, diagnostics.size());
    for (const Diagnostic& diagnostic : diagnostics.first(shown))
      print(renderText(file, diagnostic, options) +
            (withFixIts ? renderFixIt(file, diagnostic) : ""));
    if (shown < diagnostics.size())
      print(noteOn(file, countOf(diagnostics.size() - shown, "more error") +
                             " not shown; --max-errors 0 shows all"));
  };

  printCapped(checked.report.diagnostics, arguments.has("--fix-its"));
  for (std::size_t index = 1; index < checked.alternatives.size(); ++index) {
    const Report& alternative = checked.alternatives[index];
    print(noteOn(file, "alternative " + std::to_string(index + 1) + ", of cost " +
                           std::to_string(alternative.cost) + ", has instead:"));
    printCapped(differences(alternative, checked.report), false);
  }
}

} // namespace emend::cli
