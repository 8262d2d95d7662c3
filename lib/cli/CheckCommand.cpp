#include "cli/CheckCommand.h"

#include "cli/Batch.h"
#include "cli/TextReport.h"
#include "diagnostics/Explain.h"
#include "diagnostics/Json.h"
#include "support/Characters.h"
#include "support/Encodings.h"

#include <unistd.h>
#include <utility>

namespace emend::cli {
namespace {

/// Prints the object of one file. For a file in pieces, the sums follow the edits.
class JsonLine {
public:
  void add(const std::string& path, const Result<Checked>& checked, bool explains) {
    if (checked && explains && !checked->obstacle)
      addEvidence(*checked);
    if (!checked && !isOpen_) {
      print(renderJson(path, checked.error()));
    } else if (!checked) {
      close(JsonObject().text("error", checked.error().message));
    } else if (isOpen_ || checked->continues) {
      addPiece(*checked);
    } else {
      JsonObject object =
          checked->obstacle ? JsonObject().text("file", path)
                            : describeReport(checked->file, checked->report, checked->alternatives);
      addRemarks(object, *checked);
      if (evidence_)
        object.array("evidence", *evidence_);
      print(object.json() + '\n');
    }
  }

private:
  static void addRemarks(JsonObject& object, const Checked& checked) {
    if (checked.obstacle)
      addObstacle(object, checked.file, *checked.obstacle);
    if (!checked.warnings.empty())
      object.array("warnings", describeAll(checked.file, checked.warnings));
  }

  void addEvidence(const Checked& piece) {
    std::string& all = evidence_ ? *evidence_ : evidence_.emplace();
    const std::string more = describeEvidence(piece.file, piece.report.evidence);
    all.append(all.empty() || more.empty() ? "" : ",").append(more);
  }

  void addPiece(const Checked& piece) {
    if (!std::exchange(isOpen_, true))
      print("{\"file\":" + quoteJson(piece.file.name) + ",\"edits\":[");
    if (!piece.report.diagnostics.empty())
      print((std::exchange(hasEdits_, true) ? "," : "") +
            describeAll(piece.file, piece.report.diagnostics));
    cost_ += piece.report.cost;
    lowerBound_ += piece.report.lowerBound;
    if (piece.file.source.encoding() != Encoding::Utf8)
      encoding_ = piece.file.source.encoding();
    addRemarks(ending_, piece);
    if (piece.continues)
      return;
    if (encoding_ != Encoding::Utf8)
      ending_.text("encoding", lowered(titleOf(encoding_)));
    if (evidence_)
      ending_.array("evidence", *evidence_);
    close(ending_.number("cost", cost_).number("lower_bound", lowerBound_));
  }

  static void close(const JsonObject& ending) { print("]," + ending.json().substr(1) + '\n'); }

  bool isOpen_ = false;
  bool hasEdits_ = false;
  std::uint64_t cost_ = 0;
  std::uint64_t lowerBound_ = 0;
  Encoding encoding_ = Encoding::Utf8;
  JsonObject ending_;
  std::optional<std::string> evidence_;
};

void addToLog(SarifLog& log, const Checked& checked) {
  for (const Diagnostic& warning : checked.warnings)
    log.add(checked.file, warning);
  if (checked.obstacle)
    log.add(checked.file, *checked.obstacle);
  for (const Diagnostic& diagnostic : checked.report.diagnostics)
    log.add(checked.file, diagnostic);
}

Status runCheck(const Arguments& arguments) {
  const Result<Plan> plan = Plan::of(arguments);
  if (!plan)
    return fail(plan.error().message);
  const std::string format = arguments.text("--format").value_or("text");
  if (format != "text" && arguments.has("--fix-its"))
    return fail("--fix-its goes with --format text; JSON and SARIF always hold the fixes");
  if (format == "sarif" && plan->alternatives > 0)
    return fail("--alternatives goes with --format text or json");
  const bool explains = arguments.has("--explain");
  if (format == "sarif" && explains)
    return fail("--explain goes with --format text or json");

  Tally tally;
  SarifLog log(program().name, program().version);
  // What is known of the current file from its pieces so far.
  struct {
    JsonLine json;
    Explanation explanation;
    std::size_t errors = 0;
    bool hasFailed = false;
  } file;
  checkAll(*plan, [&](const InputFile& input, const Result<Checked>& checked) {
    if (format == "json") {
      file.json.add(input.path, checked, explains);
    } else if (!checked) {
      if (format == "sarif")
        log.add(input.path, checked.error());
      fail(input.path + ": " + checked.error().message);
    } else if (format == "sarif") {
      addToLog(log, *checked);
    } else {
      print(renderRemarks(*checked, arguments, STDOUT_FILENO));
      printTextReport(*checked, arguments, file.errors);
      if (explains)
        file.explanation.print(*checked, arguments);
    }
    file.hasFailed |= !checked || checked->obstacle;
    file.errors += checked ? checked->report.diagnostics.size() : 0;
    if (checked && checked->continues)
      return;
    if (file.hasFailed)
      tally.addFailure();
    else
      tally.addFile(file.errors);
    file = {};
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
      {"--explain", "", "Show why no repair can cost less"},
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
  emend check --grammar parser.y --lexer scanner.l input.txt
  gcc -E main.c | emend check --lang c -
  emend check --format sarif . > emend.sarif
)",
                               .run = runCheck};
  return command;
}

} // namespace emend::cli
