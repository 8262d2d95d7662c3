#pragma once

#include "c/Nesting.h"

namespace emend::c {

/// Finds the syntax of C23 and of other compilers that c.y has no rule for, and turns it into
/// tokens that parse alike. A repair sees only the result, so it cannot bring such syntax in.
///
/// Each function is for one kind of current token. One that returns true has dealt with it.
class Extensions {
public:
  Extensions(Rewriter& tokens, Names& names, Nesting& nesting, Directives& directives,
             Dialect dialect)
      : tokens_(tokens), names_(names), nesting_(nesting), directives_(directives),
        dialect_(dialect) {}

  /// For `[`: skips `[[nodiscard]]`.
  bool skipAttribute();

  /// For `:`: skips the type in `enum level : char`.
  bool skipEnumType();

  /// For a specifier or `}`: lets a label stand before it.
  void endLabel() {
    if (nesting_.followsLabel() && dialect_.since(2023)) [[unlikely]]
      tokens_.kept(tokens_.keptCount() - 1).kind = LabelEnd;
  }

  /// For the `(` after a declared name in a block: makes a declaration and a block of a function
  /// inside a function. A missing `}` looks the same, so the file's braces must balance.
  bool takeNestedFunction();

  /// For `asm`: makes an empty statement of Microsoft's `__asm { ... }` and `__asm int 3`.
  bool takeAssembly();

  /// The kind to keep any other token as, for `f(...)`, `(static int){1}` and Apple's `(^f)`.
  TokenKind kindFor(TokenKind kind);

private:
  void keepAs(TokenKind kind, std::size_t end);

  Rewriter& tokens_;
  Names& names_;
  Nesting& nesting_;
  Directives& directives_;
  Dialect dialect_;
};

} // namespace emend::c
