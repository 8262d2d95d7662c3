#pragma once

#include "Bytecode.h"
#include "Problem.h"

#include <cstdio>
#include <optional>

namespace toy {

/// How many calls may be under way at once.
inline constexpr std::size_t deepestCall = 1'000'000;

/// Runs a program, which prints to `output`, and returns the error that stopped it, if one did.
/// It also stops once `output` has its error flag set, which is for the caller to report.
std::optional<Problem> run(const Program& program, std::FILE* output);

} // namespace toy
