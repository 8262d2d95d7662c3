#pragma once

// Questions about the lines around an offset, for laying out fixes.

#include "support/Characters.h"

#include <cstddef>
#include <optional>
#include <string_view>

namespace emend::lines {

/// The LF, CRLF or CR at `offset`; empty if there is none.
std::string_view lineBreakAt(std::string_view text, std::size_t offset);

/// Where the line that holds `offset` starts, unless that is too far back for layout to matter.
std::optional<std::size_t> nearLineStart(std::string_view text, std::size_t offset);

/// The blanks that start the line that holds `offset`, if that start is near.
std::string_view indentationAt(std::string_view text, std::size_t offset);

/// The line break that the text uses near `offset`.
std::string_view lineBreakNear(std::string_view text, std::size_t offset);

/// Where a block ends whose last token ends at `offset`: after the one-line comments that follow on
/// that line or are indented more than `outerIndentation`. No token may start before `text` ends.
std::size_t skipTrailingComments(std::string_view text, std::size_t offset,
                                 std::size_t outerIndentation);

} // namespace emend::lines
