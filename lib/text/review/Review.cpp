// A file goes through these steps, and the first that finds an obstacle ends the review:
//
// 1. A legal file is done, whatever it looks like.
// 2. Signs that need no repair: conflict markers, and the openings of other kinds of file.
// 3. A file that may be in a double-byte encoding is read again with those characters masked.
// 4. The repair, which then is evidence itself: it may fall on the tags of a template, or be so
//    large that the file was never in this language.
// 5. The language says which of the errors are certain.
#include "text/review/Review.h"

#include "emend/repair/Recognizer.h"
#include "lexing/Follower.h"
#include "support/Characters.h"
#include "support/DoubleByte.h"
#include "support/Encodings.h"
#include "text/Changes.h"
#include "text/review/NotASlip.h"

#include <algorithm>

namespace emend::inline text_impl {
namespace {

TextRange changedRange(const Diagnostic& diagnostic) {
  return diagnostic.fix ? diagnostic.fix->range : diagnostic.range;
}

/// Merges the lexer's own errors into a repair. One whose text the repair changes too is left out.
void addLexerErrors(ExplainedReport& report, std::vector<Diagnostic> errors) {
  if (errors.empty())
    return;
  std::vector<Diagnostic> merged;
  auto next = report.diagnostics.begin();
  for (Diagnostic& error : errors) {
    const TextRange range = changedRange(error);
    for (; next != report.diagnostics.end() && changedRange(*next).end <= range.begin; ++next)
      merged.push_back(std::move(*next));
    if (next != report.diagnostics.end() && changedRange(*next).begin < range.end)
      continue;
    merged.push_back(std::move(error));
    ++report.cost;
    ++report.lowerBound;
    report.evidence.push_back(evidenceOfLexerError(range));
  }
  std::stable_sort(report.evidence.begin(), report.evidence.end(),
                   [](const auto& a, const auto& b) { return a.range.begin < b.range.begin; });
  std::move(next, report.diagnostics.end(), std::back_inserter(merged));
  report.diagnostics = std::move(merged);
}

void moveBy(Diagnostic& diagnostic, std::size_t distance) {
  const auto move = [by = static_cast<std::uint32_t>(distance)](TextRange& range) {
    range = {range.begin + by, range.end + by};
  };
  move(diagnostic.range);
  if (diagnostic.fix)
    move(diagnostic.fix->range);
  for (Note& note : diagnostic.notes)
    if (note.range)
      move(*note.range);
}

/// Calls `visit` with the offset and a copy of each line that is not blank, while it returns true.
template <typename Visit>
bool allLines(std::string_view text, const Visit& visit) {
  // Where lines end in LF, a CR may be white space within one.
  const char lineEnd = text.find('\n') == text.npos ? '\r' : '\n';
  std::string line;
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
    end = std::min(text.find(lineEnd, begin), text.size());
    line = text.substr(begin, end - begin);
    if (line.ends_with('\r'))
      line.pop_back();
    if (skipSpaces(line, 0) < line.size() && !visit(begin, line))
      return false;
  }
  return true;
}

/// A blank line is legal, so one from which the repair takes all needs nothing put in. The grammar
/// does not see that, so each removal then counts as an error of the lexer.
void leaveBlank(ExplainedReport& report, std::string_view line) {
  std::vector<Diagnostic> removals = report.diagnostics;
  std::erase_if(removals,
                [](const Diagnostic& each) { return !each.fix || !each.fix->text.empty(); });
  if (const std::string rest = withFixes(line, removals); skipSpaces(rest, 0) == rest.size()) {
    report = {};
    addLexerErrors(report, std::move(removals));
  }
}

/// One way to read a file: as it was decoded, or with its double-byte characters masked.
class Reading {
public:
  Reading(const Language& language, std::string_view text, Lexed& lexed)
      : language_(language), isLineByLine_(LanguageAccess::parts(language).isLineByLine),
        text_(text), lexed_(lexed) {}

  bool isLegal() const {
    if (!isLineByLine_)
      return lexing_impl::isLegal(language_, lexed_);
    return allLines(text_, [&](std::size_t, const std::string& line) {
      return isSentence(language_.grammar(), lexText(language_, line).input);
    });
  }

  Result<ExplainedReport> repair(const RepairStep& step) const {
    if (!isLineByLine_)
      return step(lexed_);
    Result<ExplainedReport> all = ExplainedReport{};
    allLines(text_, [&](std::size_t offset, const std::string& line) {
      Lexed lexed = lexText(language_, line);
      if (isSentence(language_.grammar(), lexed.input))
        return true;
      Result<ExplainedReport> report = step(lexed);
      if (!report) {
        all = report.error();
        return false;
      }
      leaveBlank(*report, line);
      all->cost += report->cost;
      all->lowerBound += report->lowerBound;
      const auto by = static_cast<std::uint32_t>(offset);
      for (const auto& [range, cost, method] : report->evidence)
        all->evidence.push_back({{range.begin + by, range.end + by}, cost, method});
      for (Diagnostic& diagnostic : report->diagnostics) {
        moveBy(diagnostic, offset);
        all->diagnostics.push_back(std::move(diagnostic));
      }
      return true;
    });
    return all;
  }

private:
  const Language& language_;
  bool isLineByLine_;
  std::string_view text_;
  Lexed& lexed_;
};

Diagnostic encodingWarning(std::string message, std::uint32_t offset) {
  return {Severity::Warning, "encoding", std::move(message), {offset, offset}};
}

std::optional<Diagnostic> findObstacleAtOnce(const LanguageParts& parts, std::string_view text,
                                             const Lexed& lexed, bool forces) {
  if (std::optional<Diagnostic> conflict = findConflict(text, lexed.input.tokens);
      conflict || forces)
    return conflict;
  std::optional<Note> other = findForeignOpening(text, lexed.input.tokens);
  if (!other && parts.findOtherLanguage)
    other = parts.findOtherLanguage(lexed);
  return other ? std::optional(otherLanguage(*other)) : std::nullopt;
}

/// A fix must not change what it cannot read.
std::optional<Diagnostic> findUnreadable(const MaskedText& masked, const Lexed& lexed,
                                         const Report& report) {
  const auto obstacle = [&](TextRange range) {
    return Diagnostic{Severity::Error, "encoding",
                      "this seems to be text in " + masked.encodings +
                          ", which cannot be repaired; convert the file to UTF-8",
                      range};
  };
  for (const Token& token : lexed.input.tokens)
    if (masked.hides(token.begin, token.begin + 1))
      return obstacle({token.begin, token.end});
  for (const Diagnostic& diagnostic : report.diagnostics)
    if (const TextRange range = changedRange(diagnostic); masked.hides(range.begin, range.end))
      return obstacle(diagnostic.range);
  return std::nullopt;
}

void addExcuses(Review& review, const LanguageParts& parts, const Lexed& lexed) {
  std::vector<Diagnostic>& diagnostics = review.report.diagnostics;
  if (parts.excuse && !diagnostics.empty())
    review.excuses = parts.excuse(lexed, diagnostics);
  review.excuses.resize(diagnostics.size());
  for (std::size_t index = 0; index < diagnostics.size(); ++index) {
    std::string& excuse = review.excuses[index];
    if (!excuse.empty())
      diagnostics[index].notes.push_back({"this may be correct: " + excuse});
    else
      excuse = lexed.caution;
    diagnostics[index].doubtful |= !excuse.empty();
  }
  if (!lexed.caution.empty() && !diagnostics.empty())
    diagnostics.front().notes.push_back({"this file may be correct: " + lexed.caution});
}

} // namespace

Result<Review> reviewText(const Language& language, const SourceText& source, Lexed& lexed,
                          const RepairStep& repair, const ReviewOptions& options) {
  const LanguageParts& parts = LanguageAccess::parts(language);
  Review review;
  bool isLegal = Reading(language, source.text(), lexed).isLegal();
  const std::optional<MaskedText> masked =
      isLegal && !parts.wantsUtf8 ? std::nullopt : maskDoubleBytes(source);
  if (parts.wantsUtf8 && (masked || source.encoding() != Encoding::Utf8))
    review.warnings.push_back(
        encodingWarning("this file must be in UTF-8, but seems to be in " +
                            (masked ? masked->encodings : std::string(titleOf(source.encoding()))),
                        0));

  const bool isMasked = masked && !isLegal;
  const std::string_view text = isMasked ? masked->text : source.text();
  Lexed lexedMasked;
  if (isMasked && !parts.isLineByLine)
    lexedMasked = lexText(language, text);
  Lexed& read = isMasked ? lexedMasked : lexed;
  const Reading reading(language, text, read);
  if (isMasked && reading.isLegal()) {
    isLegal = true;
    if (!parts.wantsUtf8)
      review.warnings.push_back(
          encodingWarning("this file is legal only if it is read as " + masked->encodings,
                          masked->ranges.front().first));
  }

  if (!isLegal) {
    if (std::optional<Diagnostic> obstacle = findObstacleAtOnce(parts, text, read, options.forces))
      return Review{.obstacle = std::move(obstacle)};
    // With any other lexer, one slip may make garbage of all the tokens after it.
    if (parts.lexWhole && !parts.isLineByLine && !options.forces)
      if (std::optional<Diagnostic> obstacle = findGarbage(read, language, options.others))
        return Review{.obstacle = std::move(obstacle)};
    Result<ExplainedReport> report = reading.repair(repair);
    if (!report)
      return report.error();
    if (std::optional<Diagnostic> obstacle =
            options.forces ? std::nullopt
                           : findObstacleInRepair(text, *report, language, options.others))
      return Review{.obstacle = std::move(obstacle)};
    review.report = *std::move(report);
  }
  addLexerErrors(review.report, read.errors);
  if (isMasked && !review.report.diagnostics.empty())
    if (std::optional<Diagnostic> obstacle = findUnreadable(*masked, read, review.report))
      return Review{.obstacle = std::move(obstacle)};
  addExcuses(review, parts, read);
  review.warnings.insert(review.warnings.end(), read.warnings.begin(), read.warnings.end());
  review.editsWholeText =
      !parts.isLineByLine && !isMasked &&
      std::all_of(review.report.diagnostics.begin(), review.report.diagnostics.end(),
                  [&](const Diagnostic& each) { return each.edit.has_value(); });
  return review;
}

void keepOnly(Review& review, std::string_view text,
              const std::function<bool(std::size_t index)>& isWanted) {
  std::vector<Diagnostic>& all = review.report.diagnostics;
  const auto touchesPrevious = [&](std::size_t index) {
    return skipSpaces(text, changedRange(all[index - 1]).end) >= changedRange(all[index]).begin;
  };
  std::vector<std::size_t> kept;
  for (std::size_t first = 0, next = 0; first < all.size(); first = next) {
    bool keeps = isWanted(first);
    for (next = first + 1; next < all.size() && touchesPrevious(next); ++next)
      keeps = keeps && isWanted(next);
    for (std::size_t index = first; keeps && index < next; ++index)
      kept.push_back(index);
  }
  if (kept.size() == all.size())
    return;
  std::vector<Diagnostic> diagnostics;
  std::vector<std::string> excuses;
  for (const std::size_t index : kept) {
    diagnostics.push_back(std::move(all[index]));
    excuses.push_back(std::move(review.excuses[index]));
  }
  all = std::move(diagnostics);
  review.excuses = std::move(excuses);
  review.editsWholeText = false;
}

} // namespace emend::inline text_impl
