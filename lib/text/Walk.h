#pragma once

#include "text/Remedy.h"

namespace emend::inline text_impl {

/// A repair of a whole text that the lexer has confirmed.
struct Walked {
  /// Its lower bound is left at 0.
  Report report;
  /// True if some edit is no edit of tokens.
  bool hasProposals = false;
};

/// Repairs a text from top to bottom, one failure of the parser at a time, with a lexer that may
/// have state. Without `resumes`, the lexer always starts from the top. Once the toolkit's work
/// passes `budget`, the walk hurries.
Result<Walked> walk(Toolkit& toolkit, std::string_view text, std::uint64_t budget, bool resumes);

} // namespace emend::inline text_impl
