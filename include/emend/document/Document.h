#pragma once

#include "emend/document/SyntaxTree.h"
#include "emend/lexing/Language.h"
#include "emend/repair/Repairer.h"

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

/// What may be typed at a place in a text.
struct Completions {
  /// The part of a word that is already typed before the place. It may be empty. Whatever is
  /// chosen goes in its stead.
  TextRange typed;
  /// The tokens that the parser would take there, ascending, with endToken if the text may end.
  /// There are none inside a comment or a string.
  std::vector<TokenKind> kinds;
  /// The spellings of those that are words, sorted, whether or not they start as `typed` does.
  std::vector<std::string> keywords;
};

/// A text that is being edited, with all that an editor asks about it.
///
///     emend::Document document(language, "x = (1 + 2");
///     document.edit({.range = {4, 5}, .text = "["});
///     const emend::Result<emend::SyntaxTree> tree = document.tree();
///
/// An edit only changes the text. The work is done when a question is asked, and the answer never
/// depends on the edits that led to the text. Use a document on one thread at a time. An error from
/// a question means that the cost table left no repair, or that the text passes a limit.
class Document {
public:
  /// `text` is UTF-8 without a byte-order mark. Offsets count its bytes.
  Document(Language language, std::string text, const RepairOptions& options = {});
  Document(Document&&) noexcept;
  Document& operator=(Document&&) noexcept;
  ~Document();

  /// Valid until the next edit.
  std::string_view text() const;

  /// It is an error, and changes nothing, if the range does not lie in the text.
  Result<Done> edit(const TextEdit& change);

  /// One for each edit that the text needs. They are valid until the next edit. Those that were
  /// found while RepairOptions::cancel was true are sought again by the next question.
  Result<std::span<const Diagnostic>> diagnostics();

  /// The tree of the repaired text. Later edits leave it as it is. It is an error if the grammar
  /// comes from tables of version 1, which lack the names of the rules.
  Result<SyntaxTree> tree(const TreeOptions& options = {});

  /// What may stand at `offset`, once the errors before it are repaired. What follows the offset
  /// rules nothing out.
  Result<Completions> completionsAt(std::size_t offset);

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace emend
