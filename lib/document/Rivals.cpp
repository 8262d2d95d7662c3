// The next best repairs of a whole file may all concern some other error. So the other errors are
// fixed first, and the repairs of what is left are listed. A rival is kept only if the lexer and
// the parser accept the text that it gives.
#include "document/CheckedText.h"
#include "document/FixedText.h"
#include "lexing/Follower.h"
#include "support/Characters.h"
#include "text/Changes.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline document_impl {
namespace {

constexpr std::size_t mostRivals = 3;
constexpr std::size_t mostTried = 8;

/// Some repairs of the least cost, best first.
std::vector<std::vector<Diagnostic>> cheapestRepairs(const CheckedText& checked,
                                                     const std::string& text) {
  const Language& language = checked.language;
  Lexed lexed = lexText(language, text);
  const Result<ExplainedReport> best = checked.repairer.repair(language, lexed);
  if (!best)
    return {};
  std::vector<std::vector<Diagnostic>> repairs{best->diagnostics};
  if (LanguageAccess::parts(language).lexer) {
    for (Report& other : checked.repairer.alternativesTo(*best, language, text, mostRivals + 1))
      if (other.cost <= best->cost)
        repairs.push_back(std::move(other.diagnostics));
  } else if (Result<Alternatives> alternatives =
                 checked.repairer.tokens().repairer().alternatives(lexed.input)) {
    for (std::optional<Repair> next;
         repairs.size() < mostTried && (next = alternatives->next()) && next->cost <= best->cost;)
      repairs.push_back(diagnose(language.grammar(), lexed.input, *next));
  }
  return repairs;
}

/// Moves diagnostics of `fixed` to the original text, unless one meets a fix that was made there.
bool moveToOriginal(std::vector<Diagnostic>& diagnostics, const FixedText& fixed) {
  for (Diagnostic& diagnostic : diagnostics) {
    if (!diagnostic.fix || fixed.changeIn(diagnostic.fix->range) != nullptr)
      return false;
    moveRanges(diagnostic, [&](TextRange range) { return fixed.toOriginal(range); });
  }
  return true;
}

} // namespace

std::vector<std::vector<Diagnostic>> findRivals(const CheckedText& checked, std::size_t index) {
  const Language& language = checked.language;
  const std::uint32_t place = checked.diagnostics[index].range.begin;
  const std::size_t lineBegin = checked.text.substr(0, place).find_last_of("\r\n") + 1;
  const std::size_t lineEnd = endOfLine(checked.text, place);
  const FixedText fixed(checked.text, checked.diagnostics, [&](const Diagnostic& other) {
    return other.range.begin < lineBegin || other.range.begin > lineEnd;
  });

  // Only a part of the text is searched if the language takes each line alone.
  std::size_t begin = 0;
  std::string text = fixed.text();
  if (LanguageAccess::parts(language).isLineByLine) {
    begin = FixedText(checked.text.substr(0, lineBegin), checked.diagnostics,
                      [&](const Diagnostic& other) { return other.range.begin < lineBegin; })
                .text()
                .size();
    text = text.substr(begin, endOfLine(text, begin) - begin);
  }

  std::vector<std::vector<Diagnostic>> rivals;
  std::vector<std::string> seen{withFixes(checked.text, checked.diagnostics)};
  for (std::vector<Diagnostic>& repair : cheapestRepairs(checked, text)) {
    const std::string repaired = withFixes(text, repair);
    std::string whole = std::string(fixed.text()).replace(begin, text.size(), repaired);
    if (rivals.size() == mostRivals || repair.empty() || llvm::is_contained(seen, whole))
      continue;
    seen.push_back(std::move(whole));
    for (Diagnostic& diagnostic : repair)
      moveRanges(diagnostic, [&](TextRange range) {
        return rangeBetween(range.begin + begin, range.end + begin);
      });
    if (isSentence(language.grammar(), lexText(language, repaired).input) &&
        moveToOriginal(repair, fixed))
      rivals.push_back(std::move(repair));
  }
  return rivals;
}

} // namespace emend::inline document_impl
