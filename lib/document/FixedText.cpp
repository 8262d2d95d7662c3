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
    done = range.end;
  }
  text_ += original.substr(done);
}

const FixedText::Change* FixedText::changeIn(TextRange range) const {
  const auto next = llvm::partition_point(
      changes_, [&](const Change& change) { return change.after.end <= range.begin; });
  return next != changes_.end() && next->after.begin < range.end ? &*next : nullptr;
}

TextRange FixedText::toOriginal(TextRange range) const {
  // `passed` is the number of changes that lie wholly before the offset.
  const auto shift = [&](std::uint32_t offset, std::size_t passed) {
    return passed == 0 ? offset
                       : offset - changes_[passed - 1].after.end + changes_[passed - 1].before.end;
  };
  const auto count = [&](auto isPassed) -> std::size_t {
    return llvm::partition_point(changes_, isPassed) - changes_.begin();
  };
  const std::size_t first = count([&](const Change& one) { return one.after.end <= range.begin; });
  const bool beginsInside = first < changes_.size() && changes_[first].after.begin <= range.begin;
  const std::uint32_t begin =
      beginsInside ? changes_[first].before.begin : shift(range.begin, first);
  const std::size_t last = count([&](const Change& one) { return one.after.begin < range.end; });
  const bool endsInside = last > 0 && changes_[last - 1].after.end >= range.end;
  const std::uint32_t end = endsInside ? changes_[last - 1].before.end : shift(range.end, last);
  return {begin, std::max(begin, end)};
}

} // namespace emend::inline document_impl
