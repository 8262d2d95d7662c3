#pragma once

#include "generate/BisonGrammar.h"
#include "generate/flex/LexerSettings.h"
#include "generate/flex/RunFlex.h"

namespace emend::flex {

struct ReadLexer {
  StoredLexer lexer;
  /// What was not understood. Each starts with the path of the flex file.
  std::vector<std::string> warnings;
};

/// Reads the flex file `text`, which is at `path`, and describes `tokens` as its lexer spells them.
/// Headers that it includes in quotes are read if they are in its folder or below.
Result<ReadLexer> readLexer(std::string_view text, const std::string& path,
                            const BisonGrammar& source, const Grammar& grammar,
                            const LexerSettings& settings, std::vector<TokenInfo>& tokens);

/// The part of readLexer() that comes after flex has run.
ReadLexer readActions(const FlexFile& file, FlexScanner scanner, const std::string& path,
                      const BisonGrammar& source, const Grammar& grammar,
                      const LexerSettings& settings, std::vector<TokenInfo>& tokens);

} // namespace emend::flex
