#pragma once

#include "emend/repair/Repairer.h"

namespace emend {

/// What the edits cost by a table.
inline Cost costOf(const Input& input, const std::vector<Edit>& edits, const CostTable& costs) {
  Cost sum = 0;
  for (const Edit& edit : edits) {
    if (edit.operation == Operation::Insert)
      sum += costs.insertion(edit.kind);
    else if (edit.operation == Operation::Delete)
      sum += costs.deletion(input.tokens[edit.index].kind);
    else if (edit.operation == Operation::Replace)
      sum += costs.replacement(input.tokens[edit.index].kind, edit.kind);
    else
      sum += costs.mend();
  }
  return sum;
}

inline bool isSentence(const Grammar& grammar, const std::vector<TokenKind>& kinds) {
  Recognizer recognizer(grammar);
  for (const TokenKind kind : kinds)
    if (!recognizer.push(kind))
      return false;
  return recognizer.allows(endToken);
}

/// An input with no text.
inline Input inputOf(const std::vector<TokenKind>& kinds) {
  Input input;
  for (const TokenKind kind : kinds)
    input.tokens.push_back({kind});
  return input;
}

} // namespace emend
