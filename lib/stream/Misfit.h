#pragma once

#include "stream/Intake.h"

namespace emend::inline stream_impl {

/// Why a corrector cannot work with these tables and this line end, whatever the input.
std::optional<Error> misfitOfOptions(const Grammar& grammar, const Intake& intake);

/// An error if the lexer numbers its tokens in another way than the tables do. `window` holds the
/// first tokens of the input, which the tables have rejected.
std::optional<Error> misfitOfCodes(const Grammar& grammar, const Intake& intake,
                                   const HeldTokens& window);

} // namespace emend::inline stream_impl
