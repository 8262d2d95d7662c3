#pragma once

// A TextCorrector repairs a text with the real lexer in the loop. It runs no parser and no action,
// so a program can ask it only after its own parser has failed, and legal input costs nothing:
//
//     emend::TextCorrector corrector(emend::Language(parserGrammar(), lex));
//     const emend::Result<emend::TextRepair> repair = corrector.correct(text);
//     std::cerr << (repair ? repair->render(path, text) : repair.error().message + '\n');
//
// To run the later passes too, parse repair->text with the same lexer and parser as before. Tokens
// that were made up then get real values, and repair->map leads positions back to the user's text.

#include "emend/diagnostics/Diagnostic.h"
#include "emend/lexing/Language.h"
#include "emend/repair/Repairer.h"
#include "emend/text/PositionMap.h"

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

/// A text made legal. For legal input it is that input, with no diagnostics.
struct TextRepair {
  /// The lexer and the parser accept it.
  std::string text;
  /// One for each edit, in order, and each with its fix. Their ranges are in the original text.
  std::vector<Diagnostic> diagnostics;
  /// From `text` to the original text.
  PositionMap map;
  /// The sum of the edits' costs.
  Cost cost = 0;
  /// No repair costs less. Where an edit was seen to change how the lexer reads the tokens after
  /// it, this is only the cost of the cheapest edit.
  Cost lowerBound = 0;

  /// All the diagnostics as plain text, for a file with this name and this original text.
  std::string render(std::string_view name, std::string_view original) const;
};

/// Keeps caches that make later repairs faster and never change their results. Use each on one
/// thread at a time.
class TextCorrector {
public:
  /// Any costs and model in the options must be for the language's grammar.
  explicit TextCorrector(Language language, RepairOptions options = {});
  TextCorrector(TextCorrector&&) noexcept;
  TextCorrector& operator=(TextCorrector&&) noexcept;
  ~TextCorrector();

  /// Repairs UTF-8 text. It is an error if the costs or the known spellings leave no repair, if the
  /// text has too many errors for the budget, or if it is larger than 1 GiB. What the lexer throws
  /// passes through.
  Result<TextRepair> correct(std::string_view text);

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace emend
