// Turns a window of waiting tokens into a plan. The Repairer chooses the edits and `diagnose` words
// them; what is left to do here is to translate their indices into positions of the Intake, and to
// allow for the window's end, which is often not the end of the input.
#include "stream/WindowRepairer.h"

#include "repair/Edits.h"
#include "repair/RecognizerAccess.h"
#include "repair/search/EditCosts.h"
#include "support/Escape.h"

#include <algorithm>

namespace emend::inline stream_impl {
namespace {

/// Where a window was cut off, the last edits were chosen with little to go on. Keeps those in its
/// first half; the other errors will be met again, with a window of their own.
void keepFirstHalf(Repair& repair, std::size_t tokenCount) {
  std::erase_if(repair.edits, [&](const Edit& edit) { return edit.index > tokenCount / 2; });
  std::erase_if(repair.doubts,
                [&](const Doubt& doubt) { return doubt.edit >= repair.edits.size(); });
}

bool dropsLastToken(const Repair& repair, const Input& input) {
  return std::any_of(repair.edits.begin(), repair.edits.end(), [&](const Edit& edit) {
    return removesToken(edit) && edit.index + 1 == input.tokens.size();
  });
}

bool isLineBreak(const Grammar& grammar, const Input& input, const Token& token) {
  const std::string_view text = input.text.substr(token.begin, token.end - token.begin);
  return grammar.token(token.kind).spelling == "\n" || text == "\n" || text == "\r\n";
}

/// Puts a token before the others, so that a diagnostic can say what a missing token follows.
void prepend(const Token& token, Input& input, Repair& repair) {
  input.tokens.insert(input.tokens.begin(), token);
  for (Mend& mend : input.mends)
    ++mend.first;
  for (Edit& edit : repair.edits)
    ++edit.index;
  for (Doubt& doubt : repair.doubts)
    for (Edit& edit : doubt.rival)
      ++edit.index;
}

Position positionAt(std::int64_t line, std::int64_t column) {
  if (line <= 0)
    return {0, 0};
  return {static_cast<std::uint32_t>(line),
          static_cast<std::uint32_t>(std::max<std::int64_t>(column, 0))};
}

/// The places of the tokens of a window, after prepend() if it has a previous one.
class Places {
public:
  Places(const Intake& intake, const HeldTokens& window)
      : intake_(intake), window_(window), shift_(window.previous ? 1 : 0) {}

  /// Its position in the Intake.
  std::uint64_t positionOf(std::uint32_t index) const {
    return index < shift_ ? intake_.position() - 1
                          : intake_.position() + window_.firstOf(index - shift_);
  }

  Place of(std::uint32_t index) const {
    return index < shift_ ? intake_.previousPlace()
                          : intake_.place(window_.firstOf(index - shift_));
  }

  Position of(const Edit& edit) const {
    if (edit.operation != Operation::Insert || edit.index == 0)
      return positionAt(of(edit.index).line, of(edit.index).column);
    const Place before = of(edit.index - 1);
    return positionAt(std::max(before.line, before.endLine), before.endColumn);
  }

private:
  const Intake& intake_;
  const HeldTokens& window_;
  std::uint32_t shift_;
};

/// Takes out what refers to a Sketch, which the user never sees.
void detachFromText(Diagnostic& diagnostic, const Places& places) {
  if (diagnostic.placeholder && diagnostic.fix)
    diagnostic.notes.erase(diagnostic.notes.begin());
  diagnostic.range = {};
  diagnostic.fix.reset();
  for (Note& note : diagnostic.notes) {
    note.range.reset();
    if (const std::int64_t line = note.token ? places.of(*note.token).line : 0; line > 0)
      note.message += " on line " + std::to_string(line);
  }
}

std::string mendedText(const Mend& mend, const Input& input) {
  const std::uint32_t begin = input.tokens[mend.first].begin;
  const std::uint32_t end = input.tokens[mend.first + mend.count - 1].end;
  return std::string(input.text.substr(begin, end - begin))
      .replace(mend.begin - begin, mend.end - mend.begin, mend.text);
}

} // namespace

Result<Plan> WindowRepairer::plan(const Recognizer& prefix, HeldTokens window,
                                  const Intake& intake) {
  if (!options_.costs)
    options_.costs = CostTable::ofGrammar(grammar_);
  if (!file_ && isGiven(text_))
    file_ = SourceFile{name_, SourceText::view(text_)};
  Input& input = window.input;
  Result<Repair> repair = this->repair(prefix, window, intake.lineEnd());
  if (!repair)
    return repair.error();
  auto settled = static_cast<std::uint32_t>(input.tokens.size());
  if (window.isCut) {
    keepFirstHalf(*repair, input.tokens.size());
    settled = std::min(settled, settled / 2 + 1);
    if (!repair->isMinimal())
      cutBudget();
  }
  Plan plan{.lowerBound = repair->lowerBound,
            .readingsEnd = intake.position() + window.firstOf(settled)};
  for (const TokenReading& reading : repair->readings)
    if (reading.index < settled)
      plan.readings.push_back({intake.position() + window.firstOf(reading.index), reading.kind});
  repair->readings.clear();
  if (window.previous)
    prepend(*window.previous, input, *repair);

  const Places places(intake, window);
  for (Diagnostic& diagnostic : diagnose(grammar_, input, *repair)) {
    Edit& edit = *diagnostic.edit;
    PlannedRepair& correction = plan.corrections.emplace_back(correctionFor(edit, input));
    correction.position = places.positionOf(edit.index);
    correction.dropped = static_cast<std::uint32_t>(
        places.positionOf(edit.index + correction.dropped) - correction.position);
    correction.isSilent =
        removesToken(edit) &&
        intake.held(correction.position - intake.position()).kind == detail::errorToken;
    if (window.sketch) {
      correction.place = places.of(edit);
      detachFromText(diagnostic, places);
    }
    edit.index = static_cast<std::uint32_t>(correction.position);
    for (Note& note : diagnostic.notes)
      if (note.token)
        note.token = static_cast<std::uint32_t>(places.positionOf(*note.token));
    correction.diagnostic = std::move(diagnostic);
  }
  return plan;
}

/// A window that ends at a pause need only become a legal prefix. Dropping its last token is then
/// often as cheap as the true repair, since it puts off the error until the next line. So that
/// token is kept if it is a line break, or if a repair that had to finish the input would keep it.
Result<Repair> WindowRepairer::repair(const Recognizer& prefix, const HeldTokens& window,
                                      TokenKind lineEnd) {
  const Input& input = window.input;
  // The search has stronger methods for a whole input than for one that follows a prefix.
  const bool isWhole =
      window.ending == Ending::Final && RecognizerAccess::stack(prefix).size() ==
                                            RecognizerAccess::stack(Recognizer(grammar_)).size();
  const auto repairKeeping = [&](TokenKind kind) {
    Repairer& repairer = repairerThatKeeps(kind);
    return isWhole ? repairer.repair(input) : repairer.repairFrom(prefix, input, window.ending);
  };
  Result<Repair> best = repairKeeping(lineEnd);
  if (!best && lineEnd != endToken)
    return repairKeeping(endToken);
  if (!best || !window.endsAtPause || !dropsLastToken(*best, input))
    return best;
  const Token& last = input.tokens.back();
  if (!isLineBreak(grammar_, input, last)) {
    const Result<Repair> whole =
        repairerThatKeeps(lineEnd).repairFrom(prefix, input, Ending::Final);
    if (!whole || dropsLastToken(*whole, input))
      return best;
  }
  Result<Repair> keeping = repairKeeping(last.kind);
  if (keeping)
    return keeping;
  return best;
}

Repairer& WindowRepairer::repairerThatKeeps(TokenKind kind) {
  if (const auto found = repairers_.find(kind); found != repairers_.end())
    return found->second;
  RepairOptions options = options_;
  // The Repairer refuses a table for another grammar.
  if (kind != endToken && options.costs->tokenCount() == grammar_.tokenCount()) {
    options.costs->setDeletion(kind, CostTable::never);
    for (TokenKind other = 0; other < grammar_.tokenCount(); ++other)
      if (other != kind)
        options.costs->setReplacement(kind, other, CostTable::never);
  }
  return repairers_.try_emplace(kind, grammar_, std::move(options)).first->second;
}

/// Every window has a budget of its own, and noise would spend them all. So each window that does
/// leaves less for the later ones, down to what still repairs an ordinary error.
void WindowRepairer::cutBudget() {
  constexpr std::uint64_t smallestBudget = 50'000;
  if (options_.budget <= smallestBudget)
    return;
  options_.budget = std::max(options_.budget / 8, smallestBudget);
  repairers_.clear();
}

PlannedRepair WindowRepairer::correctionFor(const Edit& edit, const Input& input) const {
  const CostTable& costs = *options_.costs;
  const std::string& spelling = grammar_.token(edit.kind).spelling;
  switch (edit.operation) {
  case Operation::Insert:
    return {.kinds = {edit.kind}, .spelling = spelling, .cost = costs.insertion(edit.kind)};
  case Operation::Delete:
    return {.dropped = 1, .cost = costs.deletion(input.tokens[edit.index].kind)};
  case Operation::Replace:
    return {.kinds = {edit.kind},
            .dropped = 1,
            .spelling = spelling,
            .cost = costs.replacement(input.tokens[edit.index].kind, edit.kind)};
  case Operation::Mend:
    break;
  }
  const Mend& mend = input.mends[edit.mend];
  return {.kinds = mend.kinds,
          .dropped = mend.count,
          .origin = Origin::Mended,
          .spelling = mendedText(mend, input),
          .cost = mend.extraCost == 0
                      ? costs.mend()
                      : EditCosts(GrammarAccess::tables(grammar_), costs).mend(mend)};
}

void WindowRepairer::commit(PlannedRepair& correction) {
  Diagnostic& diagnostic = correction.diagnostic;
  if (!file_)
    places_[{diagnostic.edit->index, diagnostic.edit->operation}] = correction.place;
  if (!diagnostic.fix)
    return;
  // Fixes from different plans may both claim the blanks between them.
  TextRange& range = diagnostic.fix->range;
  range = {std::max(range.begin, fixedUpTo_), std::max(range.end, fixedUpTo_)};
  fixedUpTo_ = range.end;
}

Position WindowRepairer::position(const Diagnostic& diagnostic) const {
  if (file_)
    return file_->source.position(diagnostic.range.begin, ColumnUnit::Character);
  if (!diagnostic.edit)
    return {0, 0};
  const auto found = places_.find({diagnostic.edit->index, diagnostic.edit->operation});
  return found == places_.end() ? Position{0, 0} : found->second;
}

std::string WindowRepairer::render(const Diagnostic& diagnostic) const {
  if (file_)
    return renderText(*file_, diagnostic);
  const Position at = position(diagnostic);
  std::string place = escapeForTerminal(name_);
  for (const std::uint32_t number : {at.line, at.column})
    if (number != 0)
      place += ':' + std::to_string(number);
  std::string text = place + ": error: " + escapeForTerminal(diagnostic.message) + '\n';
  for (const Note& note : diagnostic.notes)
    text += place + ": note: " + escapeForTerminal(note.message) + '\n';
  return text;
}

} // namespace emend::inline stream_impl
