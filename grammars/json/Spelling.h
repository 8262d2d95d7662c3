#pragma once

// The JSON for text that is nearly JSON.

#include "emend/grammar/Grammar.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace emend::json {

/// The kinds of the tokens in `text`, or nothing unless all are sound.
std::optional<std::vector<TokenKind>> kindsOf(std::string_view text);

/// Whether the kinds are those of one whole value.
bool isDocument(const std::vector<TokenKind>& kinds);

/// The string with this content. Escapes that are legal stay; all else is escaped as needed.
std::string enquoted(std::string_view content);

/// The string that holds exactly this text, in which a backslash is only a backslash.
std::string quotedLiterally(std::string_view text);

/// `text` with one level of escapes taken off its quotes and backslashes, and on request off its
/// line ends and tabs.
std::string unescaped(std::string_view text, bool withLineEnds);

/// The content of a string that was cut off, less the part of an escape that it may end with.
std::string_view withoutCutEscape(std::string_view content);

/// The literal that `word` stands for, such as true for True, or nothing.
std::optional<std::string> literalFor(std::string_view word);

/// The number that `written` stands for, such as 0.5 for .5, or nothing.
std::optional<std::string> numberFor(std::string_view written);

} // namespace emend::json
