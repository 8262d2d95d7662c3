#pragma once

#include "c/Dialect.h"
#include "lexing/Lexed.h"
#include "lexing/Scan.h"

namespace emend::c {

/// One #define or #undef.
struct Definition {
  std::string_view name;
  /// Where it stands in the text.
  std::uint32_t offset = 0;
  bool isRemoval = false;
  bool takesArguments = false;
  /// True if it depends on an #if, so that another branch may declare the name instead.
  bool isConditional = false;
  /// True if it stands in a branch that was not chosen, so that it overrides no other.
  bool isRival = false;
  /// Its half-open range in Directives::bodies.
  std::uint32_t bodyBegin = 0;
  std::uint32_t bodyEnd = 0;
};

/// A place at which the tokens may differ from those that a compiler sees.
struct Seam {
  enum class Kind : std::uint8_t {
    /// An #if whose branch holds part of a statement or declaration.
    Branch,
    /// An #include in the middle of one.
    Include,
    /// A backslash and line end that may stand inside a token.
    Splice,
    /// The use of one of the file's macros that stands as another token than it expands to.
    Macro,
    /// The same, for a macro that holds a bracket without its partner.
    Bracket,
  };

  Kind kind = Kind::Branch;
  TextRange range;
};

/// What the directives of a file say.
struct Directives {
  /// By offset.
  std::vector<Definition> definitions;
  std::vector<Token> bodies;
  std::vector<LineMarker> lineMarkers;
  /// The headers of standard C that it includes, as "stdio.h".
  std::vector<std::string_view> standardHeaders;
  /// The names of the other headers.
  std::vector<std::string_view> includes;
  /// As Lexed::errors, but in no order.
  std::vector<Diagnostic> errors;
  /// In no order.
  std::vector<Seam> seams;
  /// The offsets of the directives whose branches had tokens that were left out, ascending.
  std::vector<std::uint32_t> dropped;
  /// True if other headers may declare names for it: it includes one, or is one itself.
  bool hasUnseenNames = false;
  bool hasInclude = false;
  /// True if a preprocessor has made the text, so that it declares every name that it uses.
  bool isPreprocessed = false;
  /// True if another choice among the branches of #if might make the brackets balance otherwise.
  bool bracketsDependOnBranches = false;
};

/// Scans a whole file. The tokens are those outside directives and unchecked branches.
Directives scanFile(Scan& scan, const Setting& setting);

} // namespace emend::c
