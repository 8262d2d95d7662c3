// There are two ways to repair a text. The search over tokens takes the tokens as fixed, sees the
// whole text at once, and proves its bound. The walk lexes every candidate again, and so is right
// where an edit changes the tokens after it, but it proves nothing.
//
// A lexer that is known to have no state gets the search alone. Any other gets the walk first, and
// the search too if that could do better. Either result is checked by lexing the repaired text.
#include "text/TextRepairer.h"

#include "grammar/RefusedTables.h"
#include "repair/search/EditCosts.h"
#include "text/Compose.h"
#include "text/Walk.h"

#include <llvm/ADT/STLExtras.h>

#include <deque>
#include <set>

namespace emend::inline text_impl {
namespace {

constexpr std::uint64_t quickBudget = 100'000;
/// How often a repaired text that is still not legal is repaired again.
constexpr int mostRounds = 3;

Result<ExplainedReport> searchTokens(TokenRepairer& search, const Language& language,
                                     Lexed& lexed) {
  Input& input = lexed.input;
  const Result<Repair> best =
      search.repair(language, input, nullptr, Ending::Final, courseOf(language, lexed));
  if (!best)
    return best.error();
  return ExplainedReport{{best->cost, best->lowerBound, diagnose(language.grammar(), input, *best)},
                         locateEvidence(input, *best)};
}

bool makesLegal(const Language& language, std::string_view text, const Report& report,
                TextMemory* memory = nullptr) {
  if (!fixesOf(report.diagnostics))
    return false;
  const std::string repaired = withFixes(text, report.diagnostics);
  Lexed lexed = lexText(language, repaired, memory);
  const bool answer = isLegal(language, lexed);
  lexed.recycle();
  return answer;
}

} // namespace

Result<ExplainedReport> TextRepairer::repair(const Language& language, Lexed& lexed) {
  if (std::optional<Error> refusal = refusalOf(GrammarAccess::tables(language.grammar())))
    return *std::move(refusal);
  if (isLegal(language, lexed))
    return ExplainedReport{};
  if (LanguageAccess::parts(language).lexWhole)
    return repairFixedTokens(language, lexed);
  Result<ExplainedReport> report = repairThroughLexer(language, lexed);
  if (report && report->lowerBound > 0 && report->evidence.empty())
    report->evidence = {evidenceOfIllegalText(lexed.input.text, report->lowerBound)};
  return report;
}

Result<ExplainedReport> TextRepairer::repairFixedTokens(const Language& language, Lexed& lexed) {
  Result<ExplainedReport> report = searchTokens(tokens_, language, lexed);
  // Even such a lexer may read a name otherwise once its declaration has been repaired.
  for (int round = 0;
       round < mostRounds && report && report->cost > 0 && fixesOf(report->diagnostics); ++round) {
    const std::string repaired = withFixes(lexed.input.text, report->diagnostics);
    Lexed again = lexText(language, repaired, lexed.memory);
    if (isLegal(language, again)) {
      again.recycle();
      break;
    }
    Result<ExplainedReport> more = searchTokens(quickSearch(language.grammar()), language, again);
    if (!more || more->cost == 0 || !fixesOf(more->diagnostics))
      break;
    report->cost += more->cost;
    report->diagnostics =
        compose(std::move(report->diagnostics), repaired, std::move(more->diagnostics));
  }
  return report;
}

Result<ExplainedReport> TextRepairer::repairThroughLexer(const Language& language, Lexed& lexed) {
  const Input& input = lexed.input;
  const Grammar& grammar = language.grammar();
  if (tokens_.costs().tokenCount() != grammar.tokenCount())
    return Error{"the cost table is for another grammar"};
  Toolkit toolkit{language, quickSearch(grammar), options_.cancel};
  toolkit.sawState = LanguageAccess::parts(language).hasLayout;
  const std::uint64_t budget = budgetOfWalk(input.text);
  Result<Walked> walked = walk(toolkit, input.text, budget, true);
  if (walked && !makesLegal(language, input.text, walked->report, lexed.memory)) {
    // The states that the lexer saved left something out.
    walked = walk(toolkit, input.text, budget, false);
    if (walked && !makesLegal(language, input.text, walked->report, lexed.memory))
      return Error{"the lexer does not give the same tokens each time that it reads a text"};
  }
  if (walked && walked->report.cost == 0)
    return ExplainedReport{};

  if (cheapestEdit_ == 0)
    cheapestEdit_ = EditCosts(GrammarAccess::tables(grammar), tokens_.costs()).lowest();
  if (walked) {
    // An illegal text needs an edit, whatever the lexer does.
    Report& report = walked->report;
    report.lowerBound = std::min(cheapestEdit_, report.cost);
    // With layout, the tokens as first read are no guide to a text that has several slips.
    if (report.cost == report.lowerBound || LanguageAccess::parts(language).hasLayout ||
        (toolkit.sawState && report.diagnostics.size() == 1))
      return ExplainedReport{std::move(report)};
  }

  Result<ExplainedReport> searched =
      searchTokens(toolkit.sawState ? toolkit.search : tokens_, language, lexed);
  if (!searched || searched->cost == 0 || removesEmptyToken(searched->diagnostics) ||
      !makesLegal(language, input.text, *searched, lexed.memory))
    return walked ? Result<ExplainedReport>(ExplainedReport{std::move(walked->report)})
                  : walked.error();
  // The search's proof speaks of fixed tokens. It is void once an edit is seen to change them.
  const bool proofHolds =
      !toolkit.sawState && (!walked || searched->lowerBound <= walked->report.cost);
  const bool walkWins =
      walked &&
      (walked->report.cost < searched->cost ||
       (walked->report.cost == searched->cost && (toolkit.sawState || walked->hasProposals)));
  if (walkWins) {
    searched->cost = walked->report.cost;
    searched->diagnostics = std::move(walked->report.diagnostics);
  }
  if (!proofHolds)
    return ExplainedReport{{searched->cost, std::min(cheapestEdit_, searched->cost),
                            std::move(searched->diagnostics)}};
  return searched;
}

std::optional<Report> TextRepairer::repairWithout(const Language& language, std::string_view text,
                                                  std::span<const TextEdit> refused) {
  Toolkit toolkit{language, quickSearch(language.grammar()), options_.cancel, refused};
  Result<Walked> walked = walk(toolkit, text, budgetOfWalk(text), true);
  const auto isRefused = [&](const Diagnostic& each) {
    return llvm::is_contained(refused, *each.fix);
  };
  if (!walked || llvm::any_of(walked->report.diagnostics, isRefused) ||
      !makesLegal(language, text, walked->report))
    return std::nullopt;
  walked->report.lowerBound = walked->report.cost;
  return std::move(walked->report);
}

std::vector<Report> TextRepairer::alternativesTo(const Report& best, const Language& language,
                                                 std::string_view text, std::size_t count) {
  // Each of the best repair's fixes is refused in turn, and then what took its place.
  std::deque<std::vector<TextEdit>> refusals;
  for (const Diagnostic& diagnostic : best.diagnostics)
    if (diagnostic.fix && refusals.size() < count)
      refusals.push_back({*diagnostic.fix});
  const std::vector<TextEdit> bestFixes =
      fixesOf(best.diagnostics).value_or(std::vector<TextEdit>());
  std::vector<Report> reports{best};
  std::set<std::string> texts{withFixes(text, best.diagnostics)};
  for (std::size_t tries = 0; !refusals.empty() && reports.size() < count && tries / 4 < count;
       ++tries, refusals.pop_front()) {
    std::optional<Report> other = repairWithout(language, text, refusals.front());
    if (!other)
      continue;
    const auto substitute = llvm::find_if(other->diagnostics, [&](const Diagnostic& each) {
      return !llvm::is_contained(bestFixes, *each.fix);
    });
    if (substitute != other->diagnostics.end())
      refusals.emplace_back(refusals.front()).push_back(*substitute->fix);
    if (texts.insert(withFixes(text, other->diagnostics)).second)
      reports.push_back(*std::move(other));
  }
  std::stable_sort(reports.begin() + 1, reports.end(),
                   [](const Report& one, const Report& other) { return one.cost < other.cost; });
  return reports;
}

/// As for the search, a longer text earns more. A token is taken to be four bytes.
std::uint64_t TextRepairer::budgetOfWalk(std::string_view text) const {
  const std::uint64_t perToken = options_.budget / RepairOptions::tokensPerBudget;
  return std::min(options_.budget, UINT64_MAX / 2) +
         std::min<std::uint64_t>(perToken, UINT32_MAX) * (text.size() / 4);
}

TokenRepairer& TextRepairer::quickSearch(const Grammar& grammar) {
  if (!quick_) {
    RepairOptions options = options_;
    options.budget = std::min(options.budget, quickBudget);
    quick_.emplace(grammar, options);
  }
  return *quick_;
}

} // namespace emend::inline text_impl
