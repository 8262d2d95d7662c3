#pragma once

// Puts the evidence for a lower bound in terms of the text, for people and for JSON.

#include "emend/diagnostics/Render.h"

namespace emend::inline diagnostics_impl {

/// An Evidence in terms of the text: every repair spends at least `cost` in `range`.
struct TextEvidence {
  TextRange range;
  Cost cost = 0;
  /// How that was shown, as `emend check --explain` names it in JSON. The text is static.
  std::string_view method;
};

/// A Report with the evidence for its lower bound.
struct ExplainedReport : Report {
  /// In text order. The costs add up to `lowerBound`.
  std::vector<TextEvidence> evidence = {};
};

/// The value of ExplainedReport::evidence for a repair of `input`.
std::vector<TextEvidence> locateEvidence(const Input& input, const Repair& repair);

/// For a text of which it is known only that it needs an edit, which costs at least `cost`.
TextEvidence evidenceOfIllegalText(std::string_view text, Cost cost);

/// For an error that the lexer found by itself, which counts as one edit.
TextEvidence evidenceOfLexerError(TextRange range);

/// A note at the window that says what it costs and why.
Diagnostic explain(const SourceFile& file, const TextEvidence& evidence);

/// The sentence that follows those notes.
std::string conclusion(std::size_t windows, std::uint64_t lowerBound, std::uint64_t cost);

/// The elements of a JSON array that has one object for each window.
std::string describeEvidence(const SourceFile& file, std::span<const TextEvidence> evidence);

} // namespace emend::inline diagnostics_impl
