#include "emend/diagnostics/Render.h"

#include "diagnostics/JsonObject.h"
#include "diagnostics/Rendering.h"
#include "diagnostics/SarifRules.h"
#include "support/Characters.h"
#include "support/Encodings.h"
#include "support/Paths.h"

#include <algorithm>

namespace emend {
namespace {

constexpr std::string_view schema =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/// SARIF allows no "..", and GitHub matches a URI with its files by spelling. So a path with ".."
/// is resolved: from the current folder if the file lies below it, and else to an absolute URI.
JsonObject artifact(std::string_view given) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string path = withoutDots(given);
  if (("/" + path + "/").find("/../") != std::string::npos) {
    path = realPath(path);
    path = pathBelow(realPath("."), path).value_or(path);
  }
  std::string uri = path.starts_with('/') ? "file://" : "";
  for (const char byte : path) {
    if (isWordByte(byte) || isOneOf(byte, "-.~/"))
      uri += byte;
    else
      uri += {'%', digits[byte >> 4 & 0xF], digits[byte & 0xF]};
  }
  return JsonObject().text("uri", uri);
}

/// SARIF reads "{0}" as an argument and "[a](b)" as a link, so those marks are escaped.
JsonObject message(std::string_view text) {
  const bool looksLikeLink = text.find("](") != std::string_view::npos;
  std::string escaped;
  for (const char byte : text) {
    if (byte == '{' || byte == '}')
      escaped += byte;
    else if (looksLikeLink && (byte == '[' || byte == ']' || byte == '\\'))
      escaped += '\\';
    escaped += byte;
  }
  return JsonObject().text("text", escaped);
}

JsonObject region(const SourceFile& file, TextRange range) {
  const Position start = file.source.position(range.begin, ColumnUnit::Character);
  const Position end = file.source.position(range.end, ColumnUnit::Character);
  return JsonObject()
      .number("startLine", file.linesBefore + start.line)
      .number("startColumn", start.column)
      .number("endLine", file.linesBefore + end.line)
      .number("endColumn", end.column);
}

JsonObject rule(const std::string& code) {
  const RuleText text = ruleTextOf(code);
  return JsonObject()
      .text("id", code)
      .object("shortDescription", message(text.summary.empty() ? code : text.summary))
      .object("fullDescription", message(text.description))
      .object("help", message(text.help));
}

JsonObject location(const SourceFile& file, TextRange range) {
  JsonObject physical;
  // Only the line is known of the original: preprocessing moves the columns.
  if (const std::optional<ReportedPlace> origin = originOf(file, range.begin);
      origin && origin->line > 0)
    physical.object("artifactLocation", artifact(origin->file))
        .object("region", JsonObject().number("startLine", origin->line));
  else
    physical.object("artifactLocation", artifact(file.name)).object("region", region(file, range));
  return JsonObject().object("physicalLocation", physical);
}

JsonObject fixOf(const SourceFile& file, const TextEdit& edit) {
  JsonObject replacement;
  replacement.object("deletedRegion", region(file, edit.range));
  if (!edit.text.empty())
    replacement.object("insertedContent", JsonObject().text("text", edit.text));
  return JsonObject().array("artifactChanges", JsonObject()
                                                   .object("artifactLocation", artifact(file.name))
                                                   .array("replacements", replacement.json())
                                                   .json());
}

} // namespace

SarifLog::SarifLog(std::string toolName, std::string toolVersion)
    : toolName_(std::move(toolName)), toolVersion_(std::move(toolVersion)) {}

void SarifLog::add(const SourceFile& file, const Diagnostic& diagnostic) {
  // Whoever counts the columns or applies a fix would otherwise take the file for UTF-8.
  if (file.source.encoding() != Encoding::Utf8) {
    std::string entry = JsonObject()
                            .object("location", artifact(file.name))
                            .text("encoding", lowered(titleOf(file.source.encoding())))
                            .json();
    if (std::find(artifacts_.rbegin(), artifacts_.rend(), entry) == artifacts_.rend())
      artifacts_.push_back(std::move(entry));
  }
  JsonObject result;
  if (!diagnostic.code.empty()) {
    result.text("ruleId", diagnostic.code);
    if (std::find(rules_.begin(), rules_.end(), diagnostic.code) == rules_.end())
      rules_.push_back(diagnostic.code);
  }
  result.text("level", nameOf(diagnostic.severity))
      .object("message", message(diagnostic.message))
      .array("locations", location(file, diagnostic.range).json());
  std::string related;
  std::uint64_t id = 0;
  for (const Note& note : diagnostic.notes)
    location(file, note.range.value_or(diagnostic.range))
        .number("id", id++)
        .object("message", message(note.message))
        .appendTo(related);
  if (!related.empty())
    result.array("relatedLocations", related);
  if (diagnostic.fix)
    result.array("fixes", fixOf(file, *diagnostic.fix).json());
  result.object(
      "properties",
      JsonObject().flag("sure", !diagnostic.doubtful).flag("placeholder", diagnostic.placeholder));
  result.appendTo(results_);
}

void SarifLog::add(std::string_view fileName, const Error& error) {
  const JsonObject physical = JsonObject().object("artifactLocation", artifact(fileName));
  JsonObject()
      .text("level", "error")
      .object("message", message(error.message))
      .array("locations", JsonObject().object("physicalLocation", physical).json())
      .appendTo(failures_);
}

std::string SarifLog::render() const {
  std::string rules;
  for (const std::string& code : rules_)
    rule(code).appendTo(rules);
  std::string artifacts;
  for (const std::string& entry : artifacts_)
    artifacts.append(artifacts.empty() ? "" : ",").append(entry);
  JsonObject driver;
  driver.text("name", toolName_).text("version", toolVersion_).array("rules", rules);
  JsonObject invocation;
  invocation.flag("executionSuccessful", failures_.empty())
      .array("toolExecutionNotifications", failures_);
  JsonObject run;
  run.object("tool", JsonObject().object("driver", driver))
      .array("invocations", invocation.json())
      .text("columnKind", "unicodeCodePoints")
      .array("newlineSequences", R"("\r\n","\n","\r")")
      .text("defaultEncoding", "utf-8")
      .array("results", results_);
  if (!artifacts.empty())
    run.array("artifacts", artifacts);
  JsonObject log;
  log.text("$schema", schema).text("version", "2.1.0").array("runs", run.json());
  return log.json() + '\n';
}

} // namespace emend
