#pragma once

#include "Ast.h"

#include <string>

namespace toy {

/// An error that the checker or the machine found.
struct Problem {
  Range range;
  std::string message;
};

} // namespace toy
