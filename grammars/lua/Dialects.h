#pragma once

// The dialects of Lua differ in a few constructs that show in the tokens. So the scanner reads
// what any of them has, and a look at its notable tokens tells which dialects a file suits.

#include "emend/diagnostics/Diagnostic.h"
#include "lexing/Scan.h"

#include <functional>

namespace emend::lua {

/// In the order of preference, which puts the dialects with fewer constructs first.
enum class Dialect : std::uint8_t {
  /// What all the others accept: Lua 5.1, with no unknown escapes and no name `goto`.
  Common,
  Lua52,
  Lua53,
  Lua54,
  Lua55,
  Lua51,
  Jit,
  /// LuaJIT as OpenResty builds it, with the `break` and the empty statement of Lua 5.2.
  JitWith52,
};
inline constexpr std::size_t dialectCount = 8;

/// One bit for each Dialect.
using Dialects = std::uint8_t;

constexpr Dialects only(Dialect dialect) {
  return static_cast<Dialects>(1U << static_cast<unsigned>(dialect));
}

/// A construct that not every dialect has.
struct Sign {
  std::size_t token = 0;
  Dialects dialects = 0;
  /// Whether it could as well be a slip, as `//` may be meant to start a comment.
  bool mayBeSlip = false;
};

/// Calls `visit` for each sign in the tokens that scanFrom() gave.
void forEachSign(const Scan& scan, const std::function<void(const Sign&)>& visit);

/// A dialect in which the text is legal if there is one, and else the one that it suits best.
Dialect dialectOf(std::string_view text, TextMemory* memory);

/// As scanFrom(), for one dialect. A token that it lacks becomes unknown, and a suspect.
std::vector<TextRange> scanAs(Dialect dialect, Scan& scan, std::size_t offset);

/// In a string with both its quotes, the first backslash at or after `offset` that starts no escape
/// of the dialect, or npos.
std::size_t findBadEscapeIn(Dialect dialect, std::string_view string, std::size_t offset = 0);

/// Whether a quoted string starts as a path of Windows does.
bool isWindowsPath(std::string_view string);

/// Where the tokens of a file start: after a first line with `#`.
inline std::size_t startOfCode(std::string_view text) {
  return text.starts_with('#') ? endOfLine(text, 0) : 0;
}

} // namespace emend::lua
