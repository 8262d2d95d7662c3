#include "emend/lexing/Language.h"

#include "lexing/LanguageParts.h"
#include "lexing/LearnSpellings.h"

namespace emend {

Language::Language(const Grammar& grammar, const Lexer& lexer)
    : Language(LanguageAccess::make({learnSpellings(grammar, lexer), lexer})) {}

Language::Language(std::shared_ptr<const LanguageParts> parts) : parts_(std::move(parts)) {}

const Grammar& Language::grammar() const {
  return parts_->grammar;
}

} // namespace emend
