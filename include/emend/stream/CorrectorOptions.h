#pragma once

#include "emend/repair/Repairer.h"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace emend {

/// When a corrector calls the lexer.
enum class ReadAhead {
  /// All input is read before the first token is delivered, so that any token can be edited and
  /// the repair costs the least.
  Everything,
  /// Legal input is read exactly when the parser asks for it, in memory that grows with nesting
  /// alone. After an error, up to CorrectorOptions::window tokens are read ahead. For REPLs,
  /// endless streams, and lexers that listen to the parser. What was delivered is never edited.
  AfterError,
};

/// What the parser gets when the input is not legal.
enum class OnError {
  /// The repaired tokens.
  Repair,
  /// The tokens before the first edit, then YYerror, which fails the parse with no message, and
  /// then the end. No action sees a made-up token. Before YYerror goes out, the corrector reads on
  /// to the end of the input or the next pause, and reports every edit up to there.
  Fail,
};

struct CorrectorOptions {
  /// The UTF-8 text that the lexer reads, if it is at hand. Not copied: it must outlive the
  /// corrector. Without it diagnostics quote no line and offer no fix.
  std::string_view text = {};
  /// What diagnostics call the input.
  std::string name = "<input>";
  ReadAhead readAhead = ReadAhead::Everything;
  /// How many tokens a repair looks at, when it starts after some were delivered. At least 2.
  /// Each window has the budget to itself, but one that spends it all leaves less for the rest.
  std::size_t window = 2000;
  RepairOptions repair = {};
  /// The code of the token that ends a line, or 0. Reading pauses after each, and a repair deletes
  /// or replaces one only if there is no other repair.
  int lineEnd = 0;
  /// Takes unknown tokens that follow each other on a line for one, so that they are one edit.
  bool joinsJunk = false;
  OnError onError = OnError::Repair;
};

/// How a token came to be.
enum class Origin {
  /// The lexer returned it.
  Read,
  /// A repair made it up. Its value means nothing, so it should cause no further errors.
  MadeUp,
  /// It comes from a Mend that the lexer offered.
  Mended,
};

/// What a corrector did. It is complete once the end of the input has been delivered.
struct Outcome {
  /// The sum of the costs of the edits. 0 if there were none.
  Cost cost = 0;
  /// No repair of the whole input costs less.
  Cost lowerBound = 0;
  /// True if some repair was chosen after tokens had been delivered, which it could not edit, or
  /// before the end had been read. One that saw everything might have cost less.
  bool partialView = false;
  /// Why no repair was found, as when the costs forbid every one, or the tables do not fit the
  /// parser or the library. From there on the parser gets the lexer's tokens unchanged, and reports
  /// the error itself.
  std::optional<Error> error;

  /// True if the input was legal.
  bool isClean() const { return cost == 0 && !error; }
  /// True if it is proven that no repair costs less.
  bool isMinimal() const { return cost == lowerBound && !error; }
};

} // namespace emend
