#include "emend/lexing/Language.h"

#include "lexing/LanguageParts.h"

namespace emend {

Language::Language(Grammar grammar, Lexer lexer)
    : Language(LanguageAccess::make({std::move(grammar), std::move(lexer)})) {}

Language::Language(std::shared_ptr<const LanguageParts> parts) : parts_(std::move(parts)) {}

const Grammar& Language::grammar() const {
  return parts_->grammar;
}

} // namespace emend
