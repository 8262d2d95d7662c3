#pragma once

#include "text/Remedy.h"

namespace emend::inline text_impl {

/// The remedy that was chosen for a failure, in words. Offsets and indices are those of the scene.
struct Verdict {
  /// Each has a fix.
  std::vector<Diagnostic> diagnostics;
  Cost cost = 0;
  /// True if it is no edit of tokens, so that the search over tokens does not know of it.
  bool isProposal = false;
  /// The remedy's Remedy::changes.
  std::vector<TextEdit> changes = {};
};

/// Ranks the finalists, and describes the likeliest. Requires one.
Verdict judge(std::vector<Remedy> finalists, Toolkit& toolkit, const Scene& scene, Prober& prober);

} // namespace emend::inline text_impl
