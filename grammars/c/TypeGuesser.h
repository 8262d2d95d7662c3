#pragma once

#include "c/Nesting.h"

namespace emend::c {

/// True if `word` is `keyword`, or would be but for one slip.
bool isSlipOf(std::string_view keyword, std::string_view word);

/// True if `word` is one slip from a keyword that can start a statement or declaration.
bool isMisspeltKeyword(std::string_view word);

/// The same for a word that may be a type. Libraries name theirs uint, gchar or Float, so only the
/// other slips count.
bool isSurelyMisspelt(std::string_view word);

/// Decides whether a name that the file does not declare is a type. It must stand where only a
/// type can, and there must be a reason to think that a header declares it.
class TypeGuesser {
public:
  TypeGuesser(Rewriter& tokens, Names& names, bool hasUnseenNames)
      : tokens_(tokens), names_(names), hasUnseenNames_(hasUnseenNames) {}

  /// For the current token, in a frame that has no type yet. `after` is the index after it, or
  /// after its arguments if it is a macro.
  bool isType(const Frame& frame, std::size_t after) {
    const TokenKind next = tokens_.kindAt(after);
    // What follows nearly every name that starts an expression.
    if (next == Assign || (next >= Semicolon && next != Star && !frame.isDeclaration &&
                           frame.place != Place::Parameters && frame.place != Place::Members))
      return false;
    return standsAsType(frame, after) && hasEvidence(frame);
  }

private:
  bool standsAsType(const Frame& frame, std::size_t after);
  bool standsAsCast(const Frame& frame, std::size_t after) const;
  bool standsAsParameter(const Frame& frame, std::size_t after) const;
  bool precedesFunctionPointer(const Frame& frame, std::size_t index) const;
  bool hasEvidence(const Frame& frame);

  Rewriter& tokens_;
  Names& names_;
  bool hasUnseenNames_;
};

} // namespace emend::c
