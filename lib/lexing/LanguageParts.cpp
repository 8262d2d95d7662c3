#include "lexing/LanguageParts.h"

#include "lexing/LexerRun.h"
#include "lexing/layout/Layout.h"

namespace emend::inline lexing_impl {

Language LanguageAccess::make(LanguageParts parts) {
  addLayout(parts);
  return Language(std::make_shared<const LanguageParts>(std::move(parts)));
}

Lexed lexText(const Language& language, std::string_view text, TextMemory* memory) {
  const LanguageParts& parts = LanguageAccess::parts(language);
  Lexed lexed;
  if (parts.lexWhole) {
    lexed = parts.lexWhole(text, memory);
  } else {
    LexerRun run(parts.grammar, text);
    if (memory != nullptr)
      run.input.tokens = memory->takeRoom();
    parts.lexer(run);
    lexed = {std::move(run.input), {}, std::move(run.caution)};
  }
  lexed.memory = memory;
  return lexed;
}

bool isLegal(const Language& language, Lexed& lexed) {
  // A text that is checked once is most often legal, and one pass needs no course.
  if (!lexed.isLegal)
    lexed.isLegal = isSentence(language.grammar(), lexed.input,
                               lexed.memory != nullptr || lexed.course ? courseOf(language, lexed)
                                                                       : Course::none());
  return *lexed.isLegal;
}

const Course& courseOf(const Language& language, Lexed& lexed) {
  if (!lexed.course)
    lexed.course = courseOf(language.grammar(), lexed.input.tokens, lexed.memory);
  return *lexed.course;
}

} // namespace emend::inline lexing_impl
