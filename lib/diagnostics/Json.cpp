#include "diagnostics/Json.h"

#include "diagnostics/Rendering.h"
#include "support/Characters.h"
#include "support/Encodings.h"

namespace emend::inline diagnostics_impl {
namespace {

/// A deletion is still one if it leaves a blank. A mend is named by what it does to the text.
std::string_view operationOf(const Diagnostic& diagnostic, const TextEdit& fix) {
  if (diagnostic.edit && diagnostic.edit->operation == Operation::Delete)
    return "delete";
  return fix.range.begin == fix.range.end ? "insert" : fix.text.empty() ? "delete" : "replace";
}

void addPlace(JsonObject& object, const SourceFile& file, std::uint32_t offset) {
  const Position position = file.source.position(offset, ColumnUnit::Character);
  object.number("line", file.linesBefore + position.line).number("column", position.column);
  if (const std::optional<ReportedPlace> origin = originOf(file, offset))
    object.object("origin", JsonObject().text("file", origin->file).number("line", origin->line));
}

JsonObject describe(const SourceFile& file, const Diagnostic& diagnostic) {
  JsonObject object;
  if (const std::optional<TextEdit>& fix = diagnostic.fix)
    object.text("op", operationOf(diagnostic, *fix))
        .number("begin", file.bytesBefore + file.source.savedOffset(fix->range.begin))
        .number("end", file.bytesBefore + file.source.savedOffset(fix->range.end))
        .text("text", fix->text);
  addPlace(object, file, diagnostic.range.begin);
  object.text("message", diagnostic.message);
  if (diagnostic.severity != Severity::Error)
    object.text("severity", nameOf(diagnostic.severity));
  if (!diagnostic.code.empty())
    object.text("code", diagnostic.code);
  object.flag("sure", !diagnostic.doubtful);
  if (diagnostic.placeholder)
    object.flag("placeholder", true);

  std::string notes;
  for (const Note& note : diagnostic.notes) {
    JsonObject entry;
    if (note.range)
      addPlace(entry, file, note.range->begin);
    entry.text("message", note.message).appendTo(notes);
  }
  if (!notes.empty())
    object.array("notes", notes);
  return object;
}

} // namespace

std::string describeAll(const SourceFile& file, std::span<const Diagnostic> diagnostics) {
  std::string elements;
  for (const Diagnostic& diagnostic : diagnostics)
    describe(file, diagnostic).appendTo(elements);
  return elements;
}

JsonObject describeReport(const SourceFile& file, const Report& report,
                          std::span<const Report> alternatives) {
  JsonObject object;
  object.text("file", file.name).number("cost", report.cost);
  object.number("lower_bound", report.lowerBound);
  object.array("edits", describeAll(file, report.diagnostics));
  if (file.source.encoding() != Encoding::Utf8)
    object.text("encoding", lowered(titleOf(file.source.encoding())));
  std::string others;
  for (const Report& other : alternatives)
    JsonObject()
        .number("cost", other.cost)
        .array("edits", describeAll(file, other.diagnostics))
        .appendTo(others);
  if (!others.empty())
    object.array("alternatives", others);
  return object;
}

void addObstacle(JsonObject& object, const SourceFile& file, const Diagnostic& obstacle) {
  object.text("error", obstacle.message).text("code", obstacle.code);
  addPlace(object, file, obstacle.range.begin);
}

} // namespace emend::inline diagnostics_impl

namespace emend {

std::string renderJson(const SourceFile& file, const Report& report,
                       std::span<const Report> alternatives) {
  return describeReport(file, report, alternatives).json() + '\n';
}

std::string renderJson(std::string_view fileName, const Error& error) {
  return JsonObject().text("file", fileName).text("error", error.message).json() + '\n';
}

} // namespace emend
