#pragma once

#include "c/Role.h"

#include <array>
#include <string_view>

namespace emend::c {

/// A set of names that answers "surely not" at the cost of three loads.
class NameFilter {
public:
  constexpr void add(std::string_view name) {
    words_[slotOf(name) / 64] |= std::uint64_t{1} << (slotOf(name) % 64);
  }
  constexpr bool mayHold(std::string_view name) const {
    return (words_[slotOf(name) / 64] >> (slotOf(name) % 64)) & 1;
  }

private:
  static constexpr unsigned slotBits = 14;

  static constexpr std::uint32_t slotOf(std::string_view name) {
    const auto byte = [&](std::size_t index) -> std::uint32_t {
      return static_cast<unsigned char>(name[index]);
    };
    const std::size_t size = name.size();
    const std::uint32_t key = byte(0) | byte(size / 2) << 8 | byte(size - 1) << 16 |
                              static_cast<std::uint32_t>(size) << 24;
    return key * 0x9E3779B1U >> (32 - slotBits);
  }

  std::array<std::uint64_t, (1U << slotBits) / 64> words_{};
};

/// A name that the compiler or a standard header gives a meaning in the syntax.
struct StandardName {
  std::string_view name;
  /// A Token of kind TypeName is a typedef, which a declaration can hide. The rest are macros.
  Role role;
  /// If not empty, the name is free unless this header is included.
  std::string_view header;
  /// True if C23 makes it a keyword, so that it needs no header there.
  bool isKeywordOfC23 = false;
};

/// Null if there is none.
const StandardName* findStandardName(std::string_view name);

/// Holds every standard name.
const NameFilter& standardNameFilter();

/// True for the headers of standard C, as "stdio.h".
bool isStandardHeader(std::string_view header);

/// True for the words that are keywords in one dialect and names in another.
bool isLaterKeyword(std::string_view word);

/// True for the best-known functions of the standard library, which no header makes macros that
/// bend the syntax.
bool isStandardFunction(std::string_view name);

/// True for the macros of <inttypes.h>, such as PRIu64, which are strings.
bool isFormatMacro(std::string_view name);

} // namespace emend::c
