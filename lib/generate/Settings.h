#pragma once

#include "grammar/ParserDescription.h"

#include <string_view>
#include <vector>

namespace emend::inline generate_impl {

/// Changes `tokens` and `layout` as a settings file says; see docs/settings.md. An error names the
/// line, and for a misspelt token the nearest one.
Result<Done> applySettings(std::string_view text, std::vector<TokenInfo>& tokens,
                           LayoutTokens* layout = nullptr);

} // namespace emend::inline generate_impl
