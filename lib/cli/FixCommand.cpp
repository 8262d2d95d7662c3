#include "cli/FixCommand.h"

#include "cli/Batch.h"
#include "cli/FixOutput.h"
#include "cli/Interactive.h"
#include "cli/Output.h"
#include "cli/TextReport.h"
#include "diagnostics/DiffWriter.h"
#include "support/Escape.h"

#include <algorithm>
#include <unistd.h>

namespace emend::cli {
namespace {

/// What the files of one run share.
struct Run {
  const Arguments& arguments;
  Interview interview;
  DiffNames names;
  Tally tally = {};
  bool foundErrors = false;
};

/// Chooses the fixes for one file, and writes or prints them. The file may come in pieces.
class FileFix {
public:
  FileFix(Run& run, const InputFile& input)
      : run_(run), input_(input), inPlace_(run.arguments.has("--in-place")) {}

  void add(Checked piece) {
    printAside(renderRemarks(piece, run_.arguments, STDERR_FILENO));
    run_.foundErrors |= !piece.report.diagnostics.empty();
    hasFailed_ |= piece.obstacle.has_value();
    // Text that is printed stays whole even so, since it may take the file's place.
    if (hasFailed_ && (inPlace_ || run_.arguments.has("--diff")))
      return;
    Result<Done> result = choose(piece);
    if (result)
      result = deliver(piece);
    if (!result)
      giveUp(result.error());
  }

  void giveUp(const Error& error) {
    hasFailed_ = true;
    fail(input_.path + ": " + error.message);
  }

  void finish() {
    if (!hasFailed_)
      warnOfGuesses();
    if (!hasFailed_ && inPlace_ && uncertain_ > 0) {
      const std::string what = edits_ == 0 ? "" : countOf(uncertain_, "place") + ' ';
      giveUp({"left " + what + "unchanged, since it may be correct: " + excuse_ + "; see --diff"});
    }
    if (hasFailed_)
      run_.tally.addFailure();
    else
      run_.tally.addFile(edits_);
  }

private:
  /// Leaves in the piece only the fixes that are to be made.
  Result<Done> choose(Checked& piece) {
    const std::vector<Diagnostic>& diagnostics = piece.report.diagnostics;
    // Returns how many it left out.
    const auto keep = [&](const std::function<bool(std::size_t)>& isWanted) {
      const std::size_t before = diagnostics.size();
      keepOnly(piece, piece.file.source.text(), isWanted);
      return before - diagnostics.size();
    };
    if (run_.arguments.has("--only-sure"))
      unsure_ += keep([&](std::size_t index) {
        return !diagnostics[index].doubtful && !diagnostics[index].placeholder;
      });
    for (const std::string& excuse : piece.excuses)
      if (excuse_.empty())
        excuse_ = excuse;
    if (inPlace_)
      uncertain_ += keep([&](std::size_t index) { return piece.excuses[index].empty(); });
    if (run_.arguments.has("--interactive") && !diagnostics.empty())
      return run_.interview.review(piece, **input_.language);
    return Done{};
  }

  Result<Done> deliver(const Checked& piece) {
    const std::vector<Diagnostic>& diagnostics = piece.report.diagnostics;
    if (Result<Done> written = inPlace_ ? rewriter_.add(piece) : Done{}; !written)
      return written;
    if (run_.arguments.has("--diff")) {
      if (Result<Done> printed = printDiff(piece); !printed)
        return printed;
    } else if (!inPlace_) {
      print(applyFixes(piece.file.source, diagnostics));
    } else if (!run_.arguments.has("--interactive")) {
      printTextReport(piece, run_.arguments, edits_);
    }
    edits_ += diagnostics.size();
    isProven_ &= diagnostics.empty() || piece.report.cost == piece.report.lowerBound;
    for (const Diagnostic& diagnostic : diagnostics)
      if (diagnostic.placeholder && placeholders_++ == 0)
        placeholderLine_ =
            piece.file.linesBefore +
            piece.file.source.position(diagnostic.range.begin, ColumnUnit::Byte).line;
    return Done{};
  }

  Result<Done> printDiff(const Checked& piece) {
    if (piece.file.bytesBefore == 0 && (piece.continues || !piece.report.diagnostics.empty())) {
      const Result<std::string> name = run_.names.nameOf(input_.path);
      if (!name)
        return name.error();
      if (!name->empty())
        diff_.emplace(*name);
    }
    if (diff_)
      print(diff_->add(piece.file.source, piece.report.diagnostics, !piece.continues));
    return Done{};
  }

  /// Says what the repaired text alone does not show.
  void warnOfGuesses() const {
    const auto warn = [&](const std::string& message) {
      printAside(program().name + ": warning: " + escapeForTerminal(input_.path + ": " + message) +
                 '\n');
    };
    if (unsure_ > 0)
      warn("left " + countOf(unsure_, "error") + " with no sure fix");
    const Arguments& arguments = run_.arguments;
    if (arguments.has("--interactive") || (inPlace_ && !arguments.has("--diff")))
      return;
    if (placeholders_ > 0)
      warn("made up " + countOf(placeholders_, "placeholder") +
           (placeholders_ > 1 ? ", the first" : "") + " on line " +
           std::to_string(placeholderLine_));
    if (!isProven_)
      warn("the repair is not proven minimal");
    if (!inPlace_ && !excuse_.empty())
      warn("this file may be correct: " + excuse_);
  }

  Run& run_;
  const InputFile& input_;
  bool inPlace_;
  Rewriter rewriter_;
  std::optional<DiffWriter> diff_;

  bool hasFailed_ = false;
  bool isProven_ = true;
  std::size_t edits_ = 0;
  /// The errors that were left for --only-sure, and those left because they may be none.
  std::size_t unsure_ = 0;
  std::size_t uncertain_ = 0;
  /// The first.
  std::string excuse_;
  std::size_t placeholders_ = 0;
  std::uint64_t placeholderLine_ = 0;
};

Status runFix(const Arguments& arguments) {
  const bool inPlace = arguments.has("--in-place");
  const bool asks = arguments.has("--interactive");
  if ((inPlace || asks) &&
      std::count(arguments.operands.begin(), arguments.operands.end(), "-") > 0)
    return fail("--in-place and --interactive need files, not standard input");
  const Result<Plan> plan = Plan::of(arguments);
  if (!plan)
    return fail(plan.error().message);

  Run run{arguments, Interview(*plan, textOptionsFor(arguments, STDERR_FILENO)),
          DiffNames(arguments.operands)};
  std::optional<FileFix> current;
  checkAll(*plan, [&](const InputFile& input, const Result<Checked>& checked) {
    FileFix& file = current ? *current : current.emplace(run, input);
    if (checked)
      file.add(*checked);
    else
      file.giveUp(checked.error());
    if (checked && checked->continues)
      return;
    file.finish();
    current.reset();
  });
  if (inPlace)
    run.tally.summarize("fixed");
  return std::max(run.tally.status(), run.foundErrors ? Status::Repaired : Status::Legal);
}

} // namespace

const Command& fixCommand() {
  static const std::vector<Option> options = withCheckingOptions({
      {"--diff", "", "Print a unified diff, for patch -p1 or git apply"},
      {"--in-place", "", "Rewrite each file, atomically"},
      {"--only-sure", "", "Make only the edits that are sure and hold no placeholder"},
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
