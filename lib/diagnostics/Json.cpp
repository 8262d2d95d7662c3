#include "emend/diagnostics/Render.h"

#include "diagnostics/JsonObject.h"
#include "diagnostics/Rendering.h"

namespace emend {
namespace {

std::string_view nameOf(Encoding encoding) {
  switch (encoding) {
  case Encoding::Utf16LittleEndian:
    return "utf-16le";
  case Encoding::Utf16BigEndian:
    return "utf-16be";
  case Encoding::Windows1252:
    return "windows-1252";
  case Encoding::Utf8:
    break;
  }
  return "utf-8";
}

/// A deletion is still one if it leaves a blank. A mend is named by what it does to the text.
std::string_view operationOf(const Diagnostic& diagnostic, const TextEdit& fix) {
  if (diagnostic.edit && diagnostic.edit->operation == Operation::Delete)
    return "delete";
  return fix.range.begin == fix.range.end ? "insert" : fix.text.empty() ? "delete" : "replace";
}

void addPlace(JsonObject& object, const SourceFile& file, std::uint32_t offset) {
  const Position position = file.source.position(offset, ColumnUnit::Character);
  object.number("line", position.line).number("column", position.column);
  if (const std::optional<ReportedPlace> origin = originOf(file, offset))
    object.object("origin", JsonObject().text("file", origin->file).number("line", origin->line));
}

JsonObject describe(const SourceFile& file, const Diagnostic& diagnostic) {
  JsonObject object;
  if (const std::optional<TextEdit>& fix = diagnostic.fix)
    object.text("op", operationOf(diagnostic, *fix))
        .number("begin", file.source.savedOffset(fix->range.begin))
        .number("end", file.source.savedOffset(fix->range.end))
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

std::string editsOf(const SourceFile& file, const Report& report) {
  std::string edits;
  for (const Diagnostic& diagnostic : report.diagnostics)
    describe(file, diagnostic).appendTo(edits);
  return edits;
}

} // namespace

std::string renderJson(const SourceFile& file, const Report& report,
                       std::span<const Report> alternatives) {
  JsonObject object;
  object.text("file", file.name).number("cost", report.cost);
  object.number("lower_bound", report.lowerBound).array("edits", editsOf(file, report));
  if (file.source.encoding() != Encoding::Utf8)
    object.text("encoding", nameOf(file.source.encoding()));
  std::string others;
  for (const Report& other : alternatives)
    JsonObject().number("cost", other.cost).array("edits", editsOf(file, other)).appendTo(others);
  if (!others.empty())
    object.array("alternatives", others);
  return object.json() + '\n';
}

std::string renderJson(std::string_view fileName, const Error& error) {
  return JsonObject().text("file", fileName).text("error", error.message).json() + '\n';
}

} // namespace emend
