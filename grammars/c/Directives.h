#pragma once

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
  /// Its half-open range in Directives::bodies.
  std::uint32_t bodyBegin = 0;
  std::uint32_t bodyEnd = 0;
};

/// What the directives of a file say.
struct Directives {
  /// By offset.
  std::vector<Definition> definitions;
  std::vector<Token> bodies;
  std::vector<LineMarker> lineMarkers;
  /// The headers of C17 that it includes, as "stdio.h".
  std::vector<std::string_view> standardHeaders;
  /// True if other headers may declare names for it: it includes one, or is one itself.
  bool hasUnseenNames = false;
  /// As Lexed::caution.
  std::string_view caution;
};

/// Scans a whole file. The tokens are those outside directives and unchecked branches.
Directives scanFile(Scan& scan);

} // namespace emend::c
