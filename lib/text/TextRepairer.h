#pragma once

#include "lexing/LanguageParts.h"
#include "text/TokenRepair.h"

namespace emend::inline text_impl {

/// Repairs texts with the lexer in the loop. It keeps caches for one grammar, so use it on one
/// thread at a time.
class TextRepairer {
public:
  TextRepairer(const Grammar& grammar, const RepairOptions& options)
      : options_(options), tokens_(grammar, options) {}

  /// `lexed` is what lexText() gave for a language with this grammar. Mends may be added to it.
  Result<Report> repair(const Language& language, Lexed& lexed);

  TokenRepairer& tokens() { return tokens_; }

private:
  Result<Report> repairFixedTokens(const Language& language, Input& input);
  Result<Report> repairThroughLexer(const Language& language, Input& input);
  TokenRepairer& quickSearch(const Grammar& grammar);

  RepairOptions options_;
  TokenRepairer tokens_;
  /// As `tokens_` with a small budget, for tokens that may have been read in the wrong mode.
  std::optional<TokenRepairer> quick_;
  /// The cost of the cheapest edit, or 0 until it is needed.
  Cost cheapestEdit_ = 0;
};

} // namespace emend::inline text_impl
