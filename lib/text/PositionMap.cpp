#include "emend/text/PositionMap.h"

#include <algorithm>
#include <cassert>

namespace emend {

void PositionMap::add(const TextEdit& edit) {
  const Step last = steps_.empty() ? Step{} : steps_.back();
  assert(edit.range.begin >= last.original.end);
  const std::uint32_t begin = last.repaired.end + (edit.range.begin - last.original.end);
  steps_.push_back({edit.range, {begin, begin + static_cast<std::uint32_t>(edit.text.size())}});
}

std::uint32_t PositionMap::toOriginal(std::uint32_t offset) const {
  const auto next = std::partition_point(steps_.begin(), steps_.end(), [&](const Step& step) {
    return step.repaired.begin <= offset;
  });
  if (next == steps_.begin())
    return offset;
  const Step& step = next[-1];
  return offset < step.repaired.end ? step.original.begin
                                    : step.original.end + (offset - step.repaired.end);
}

TextRange PositionMap::toOriginal(TextRange range) const {
  const std::uint32_t begin = toOriginal(range.begin);
  if (range.end <= range.begin)
    return {begin, begin};
  const auto next = std::partition_point(steps_.begin(), steps_.end(), [&](const Step& step) {
    return step.repaired.begin < range.end;
  });
  if (next == steps_.begin())
    return {begin, range.end};
  const Step& step = next[-1];
  return {begin, step.original.end + (std::max(range.end, step.repaired.end) - step.repaired.end)};
}

} // namespace emend
