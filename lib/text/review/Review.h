#pragma once

// Decides what may be done about a file. A repair exists for any text at all, so before one is
// offered this asks whether the text holds slips, or is rather something that must be left alone.

#include "diagnostics/Explain.h"
#include "lexing/Catalog.h"

namespace emend::inline text_impl {

/// All that is known about a file once it has been checked.
struct Review {
  /// The repair, with the errors that the lexer found by itself.
  ExplainedReport report;
  /// One for each diagnostic of the report: why the text may be correct there after all. It is
  /// empty where the error is certain.
  std::vector<std::string> excuses = {};
  /// Says why the file is not repaired at all. The report is then empty.
  std::optional<Diagnostic> obstacle = {};
  std::vector<Diagnostic> warnings = {};
  /// Whether each Diagnostic::edit refers to the tokens that lexText() gives for the whole text.
  bool editsWholeText = false;
};

/// Finds the repair of a text that is not legal, as TextRepairer::repair does.
using RepairStep = std::function<Result<ExplainedReport>(Lexed&)>;

struct ReviewOptions {
  /// The languages that a file with the wrong extension may be in.
  std::span<const CatalogEntry* const> others = {};
  /// Whether to repair a file that seems to be in another language all the same.
  bool forces = false;
};

/// `lexed` is what lexText() gave for the source's text. If the language reads line by line, it is
/// not looked at.
Result<Review> reviewText(const Language& language, const SourceText& source, Lexed& lexed,
                          const RepairStep& repair, const ReviewOptions& options = {});

/// Leaves out the diagnostics that are not wanted, with their excuses. Fixes with only white space
/// between them stay or go together, since each was spelt to fit the other.
void keepOnly(Review& review, std::string_view text,
              const std::function<bool(std::size_t index)>& isWanted);

} // namespace emend::inline text_impl
