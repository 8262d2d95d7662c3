#pragma once

#include "emend/diagnostics/Render.h"
#include "emend/repair/Input.h"

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

/// What a language's lexer made of a file.
struct Lexed {
  Input input;
  /// By offset. The file is empty if it stays the same.
  std::vector<LineMarker> lineMarkers;
  /// If not empty, why the tokens may differ from what a compiler sees, so that a repair could
  /// damage a correct file: a phrase such as "it has #if branches that were not checked".
  std::string caution;
  /// The offset of the first non-breaking space that was read as a plain one.
  std::optional<std::uint32_t> noBreakSpace;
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
