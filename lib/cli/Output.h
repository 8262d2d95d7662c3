#pragma once

// What check and fix write besides their results. Call these on one thread only.

#include <string>
#include <string_view>

namespace emend::cli {

/// Writes to standard error, after all that print() was given.
void printAside(std::string_view text);

/// Shows one line on standard error, which must be a terminal, until more is written there.
void showProgress(std::string_view line);
void hideProgress();

/// "1 file" or "2 files".
std::string countOf(std::size_t count, std::string_view noun);

} // namespace emend::cli
