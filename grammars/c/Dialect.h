#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace emend::c {

/// A standard of C. GNU's extensions that cannot clash with a program's own names, such as
/// `__attribute__` and `({ })`, are part of every one.
struct Dialect {
  std::string_view name;
  /// 0 for the default dialect, which takes whatever any of the others does.
  int year = 0;
  /// True if it also has `asm`, `typeof` and raw strings, and GCC's early use of later syntax.
  bool isGnu = true;

  constexpr bool isAny() const { return year == 0; }
  constexpr bool since(int first) const { return isAny() || year >= first; }
  constexpr bool sinceOrGnu(int first) const { return isGnu || year >= first; }
  /// The same for two dialects only if they are read alike.
  constexpr std::uint64_t signature() const {
    return 2 * static_cast<std::uint64_t>(year) + (isGnu ? 1 : 0);
  }
};

/// How a file is to be read.
struct Setting {
  Dialect dialect = {};
  /// What its name says of it. Its text can say the same.
  bool isHeader = false;
  bool isPreprocessed = false;
  /// Where it is, and where else its headers may be. If the path is empty, none are read.
  std::string path = {};
  std::vector<std::string> includeFolders = {};
};

} // namespace emend::c
