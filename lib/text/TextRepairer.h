#pragma once

#include "lexing/LanguageParts.h"
#include "text/TokenRepair.h"

namespace emend::inline text_impl {

/// Repairs texts with the lexer in the loop. It keeps caches for one grammar, so use it on one
/// thread at a time.
class TextRepairer {
public:
  TextRepairer(const Grammar& grammar, const RepairOptions& options) : tokens_(grammar, options) {}

  /// `lexed` is what lexText() gave for a language with this grammar. Mends may be added to it.
  Result<Report> repair(const Language& language, Lexed& lexed);

  TokenRepairer& tokens() { return tokens_; }

private:
  TokenRepairer tokens_;
};

} // namespace emend::inline text_impl
