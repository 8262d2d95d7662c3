#include "emend/diagnostics/Lsp.h"

namespace emend {

LspRange toLsp(const SourceText& source, TextRange range) {
  const auto convert = [&](std::uint32_t offset) {
    const Position position = source.position(offset, ColumnUnit::Utf16);
    return LspPosition{position.line - 1, position.column - 1};
  };
  return {convert(range.begin), convert(range.end)};
}

LspTextEdit toLsp(const SourceText& source, const TextEdit& edit) {
  return {toLsp(source, edit.range), edit.text};
}

} // namespace emend
