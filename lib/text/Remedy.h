#pragma once

#include "diagnostics/Spacing.h"
#include "text/Prober.h"
#include "text/TokenRepair.h"

#include <memory>

namespace emend::inline text_impl {

/// One way past a failure of the parser, which has been tried on the lexer and the parser.
struct Remedy {
  /// One for each edit, in the offsets of the scene.
  std::vector<TextEdit> changes;
  Cost cost = 0;
  /// The same edits as changes to tokens. Empty if it is a proposal.
  std::vector<Edit> edits = {};
  /// The tokens that `edits` speak of. Null: those of the scene.
  std::shared_ptr<const Input> tokens = {};
  /// What the search over tokens said of its own choice, if this is it.
  std::optional<std::vector<Doubt>> doubts = {};
  std::optional<Proposal> proposal = {};
  /// Proposal::penalty, if a proposal named the edit of a token.
  float penalty = 0;
  Trial trial = {};
};

/// What all the steps of one text's repair share.
struct Toolkit {
  const Language& language;
  /// It has a small budget, since it is asked once for each failure.
  TokenRepairer& search;
  /// As RepairOptions::cancel.
  const std::atomic<bool>* cancel = nullptr;
  /// Fixes of the original text that the user does not want.
  std::span<const TextEdit> refused = {};
  /// The tokens lexed so far, and the like.
  std::uint64_t work = 0;
  /// Set once the budget is spent. Then only a few edits are tried, and none is ranked.
  bool isHurried = false;
  /// Set once an edit is seen to change the tokens around it.
  bool sawState = false;
  Spacing spacing{language.grammar()};

  const LanguageParts& parts() const { return LanguageAccess::parts(language); }
};

/// What one edit of `input` costs under the table in force.
inline Cost costOf(const TokenRepairer& search, const Input& input, const Edit& edit) {
  switch (edit.operation) {
  case Operation::Insert:
    return search.costs().insertion(edit.kind);
  case Operation::Delete:
    return search.costs().deletion(input.tokens[edit.index].kind);
  case Operation::Replace:
    return search.costs().replacement(input.tokens[edit.index].kind, edit.kind);
  case Operation::Mend:
    break;
  }
  return search.costOf(input.mends[edit.mend]);
}

} // namespace emend::inline text_impl
