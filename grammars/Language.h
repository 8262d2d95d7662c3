#pragma once

#include "emend/repair/Input.h"

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

/// Says that the line starting at `offset` is line `line` of `file`, as `# 7 "a.h"` does in C.
struct LineDirective {
  std::uint32_t offset = 0;
  std::uint32_t line = 0;
  /// Empty if the file stays the same.
  std::string file;
};

/// What a language's lexer made of a file.
struct Lexed {
  Input input;
  /// By offset.
  std::vector<LineDirective> lineDirectives;
  /// If not empty, why the tokens may differ from what a compiler sees, so that a repair could
  /// damage a correct file: a phrase such as "it has #if branches that were not checked".
  std::string caution;
};

/// A language that the emend program knows.
struct Language {
  std::string_view name;
  /// In lower case, with the dot.
  std::span<const std::string_view> extensions;
  const Grammar& (*grammar)();
  /// Never fails: bad text becomes unknownToken. `text` is UTF-8 without a byte-order mark, is
  /// followed by a NUL, and may hold NULs and invalid bytes. Lines end in LF, CRLF or CR.
  Lexed (*lex)(std::string_view text);
};

const Language& cLanguage();
const Language& jsonLanguage();
const Language& luaLanguage();
const Language& toyLanguage();

} // namespace emend
