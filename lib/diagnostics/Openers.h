#pragma once

#include "emend/repair/Repair.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace emend::inline diagnostics_impl {

/// The token that a made-up closer matches. Both fields are indices in Input::tokens.
struct Opener {
  std::uint32_t token = 0;
  /// A token on the line where the construct starts: in `if (a &&\n b) {`, the '(' for the '{'.
  std::uint32_t head = 0;
};

/// For each edit, its opener, if it makes up a closer and the user wrote the opener.
std::vector<std::optional<Opener>> findOpeners(const Grammar& grammar, const Input& input,
                                               const std::vector<Edit>& edits);

} // namespace emend::inline diagnostics_impl
