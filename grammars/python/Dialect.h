#pragma once

#include <compare>
#include <cstdint>
#include <string_view>

namespace emend::python {

inline constexpr int oldestVersion = 8;
inline constexpr int newestVersion = 14;

/// What a file's encoding declaration says. The lexer sees an encoding other than UTF-8 as one
/// character for each byte, so it cannot tell which of them are letters.
enum class Coding : std::uint8_t {
  Utf8,
  /// A byte of ASCII always stands for itself.
  Bytes,
  /// A byte outside ASCII takes the next one with it, which may look like a backslash.
  Pairs,
  /// The same, but the bytes from 0xA1 to 0xDF stand alone.
  ShiftJis,
};

/// How one file is read.
struct Dialect {
  /// The number after "3.".
  int version = newestVersion;
  Coding coding = Coding::Utf8;
  /// True if `except A, b:` is the form of Python 2, although the version has a meaning for it.
  bool hasOldHandlers = false;

  // NOLINTNEXTLINE(modernize-use-nullptr): the comparison that the compiler writes is with 0.
  friend auto operator<=>(const Dialect&, const Dialect&) = default;
};

/// `name` is such as "3.11", or empty to accept what any version does.
Dialect dialectOf(std::string_view name, std::string_view text);

} // namespace emend::python
