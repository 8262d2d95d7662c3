#pragma once

#include <string_view>

namespace emend::inline diagnostics_impl {

/// What a SARIF viewer shows about one Diagnostic::code. GitHub requires all three.
struct RuleText {
  std::string_view summary;
  std::string_view description;
  std::string_view help;
};

/// For a code of the host's own, the summary is empty and the rest is general.
RuleText ruleTextOf(std::string_view code);

} // namespace emend::inline diagnostics_impl
