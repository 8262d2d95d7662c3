#pragma once

// Layout for any grammar that names its line-end, indent and dedent tokens. The three are empty and
// have no spelling, so no repair makes one up. What repairs them is a change to the margins or the
// line breaks of the text, after which the lexer gives other tokens.

#include "grammar/ParserDescription.h"
#include "lexing/LanguageParts.h"

namespace emend::inline lexing_impl {

/// What the repairs of layout know about a language.
struct LayoutRules {
  LayoutTokens tokens;
  /// A statement that does nothing, for a block that lacks one. May be empty.
  std::string filler = {};
  /// Tokens that start a statement after which its block is over, such as `return`.
  std::vector<TokenKind> leavers = {};
};

/// If the grammar has layout tokens and the lexer does not make them, this puts a filter behind the
/// lexer that does, and adds the proposals below.
void addLayout(LanguageParts& parts);

/// Proposes to move lines sideways, to join or split them, and to fill an empty block. `lexer`
/// gives the layout tokens too, and is used to find where a block ends.
void proposeLayout(const LayoutRules& rules, const Lexer& lexer, const Failure& failure,
                   std::vector<Proposal>& proposals);

/// Proposes to balance the brackets of a statement, and to close them at the line ends that they
/// hide.
void proposeBrackets(const LayoutRules& rules, const Failure& failure,
                     std::vector<Proposal>& proposals);

} // namespace emend::inline lexing_impl
