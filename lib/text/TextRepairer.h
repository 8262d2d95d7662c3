#pragma once

#include "diagnostics/Explain.h"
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
  Result<ExplainedReport> repair(const Language& language, Lexed& lexed);

  /// For a language whose lexer may have state: the repair of an illegal text that makes none of
  /// the `refused` fixes, if there is one. It claims no bound, so its lowerBound is its cost.
  std::optional<Report> repairWithout(const Language& language, std::string_view text,
                                      std::span<const TextEdit> refused);

  /// For such a language: `best`, and then up to `count - 1` other repairs, the cheapest first.
  std::vector<Report> alternativesTo(const Report& best, const Language& language,
                                     std::string_view text, std::size_t count);

  TokenRepairer& tokens() { return tokens_; }

private:
  Result<ExplainedReport> repairFixedTokens(const Language& language, Lexed& lexed);
  Result<ExplainedReport> repairThroughLexer(const Language& language, Lexed& lexed);
  std::uint64_t budgetOfWalk(std::string_view text) const;
  TokenRepairer& quickSearch(const Grammar& grammar);

  RepairOptions options_;
  TokenRepairer tokens_;
  /// As `tokens_` with a small budget, for tokens that may have been read in the wrong mode.
  std::optional<TokenRepairer> quick_;
  /// The cost of the cheapest edit, or 0 until it is needed.
  Cost cheapestEdit_ = 0;
};

} // namespace emend::inline text_impl
