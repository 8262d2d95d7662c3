#include "emend/diagnostics/Diagnostic.h"

#include "diagnostics/Lines.h"
#include "diagnostics/TextEdits.h"
#include "support/Utf8.h"

#include <algorithm>

namespace emend {
namespace {

/// The start of a token's text, in quotes unless it has its own.
std::string quote(std::string_view text) {
  constexpr std::size_t longest = 32;
  std::size_t length = 0;
  for (std::size_t count = 0; count < longest && length < text.size(); ++count) {
    if (count > 0 && !lines::lineBreakAt(text, length).empty())
      break;
    length += decodeUtf8(text, length).length;
  }
  const std::string start =
      std::string(text.substr(0, length)) + (length < text.size() ? "..." : "");
  const bool isQuoted = start.size() > 1 && start.front() == start.back() &&
                        (start.front() == '"' || start.front() == '\'');
  return isQuoted ? start : '\'' + start + '\'';
}

/// Puts the edits of one input into words.
class Wording {
public:
  Wording(const Grammar& grammar, const Input& input) : grammar_(grammar), input_(input) {}

  Diagnostic describe(const Edit& edit, const Edit* previous, std::optional<TextEdit> fix) const {
    Diagnostic diagnostic{.range = rangeOf(edit), .fix = std::move(fix), .edit = edit};
    switch (edit.operation) {
    case Operation::Insert:
      diagnostic.code = "missing-token";
      diagnostic.message =
          "missing " + nameOf(edit.kind) + placeInsertion(diagnostic, edit, previous);
      break;
    case Operation::Delete:
      diagnostic.code = "unexpected-token";
      diagnostic.message = "unexpected " + textOf(edit.index);
      return diagnostic;
    case Operation::Replace:
      diagnostic.code = "wrong-token";
      diagnostic.message = "expected " + nameOf(edit.kind) + " instead of " + textOf(edit.index);
      break;
    case Operation::Mend: {
      const Mend& mend = input_.mends[edit.mend];
      diagnostic.code = mend.code.empty() ? "damaged-token" : mend.code;
      diagnostic.message = mend.message;
      diagnostic.placeholder = mend.placeholder;
      return diagnostic;
    }
    }
    const TokenInfo& madeUp = grammar_.token(edit.kind);
    diagnostic.placeholder = madeUp.hasValue;
    if (madeUp.hasValue && diagnostic.fix)
      diagnostic.notes.push_back({quote(madeUp.spelling) + " is only a placeholder"});
    return diagnostic;
  }

  Note noteOpener(std::uint32_t index) const {
    return {"to match this " + textOf(index), rangeOf(index), index};
  }

  /// Requires at least one edit.
  Note noteRival(const std::vector<Edit>& edits) const {
    constexpr std::size_t mostListed = 3;
    Note note{"or perhaps ", rangeOf(edits.front())};
    const bool followsToken = edits[0].operation == Operation::Insert && edits[0].index > 0;
    if (!input_.tokens.empty())
      note.token = edits[0].index - (followsToken ? 1 : 0);
    for (std::size_t index = 0; index < std::min(edits.size(), mostListed); ++index)
      note.message += (index == 0 ? "" : " and ") + advice(edits[index]);
    if (edits.size() > mostListed)
      note.message += ", and " + std::to_string(edits.size() - mostListed) + " more";
    return note;
  }

private:
  const std::string& nameOf(TokenKind kind) const { return grammar_.token(kind).displayName; }

  /// A token as the user wrote it, if that is known and shows.
  std::string textOf(std::uint32_t index) const {
    const Token& token = input_.tokens[index];
    const std::string_view text =
        input_.text.empty() ? "" : input_.text.substr(token.begin, token.end - token.begin);
    return text.find_first_not_of(" \t\r\n") == text.npos ? nameOf(token.kind) : quote(text);
  }

  TextRange rangeOf(std::uint32_t index) const {
    return {input_.tokens[index].begin, input_.tokens[index].end};
  }

  TextRange rangeOf(const Edit& edit) const {
    if (edit.operation == Operation::Mend)
      return {input_.mends[edit.mend].begin, input_.mends[edit.mend].end};
    if (edit.operation != Operation::Insert)
      return rangeOf(edit.index);
    if (input_.tokens.empty())
      return {};
    const std::uint32_t place =
        leadsToken(edit) ? rangeOf(edit.index).begin : rangeOf(edit.index - 1).end;
    return {place, place};
  }

  /// True if an insertion is shown at the token after it, since there is none to see before it.
  bool leadsToken(const Edit& edit) const {
    return edit.index == 0 || followsLayout(input_, edit.index);
  }

  /// Where an insertion goes, as a phrase that starts with a blank.
  std::string placeOf(const Edit& edit) const {
    if (input_.tokens.empty())
      return "";
    // Between tokens that have no text, the place is told by the next one that has.
    const auto isEmpty = [&](std::uint32_t index) {
      return !input_.text.empty() && index < input_.tokens.size() &&
             rangeOf(index).begin == rangeOf(index).end;
    };
    if (edit.index > 0 && isEmpty(edit.index - 1) && isEmpty(edit.index)) {
      std::uint32_t next = edit.index;
      while (isEmpty(next))
        ++next;
      return next < input_.tokens.size() ? " before " + textOf(next) : " at the end";
    }
    return leadsToken(edit) ? " before " + textOf(edit.index) : " after " + textOf(edit.index - 1);
  }

  /// As placeOf, but minds what the previous edit did, and moves the range to a fix that starts the
  /// next line or touches the next token.
  std::string placeInsertion(Diagnostic& diagnostic, const Edit& edit, const Edit* previous) const {
    if (diagnostic.fix && edit.index < input_.tokens.size() &&
        diagnostic.fix->range.begin == rangeOf(edit.index).begin &&
        diagnostic.fix->range != diagnostic.range) {
      diagnostic.range = diagnostic.fix->range;
      return " before " + textOf(edit.index);
    }
    if (previous == nullptr)
      return placeOf(edit);
    if (previous->operation == Operation::Mend) {
      const Mend& mend = input_.mends[previous->mend];
      if (mend.first + mend.count == edit.index && !mend.kinds.empty())
        return " after " + nameOf(mend.kinds.back());
    } else if (previous->operation == Operation::Insert && previous->index == edit.index) {
      return " after " + nameOf(previous->kind);
    }
    return placeOf(edit);
  }

  std::string advice(const Edit& edit) const {
    switch (edit.operation) {
    case Operation::Insert:
      return "insert " + nameOf(edit.kind) + placeOf(edit);
    case Operation::Delete:
      return "delete " + textOf(edit.index);
    case Operation::Replace:
      return "replace " + textOf(edit.index) + " with " + nameOf(edit.kind);
    case Operation::Mend:
      break;
    }
    const Mend& mend = input_.mends[edit.mend];
    if (input_.text.empty() || mend.begin == mend.end)
      return "insert " + quote(mend.text) + " here";
    const std::string old = quote(input_.text.substr(mend.begin, mend.end - mend.begin));
    return mend.text.empty() ? "delete " + old : "replace " + old + " with " + quote(mend.text);
  }

  const Grammar& grammar_;
  const Input& input_;
};

} // namespace

std::vector<Diagnostic> diagnose(const Grammar& grammar, const Input& input, const Repair& repair) {
  const std::vector<Edit>& edits = repair.edits;
  if (edits.empty())
    return {};
  const std::vector<std::optional<Opener>> openers = findOpeners(grammar, input, edits);
  const bool hasText = !input.text.empty() || input.tokens.empty();
  std::vector<std::optional<TextEdit>> fixes =
      hasText ? spellEdits(grammar, input, edits, openers) : decltype(fixes)(edits.size());

  const Wording wording(grammar, input);
  std::vector<Diagnostic> diagnostics;
  diagnostics.reserve(edits.size());
  for (std::size_t index = 0; index < edits.size(); ++index) {
    const Edit* previous = index == 0 ? nullptr : &edits[index - 1];
    diagnostics.push_back(wording.describe(edits[index], previous, std::move(fixes[index])));
    if (const std::optional<Opener>& opener = openers[index])
      diagnostics.back().notes.push_back(wording.noteOpener(opener->token));
  }
  for (const Doubt& doubt : repair.doubts) {
    diagnostics[doubt.edit].doubtful = true;
    if (!doubt.rival.empty())
      diagnostics[doubt.edit].notes.push_back(wording.noteRival(doubt.rival));
  }
  if (!repair.isMinimal())
    diagnostics.front().notes.push_back(
        {"the search stopped early, so this repair is not proven minimal: it costs " +
         std::to_string(repair.cost) + ", and none costs less than " +
         std::to_string(repair.lowerBound)});
  return diagnostics;
}

} // namespace emend
