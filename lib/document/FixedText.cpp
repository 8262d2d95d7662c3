#include "document/FixedText.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline document_impl {

FixedText::FixedText(std::string_view original, std::span<const Diagnostic> diagnostics,
                     const std::function<bool(const Diagnostic&)>& isWanted) {
  std::vector<const Diagnostic*> wanted;
  for (const Diagnostic& diagnostic : diagnostics)
    if (diagnostic.fix && isWanted(diagnostic))
      wanted.push_back(&diagnostic);
  llvm::stable_sort(wanted, [](const Diagnostic* one, const Diagnostic* other) {
    return std::pair(one->fix->range.begin, one->fix->range.end) <
           std::pair(other->fix->range.begin, other->fix->range.end);
  });
  const auto size = [&] { return static_cast<std::uint32_t>(text_.size()); };
  std::uint32_t done = 0;
  for (const Diagnostic* diagnostic : wanted) {
    const auto& [range, text] = *diagnostic->fix;
    if (range.begin < done || range.end < range.begin || range.end > original.size())
      continue;
    text_ += original.substr(done, range.begin - done);
    const std::uint32_t begin = size();
    text_ += text;
    const std::string& code = diagnostic->code;
    const bool isMend =
        code != "missing-token" && code != "unexpected-token" && code != "wrong-token";
    changes_.push_back({range, {begin, size()}, isMend});
    map_.add(*diagnostic->fix);
    done = range.end;
  }
  text_ += original.substr(done);
}

const FixedText::Change* FixedText::changeIn(TextRange range) const {
  const auto next = llvm::partition_point(
      changes_, [&](const Change& change) { return change.after.end <= range.begin; });
  return next != changes_.end() && next->after.begin < range.end ? &*next : nullptr;
}

} // namespace emend::inline document_impl
