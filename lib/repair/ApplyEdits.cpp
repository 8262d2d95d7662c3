#include "emend/repair/Repair.h"

#include <span>

namespace emend {
namespace {

std::vector<TokenKind> kindsAfter(const Input& input, const std::vector<Edit>& edits,
                                  std::span<const TokenReading> readings) {
  std::vector<TokenKind> kinds;
  kinds.reserve(input.tokens.size() + edits.size());
  std::size_t next = 0;
  const auto keepUpTo = [&](std::size_t end) {
    for (; next < end; ++next) {
      kinds.push_back(input.tokens[next].kind);
      if (!readings.empty() && readings.front().index == next) {
        kinds.back() = readings.front().kind;
        readings = readings.subspan(1);
      }
    }
  };
  for (const Edit& edit : edits) {
    keepUpTo(edit.index);
    if (edit.operation == Operation::Mend) {
      const Mend& mend = input.mends[edit.mend];
      kinds.insert(kinds.end(), mend.kinds.begin(), mend.kinds.end());
      next += mend.count;
      continue;
    }
    if (edit.operation != Operation::Delete)
      kinds.push_back(edit.kind);
    if (edit.operation != Operation::Insert)
      ++next;
  }
  keepUpTo(input.tokens.size());
  return kinds;
}

} // namespace

std::vector<TokenKind> applyEdits(const Input& input, const std::vector<Edit>& edits) {
  return kindsAfter(input, edits, {});
}

std::vector<TokenKind> applyRepair(const Input& input, const Repair& repair) {
  return kindsAfter(input, repair.edits, repair.readings);
}

} // namespace emend
