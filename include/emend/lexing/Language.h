#pragma once

#include "emend/lexing/Lexer.h"

#include <memory>

namespace emend {

inline namespace lexing_impl {
struct LanguageAccess;
struct LanguageParts;
} // namespace lexing_impl

/// A grammar with the lexer that feeds it. Immutable and cheap to copy. It is safe to share between
/// threads if its lexer may run on several at once.
class Language {
public:
  /// This tries words on the lexer, to learn how the tokens are spelt that the grammar cannot
  /// spell.
  Language(const Grammar& grammar, const Lexer& lexer);

  /// The language of a grammar whose tables hold a lexer, as `emend generate --lexer` makes them.
  static Result<Language> ofGrammar(const Grammar& grammar);

  /// The grammar, with the spellings that the lexer gave.
  const Grammar& grammar() const;

private:
  friend struct lexing_impl::LanguageAccess;
  explicit Language(std::shared_ptr<const LanguageParts> parts);

  std::shared_ptr<const LanguageParts> parts_;
};

} // namespace emend
