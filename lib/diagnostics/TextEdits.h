#pragma once

#include "diagnostics/Openers.h"
#include "emend/diagnostics/Diagnostic.h"

namespace emend::inline diagnostics_impl {

/// For each edit, the change to Input::text that a person would type for it; unset if the token
/// that it makes up has no spelling. `openers` is what findOpeners gives for the edits.
std::vector<std::optional<TextEdit>> spellEdits(const Grammar& grammar, const Input& input,
                                                const std::vector<Edit>& edits,
                                                const std::vector<std::optional<Opener>>& openers);

/// True if the token with this index has text, and the one before it has none.
inline bool followsLayout(const Input& input, std::size_t index) {
  return index > 0 && index < input.tokens.size() &&
         input.tokens[index - 1].begin == input.tokens[index - 1].end &&
         input.tokens[index].begin < input.tokens[index].end;
}

} // namespace emend::inline diagnostics_impl
