#pragma once

#include "c/Nesting.h"

namespace emend::c {

/// Guesses the role of a macro from an unseen header, by what stands around its use. It guesses
/// only where the name could not be an ordinary one.
class MacroGuesser {
public:
  MacroGuesser(Rewriter& tokens, Names& names) : tokens_(tokens), names_(names) {}

  /// For the current token, a name that is spelt or defined as such a macro. A Value that bends
  /// the syntax means that no role fits, though the name seems out of place.
  Role guess(const Frame& frame);

  /// For the current token, any other name that starts a statement or declaration.
  Role guessForPlainName(const Frame& frame);

  /// True if the arguments of the current token hold more than expressions and types.
  bool hasOddArguments();

private:
  Role guessAtStart(const Frame& frame, std::size_t after);
  Role guessBeforeDeclarator(const Frame& frame, std::size_t after);
  Role guessInExpression(const Frame& frame, std::size_t after);
  bool isAttributeBeforeName();
  bool isSecondTypeWord(const Frame& frame);
  bool startsSpecifiers(std::size_t index);
  bool precedesType(std::size_t index);
  bool isMacroAt(std::size_t index);
  bool governs(std::size_t index) const;

  Rewriter& tokens_;
  Names& names_;
};

} // namespace emend::c
