#pragma once

#include "Ast.h"
#include "Guesses.h"
#include "Problem.h"

#include <vector>

namespace toy {

/// Resolves names and checks types, and fills in the fields of `ast` that say so. The problems are
/// in source order. With no guesses and no problems, `ast` is fit for generate().
std::vector<Problem> check(Ast& ast, const Guesses& guesses);

} // namespace toy
