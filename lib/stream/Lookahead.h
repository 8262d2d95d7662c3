#pragma once

#include "emend/repair/Recognizer.h"
#include "stream/Intake.h"

namespace emend::inline stream_impl {

/// Chooses among the kinds of the first waiting token, which follows `prefix`: the first that fits
/// with the tokens after it. It reads no further than it must to tell them apart, and never past a
/// pause. Gives nothing if no kind fits, or if `reach` tokens do not settle it.
std::optional<TokenKind> chooseByLookahead(const Recognizer& prefix, Intake& intake,
                                           const Tables& tables, std::size_t reach);

} // namespace emend::inline stream_impl
