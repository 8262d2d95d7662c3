#pragma once

#include "emend/repair/Repair.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace emend {

/// A half-open range of bytes in UTF-8 text: Input::text, or SourceText::text().
struct TextRange {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  friend bool operator==(TextRange, TextRange) = default;
};

/// Puts UTF-8 `text` in place of a range.
struct TextEdit {
  TextRange range;
  std::string text;

  friend bool operator==(const TextEdit&, const TextEdit&) = default;
};

/// More about a diagnostic.
struct Note {
  std::string message;
  /// Unset if it has no place of its own.
  std::optional<TextRange> range;
  /// For those who keep their own locations: the index in Input::tokens of the token at `range`.
  std::optional<std::uint32_t> token;
};

enum class Severity : std::uint8_t { Error, Warning, Note };

/// Something to tell the user about a text. Make your own to render them like those of a repair:
///
///     emend::Diagnostic{.message = "unknown name 'x'", .range = {begin, end}}
struct Diagnostic {
  Severity severity = Severity::Error;
  /// Names its kind, for tools. Those of a repair are "missing-token", "unexpected-token",
  /// "wrong-token", "damaged-token", and any Mend::code.
  std::string code;
  /// Lower case, no full stop. It may quote the user's text, which the renderers escape.
  std::string message;
  /// The wrong text; empty where something is missing.
  TextRange range;
  /// The change that puts it right, with any spacing that it needs.
  std::optional<TextEdit> fix;
  std::vector<Note> notes;
  /// The edit that it reports, if it comes from a repair.
  std::optional<Edit> edit;
  /// True if another repair is nearly as likely. A note describes that rival.
  bool doubtful = false;
  /// True if the fix makes up a name or a value, which the user must replace.
  bool placeholder = false;
};

/// One diagnostic for each edit of `repair`, in order. `repair` must be of `input`, but may lack
/// some of its edits. The first diagnostic has a note if the repair is not proven minimal.
///
/// The fixes ascend and do not overlap. Together they give text that lexes to the repaired tokens,
/// provided that the lexer skips blanks between tokens. There is no fix where a token with no known
/// spelling is made up, nor for tokens without text; messages then use TokenInfo::displayName.
std::vector<Diagnostic> diagnose(const Grammar& grammar, const Input& input, const Repair& repair);

} // namespace emend
