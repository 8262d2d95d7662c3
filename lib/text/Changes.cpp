#include "text/Changes.h"

#include "repair/Edits.h"

#include <algorithm>
#include <cassert>

namespace emend::inline text_impl {

void appendChanged(std::string& result, std::string_view text, TextRange range,
                   std::span<const TextEdit> changes) {
  for (const TextEdit& change : changes) {
    assert(range.begin <= change.range.begin && change.range.end <= range.end);
    result.append(text.substr(range.begin, change.range.begin - range.begin)).append(change.text);
    range.begin = change.range.end;
  }
  result.append(text.substr(range.begin, range.end - range.begin));
}

std::optional<std::vector<TextEdit>> fixesOf(std::span<const Diagnostic> diagnostics) {
  std::vector<TextEdit> fixes;
  for (const Diagnostic& diagnostic : diagnostics) {
    if (!diagnostic.fix)
      return std::nullopt;
    fixes.push_back(*diagnostic.fix);
  }
  return fixes;
}

bool removesEmptyToken(std::span<const Diagnostic> diagnostics) {
  return std::any_of(diagnostics.begin(), diagnostics.end(), [](const Diagnostic& each) {
    return each.edit && removesToken(*each.edit) && each.range.begin == each.range.end;
  });
}

std::string withFixes(std::string_view text, std::span<const Diagnostic> diagnostics) {
  std::vector<TextEdit> fixes;
  for (const Diagnostic& diagnostic : diagnostics)
    if (diagnostic.fix && (fixes.empty() || fixes.back().range.end <= diagnostic.fix->range.begin))
      fixes.push_back(*diagnostic.fix);
  std::string result;
  result.reserve(text.size() + text.size() / 16);
  appendChanged(result, text, rangeBetween(0, text.size()), fixes);
  return result;
}

} // namespace emend::inline text_impl
