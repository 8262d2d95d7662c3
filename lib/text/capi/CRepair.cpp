// Repairs of text for programs written in C.
#include "emend/diagnostics/Render.h"
#include "support/Characters.h"
#include "support/Escape.h"
#include "support/Files.h"
#include "text/capi/CLanguage.h"

#include <deque>

struct emend_repair {
  emend::Result<emend::TextRepair> result;
  /// The text that was repaired.
  std::optional<emend::SourceText> source = {};
  std::string original = {};
  std::string report = {};
  std::deque<std::string> renderings = {};
  std::vector<emend_diagnostic> diagnostics = {};
  /// Where each line of the repaired text starts.
  std::vector<std::uint32_t> lineStarts = {};
};

namespace emend {
namespace {

emend_repair* failure(const std::string& name, const Error& error) {
  return new emend_repair{.result = error,
                          .report = escapeForTerminal(name + ": error: " + error.message) + '\n'};
}

void describe(emend_repair& repair, const std::string& name) {
  const SourceFile file{name, repair.source.emplace(SourceText::view(repair.original))};
  for (const Diagnostic& diagnostic : repair.result->diagnostics) {
    const std::string& rendered = repair.renderings.emplace_back(renderText(file, diagnostic));
    repair.report += rendered;
    repair.diagnostics.push_back(viewForC(file, diagnostic, rendered));
  }
  const std::string_view text = repair.result->text;
  for (std::size_t start = 0;; start = afterLineEnd(text, start)) {
    repair.lineStarts.push_back(static_cast<std::uint32_t>(start));
    if ((start = endOfLine(text, start)) == text.size())
      break;
  }
}

emend_repair* correct(emend_language* language, const std::string& name, std::string_view text) {
  if (const char* cause = emend_language_error(language))
    return failure(name, {cause});
  try {
    if (!language->corrector)
      language->corrector.emplace(*language->language);
    Result<TextRepair> result = language->corrector->correct(text);
    if (!result)
      return failure(name, result.error());
    auto repair = std::make_unique<emend_repair>(
        emend_repair{.result = std::move(result), .original = std::string(text)});
    describe(*repair, name);
    return repair.release();
  } catch (const std::bad_alloc&) {
    // Its caches may be half updated.
    language->corrector.reset();
    throw;
  } catch (const std::exception& thrown) {
    return failure(name, {std::string("the lexer threw an exception: ") + thrown.what()});
  }
}

const TextRepair* repairOf(const emend_repair* repair) {
  return repair != nullptr && repair->result ? &*repair->result : nullptr;
}

} // namespace
} // namespace emend

emend_repair* emend_correct(emend_language* language, const char* name, const char* text,
                            size_t size) try {
  return emend::correct(language, name != nullptr ? name : "<input>",
                        text != nullptr ? std::string_view(text, size) : "");
} catch (const std::bad_alloc&) {
  return nullptr;
}

emend_repair* emend_correct_file(emend_language* language, const char* path) try {
  if (path == nullptr)
    return emend::failure("<input>", {"there is no path"});
  emend::Result<std::string> bytes = emend::readFile(path);
  const auto source = bytes ? emend::SourceText::decode(*std::move(bytes)) : bytes.error();
  return source ? emend::correct(language, path, source->text())
                : emend::failure(path, source.error());
} catch (const std::bad_alloc&) {
  return nullptr;
}

void emend_repair_free(emend_repair* repair) {
  delete repair;
}

const char* emend_repair_error(const emend_repair* repair) {
  if (repair == nullptr)
    return "out of memory";
  return repair->result ? nullptr : repair->result.error().message.c_str();
}

const char* emend_repair_report(const emend_repair* repair) {
  return repair != nullptr ? repair->report.c_str() : "error: out of memory\n";
}

const char* emend_repair_text(const emend_repair* repair, size_t* size) {
  const emend::TextRepair* made = emend::repairOf(repair);
  if (size != nullptr)
    *size = made != nullptr ? made->text.size() : 0;
  return made != nullptr ? made->text.c_str() : nullptr;
}

size_t emend_repair_diagnostic_count(const emend_repair* repair) {
  return repair != nullptr ? repair->diagnostics.size() : 0;
}

const emend_diagnostic* emend_repair_diagnostic_at(const emend_repair* repair, size_t index) {
  return index < emend_repair_diagnostic_count(repair) ? &repair->diagnostics[index] : nullptr;
}

uint32_t emend_repair_cost(const emend_repair* repair) {
  return emend::repairOf(repair) != nullptr ? repair->result->cost : 0;
}

uint32_t emend_repair_lower_bound(const emend_repair* repair) {
  return emend::repairOf(repair) != nullptr ? repair->result->lowerBound : 0;
}

size_t emend_original_offset(const emend_repair* repair, size_t offset) {
  const emend::TextRepair* made = emend::repairOf(repair);
  return made == nullptr ? offset
                         : made->map.toOriginal(
                               static_cast<std::uint32_t>(std::min(offset, made->text.size())));
}

void emend_original_position(const emend_repair* repair, int* line, int* column) try {
  if (emend::repairOf(repair) == nullptr || line == nullptr || *line < 1)
    return;
  const std::size_t start =
      repair->lineStarts[std::min<std::size_t>(*line, repair->lineStarts.size()) - 1];
  const std::size_t offset =
      emend_original_offset(repair, start + (column != nullptr ? std::max(*column, 1) - 1 : 0));
  const emend::Position place = repair->source->position(offset, emend::ColumnUnit::Byte);
  *line = static_cast<int>(place.line);
  if (column != nullptr)
    *column = static_cast<int>(place.column);
} catch (const std::bad_alloc&) {
  // The lines could not be indexed, so the position stays that of the repaired text.
}
