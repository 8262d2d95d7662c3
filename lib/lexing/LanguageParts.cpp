#include "lexing/LanguageParts.h"

#include "lexing/LexerRun.h"
#include "lexing/layout/Layout.h"

namespace emend::inline lexing_impl {

Language LanguageAccess::make(LanguageParts parts) {
  addLayout(parts);
  return Language(std::make_shared<const LanguageParts>(std::move(parts)));
}

Lexed lexText(const Language& language, std::string_view text) {
  const LanguageParts& parts = LanguageAccess::parts(language);
  if (parts.lexWhole)
    return parts.lexWhole(text);
  LexerRun run(parts.grammar, text);
  parts.lexer(run);
  return {std::move(run.input), {}, std::move(run.caution)};
}

} // namespace emend::inline lexing_impl
