// What the readers of line-based formats share.
#pragma once

#include "emend/automata/Formats.h"

#include <optional>

namespace emend::inline automata_impl {

/// Removes the first line of `text`, and returns it without its LF, CRLF or CR.
std::string_view takeLine(std::string_view& text);

/// Without the spaces, tabs and non-breaking spaces at its ends.
std::string_view trimmed(std::string_view text);

/// The stretches between any of the `separators`, less the empty ones.
std::vector<std::string_view> splitFields(std::string_view text, std::string_view separators);

/// A finite decimal number, with nothing around it.
std::optional<double> parseReal(std::string_view text);

/// The shortest digits that parseReal reads as `value`, with no exponent. Requires a cost.
std::string spellReal(double value);

/// Decimal digits alone, of a value that fits.
std::optional<std::uint32_t> parseWhole(std::string_view text);

/// In single quotes, and cut short if it is long.
std::string quotedExcerpt(std::string_view text);

struct NumberedLine {
  /// From 1.
  std::size_t number = 0;
  std::string_view text;

  Error error(const std::string& cause) const {
    return {"line " + std::to_string(number) + ": " + cause};
  }
};

/// The lines that are not blank, after any byte-order mark. Invalid UTF-8 is an error, as are more
/// lines than an automaton may have states and arcs.
Result<std::vector<NumberedLine>> filledLines(std::string_view text);

} // namespace emend::inline automata_impl
