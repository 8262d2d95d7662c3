#include "cli/TextReport.h"

#include "cli/Output.h"
#include "diagnostics/Explain.h"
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
  const auto byPlace = [](const Diagnostic& left, const Diagnostic& right) {
    return left.range.begin < right.range.begin;
  };
  std::vector<Diagnostic> notes;
  for (const Diagnostic& diagnostic : alternative.diagnostics) {
    const auto [first, last] =
        std::equal_range(best.diagnostics.begin(), best.diagnostics.end(), diagnostic, byPlace);
    if (std::none_of(first, last, [&](const Diagnostic& known) {
          return known.message == diagnostic.message && known.fix == diagnostic.fix;
        }))
      notes.push_back({Severity::Note, "", diagnostic.message, diagnostic.range, diagnostic.fix});
  }
  return notes;
}

} // namespace

TextOptions textOptionsFor(const Arguments& arguments, int descriptor) {
  const std::string when = arguments.text("--color").value_or("auto");
  return {.color = when == "always" || (when == "auto" && showsColor(descriptor))};
}

std::string renderRemarks(const Checked& checked, const Arguments& arguments, int descriptor) {
  std::string text;
  for (const Diagnostic& warning : checked.warnings)
    text += renderText(checked.file, warning, textOptionsFor(arguments, descriptor));
  if (checked.obstacle)
    text += renderText(checked.file, *checked.obstacle, textOptionsFor(arguments, descriptor));
  return text;
}

void printTextReport(const Checked& checked, const Arguments& arguments, std::size_t earlier) {
  if (checked.report.diagnostics.empty() && earlier == 0)
    return;
  const SourceFile& file = checked.file;
  const TextOptions options = textOptionsFor(arguments, STDOUT_FILENO);
  const std::uint64_t asked = arguments.number("--max-errors").value_or(defaultMaxErrors);
  const std::uint64_t cap = asked == 0 ? UINT64_MAX : asked;
  const auto printCapped = [&](std::span<const Diagnostic> diagnostics, bool withFixIts) {
    const std::uint64_t total = earlier + diagnostics.size();
    const std::uint64_t shown = std::min(cap, total) - std::min<std::uint64_t>(cap, earlier);
    for (const Diagnostic& diagnostic : diagnostics.first(shown))
      print(renderText(file, diagnostic, options) +
            (withFixIts ? renderFixIt(file, diagnostic) : ""));
    if (total > cap && !checked.continues)
      print(noteOn(file,
                   countOf(total - cap, "more error") + " not shown; --max-errors 0 shows all"));
  };

  printCapped(checked.report.diagnostics, arguments.has("--fix-its"));
  for (std::size_t index = 1; index < checked.alternatives.size(); ++index) {
    const Report& alternative = checked.alternatives[index];
    print(noteOn(file, "alternative " + std::to_string(index + 1) + ", of cost " +
                           std::to_string(alternative.cost) + ", has instead:"));
    printCapped(differences(alternative, checked.report), false);
  }
}

void Explanation::print(const Checked& piece, const Arguments& arguments) {
  const TextOptions options = textOptionsFor(arguments, STDOUT_FILENO);
  const std::uint64_t cap = arguments.number("--max-errors").value_or(defaultMaxErrors);
  for (const TextEvidence& window : piece.report.evidence)
    if (++windows_ <= cap || cap == 0)
      cli::print(renderText(piece.file, explain(piece.file, window), options));
  lowerBound_ += piece.report.lowerBound;
  cost_ += piece.report.cost;
  if (piece.continues || cost_ == 0)
    return;
  if (cap != 0 && windows_ > cap)
    cli::print(noteOn(piece.file, countOf(windows_ - cap, "more window") + " not shown"));
  cli::print(noteOn(piece.file, conclusion(windows_, lowerBound_, cost_)));
}

} // namespace emend::cli
