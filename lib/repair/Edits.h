#pragma once

// What an edit does to the tokens.

#include "emend/repair/Repair.h"

namespace emend::inline repair_impl {

inline bool makesUpToken(const Edit& edit) {
  return edit.operation == Operation::Insert || edit.operation == Operation::Replace;
}

inline bool removesToken(const Edit& edit) {
  return edit.operation == Operation::Delete || edit.operation == Operation::Replace;
}

} // namespace emend::inline repair_impl
