#pragma once

// The JSON for text that is nearly JSON.

#include "emend/grammar/Grammar.h"

#include <optional>
#include <vector>

namespace emend::json {

/// The kinds of the tokens in `text`, or nothing unless all are sound.
std::optional<std::vector<TokenKind>> kindsOf(std::string_view text);

/// The string with this content. Escapes that are legal stay; all else is escaped as needed.
std::string quoted(std::string_view content);

/// The literal that `word` stands for, such as true for True, or nothing.
std::optional<std::string> literalFor(std::string_view word);

/// The number that `word` stands for, such as 0.5 for .5, or nothing.
std::optional<std::string> numberFor(std::string_view word);

} // namespace emend::json
