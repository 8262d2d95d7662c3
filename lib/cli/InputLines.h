#pragma once

#include "cli/Command.h"

namespace emend::cli {

/// Hands each line of standard input to `answer`, as UTF-8 without its line end, and prints what
/// that appends to `output`. Output is flushed before waiting for more input, so that a person or a
/// program can take turns with it. Returns the worst status.
Status answerLines(const std::function<Status(std::string_view line, std::string& output)>& answer);

} // namespace emend::cli
