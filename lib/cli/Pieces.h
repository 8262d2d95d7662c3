#pragma once

// A file whose lines are repaired alone, such as a log in JSON Lines, may be larger than memory.
// It is read, checked and handed on in pieces of whole lines.

#include "cli/Batch.h"

namespace emend::cli {

/// Hands `consume` one result for each piece. The last is an error, or has Checked::continues off.
/// After an obstacle, the pieces that follow are not checked.
void checkInPieces(Checker& checker, const InputFile& input, const Consumer& consume);

} // namespace emend::cli
