#pragma once

#include "emend/grammar/Grammar.h"

#include <string_view>
#include <vector>

namespace emend::inline generate_impl {

/// Changes `tokens` as a settings file says; see docs/settings.md. An error names the line, and for
/// a misspelt token the nearest one.
Result<Done> applySettings(std::string_view text, std::vector<TokenInfo>& tokens);

} // namespace emend::inline generate_impl
