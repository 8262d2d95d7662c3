#include "c/Findings.h"

#include <algorithm>

namespace emend::c {

/// The repair of a false error may lie far from it. So in a file with any doubt, only the edits
/// in a statement with a certain error are certain.
std::vector<Note> Findings::doubts(std::uint32_t size) && {
  if (rest)
    doubted.push_back(*rest);
  std::vector<Note> notes;
  if (doubted.empty())
    return notes;
  auto nearest = doubted.begin();
  std::uint32_t done = 0;
  const auto doubtUpTo = [&](std::uint32_t end) {
    for (; nearest + 1 != doubted.end() && nearest->range->end < end; ++nearest) {
      if (nearest->range->end > done)
        notes.push_back({nearest->message, TextRange{done, nearest->range->end}});
      done = std::max(done, nearest->range->end);
    }
    if (done < end)
      notes.push_back({nearest->message, TextRange{done, end}});
  };
  for (const TextRange range : certain) {
    doubtUpTo(range.begin);
    done = std::max(done, range.end + 1);
  }
  doubtUpTo(size + 1);
  return notes;
}

} // namespace emend::c
