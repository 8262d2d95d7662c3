#include "emend/repair/Repair.h"

namespace emend {

std::vector<TokenKind> applyEdits(const Input& input, const std::vector<Edit>& edits) {
  std::vector<TokenKind> kinds;
  kinds.reserve(input.tokens.size() + edits.size());
  std::size_t next = 0;
  const auto keepUpTo = [&](std::size_t end) {
    for (; next < end; ++next)
      kinds.push_back(input.tokens[next].kind);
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

} // namespace emend
