#pragma once

// The questions that can be asked about a text once it has been checked. Document, `emend tree` and
// the language server all answer them here.

#include "emend/document/Document.h"
#include "text/TextRepairer.h"

namespace emend::inline document_impl {

/// A text with the outcome of its check. It owns nothing.
struct CheckedText {
  const Language& language;
  std::string_view text;
  /// Those with fixes make the repair. If that leaves the text illegal, further tokens are made up
  /// or deleted as needed, so that every question has an answer.
  std::span<const Diagnostic> diagnostics;
  /// For the language's grammar.
  TextRepairer& repairer;
};

/// See Document::tree.
Result<SyntaxTree> buildTree(const CheckedText& checked, const TreeOptions& options);

/// See Document::completionsAt. Requires that the offset lies in the text.
Result<Completions> completeAt(const CheckedText& checked, std::size_t offset);

/// Other repairs for the error that one diagnostic reports, which cost the same as the chosen one,
/// best first. Each stands in for the fixes on that diagnostic's line, and the ranges of its own
/// diagnostics are in the original text.
std::vector<std::vector<Diagnostic>> findRivals(const CheckedText& checked, std::size_t index);

} // namespace emend::inline document_impl
