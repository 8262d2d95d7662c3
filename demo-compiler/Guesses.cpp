#include "Guesses.h"

#include <algorithm>

namespace toy {

void Guesses::add(std::string_view source, Range changed) {
  removed_.insert(source.substr(changed.begin, changed.end - changed.begin));
  if (any() && changed.end <= ranges_.back().end && changed.begin == changed.end)
    return;
  const auto isBlank = [&](std::uint32_t at) { return source[at] == ' ' || source[at] == '\t'; };
  while (changed.begin > 0 && isBlank(changed.begin - 1))
    --changed.begin;
  while (changed.end < source.size() && isBlank(changed.end))
    ++changed.end;
  ranges_.push_back(changed);
}

bool Guesses::touch(Range range) const {
  const auto first = std::partition_point(ranges_.begin(), ranges_.end(),
                                          [&](Range changed) { return changed.end < range.begin; });
  return first != ranges_.end() && first->begin <= range.end;
}

} // namespace toy
