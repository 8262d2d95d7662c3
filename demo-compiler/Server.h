#pragma once

namespace toy {

/// Serves an editor on standard input and output, and returns the exit status.
int serveEditor();

} // namespace toy
