// The loop of the text corrector: read up to the parser's next failure, find the remedies for it,
// keep those that cost least in the end, make the likeliest, and read on from just before it.
//
// No edit lies before an earlier one. So with a lexer that can resume, each part of the text is
// read a bounded number of times. An edit may lead to a dead end, by starting something that only a
// token with no spelling could finish. The walk then starts again, and refuses that edit.
#include "text/Walk.h"

#include "text/Finalists.h"
#include "text/Verdict.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline text_impl {
namespace {

/// How many tokens the search and the ranker see after a failure, and before the last edit.
constexpr std::size_t tokensAhead = 250;
constexpr std::size_t tokensBehind = 150;
constexpr std::size_t tokensAheadInHurry = 16;
/// How often the walk starts again after a dead end.
constexpr std::size_t mostRetreats = 16;
/// The hurried walk may do this much work, and this much more for each byte of the text.
constexpr std::uint64_t hurriedWork = 50'000'000;
constexpr std::uint64_t hurriedWorkPerByte = 400;

/// When nothing helps, the nearest token goes, since a text that keeps shrinking must come to an
/// end.
std::optional<Remedy> lastResort(const Scene& scene, const CostTable& costs) {
  const std::vector<Token>& tokens = scene.input.tokens;
  const auto deletionOf = [&](std::size_t index) -> std::optional<Remedy> {
    const Token& token = tokens[index];
    if (token.begin == token.end || costs.deletion(token.kind) == CostTable::never)
      return std::nullopt;
    return Remedy{{{{token.begin, token.end}, ""}},
                  costs.deletion(token.kind),
                  {{Operation::Delete, endToken, static_cast<std::uint32_t>(index)}}};
  };
  const std::size_t nearest = std::max(scene.failure, scene.firstEditable);
  for (std::size_t index = nearest; index < tokens.size(); ++index)
    if (std::optional<Remedy> remedy = deletionOf(index))
      return remedy;
  for (std::size_t index = std::min(nearest, tokens.size()); index-- > scene.firstEditable;)
    if (std::optional<Remedy> remedy = deletionOf(index))
      return remedy;
  return std::nullopt;
}

TextRange inOriginal(TextRange range, const Scene& scene, const DraftText& draft) {
  return draft.map().toOriginal(TextRange{range.begin + scene.origin, range.end + scene.origin});
}

bool isRefused(const Verdict& verdict, const Toolkit& toolkit, const Scene& scene,
               const DraftText& draft) {
  return llvm::any_of(verdict.diagnostics, [&](const Diagnostic& diagnostic) {
    return llvm::is_contained(
        toolkit.refused,
        TextEdit{inOriginal(diagnostic.fix->range, scene, draft), diagnostic.fix->text});
  });
}

std::optional<Verdict> settle(Toolkit& toolkit, Scene& scene, const DraftText& draft) {
  Prober prober(toolkit.parts(), scene, toolkit.work);
  RemedyFinder finder(toolkit, scene, prober);
  const std::uint32_t cleared = finder.cleared();
  std::vector<Remedy> remedies = std::move(finder).find();
  while (!remedies.empty()) {
    Verdict verdict =
        judge(finalistsAmong(toolkit.refused.empty() ? std::exchange(remedies, {}) : remedies,
                             cleared, toolkit, scene, prober),
              toolkit, scene, prober);
    if (!isRefused(verdict, toolkit, scene, draft))
      return verdict;
    std::erase_if(remedies,
                  [&](const Remedy& remedy) { return remedy.changes == verdict.changes; });
  }
  const std::optional<Remedy> deletion = lastResort(scene, toolkit.search.costs());
  if (!deletion)
    return std::nullopt;
  Verdict verdict{diagnose(toolkit.language.grammar(), scene.input, {deletion->edits}),
                  deletion->cost};
  verdict.diagnostics.front().fix = deletion->changes.front();
  verdict.diagnostics.front().doubtful = true;
  return verdict;
}

/// Makes the verdict's edits, and adds its diagnostics with their places in the original text.
void carryOut(Verdict verdict, const Scene& scene, DraftText& draft, Report& report) {
  std::vector<TextEdit> fixes = *fixesOf(verdict.diagnostics);
  for (Diagnostic& diagnostic : verdict.diagnostics) {
    moveRanges(diagnostic, [&](TextRange range) { return inOriginal(range, scene, draft); });
    diagnostic.edit->index += scene.tokensBefore;
    for (Note& note : diagnostic.notes)
      note.token.reset();
  }
  std::uint32_t shift = scene.origin;
  for (std::size_t index = 0; index < fixes.size(); ++index) {
    const TextRange range{fixes[index].range.begin + shift, fixes[index].range.end + shift};
    shift += static_cast<std::uint32_t>(fixes[index].text.size()) - (range.end - range.begin);
    verdict.diagnostics[index].fix = draft.apply({range, std::move(fixes[index].text)});
    report.diagnostics.push_back(std::move(verdict.diagnostics[index]));
  }
  report.cost += verdict.cost;
}

Error stuck(std::string_view text, std::uint32_t offset, std::string_view cause) {
  const Position place = SourceText::view(text).position(offset, ColumnUnit::Character);
  return {"no repair was found for the error at line " + std::to_string(place.line) + ", column " +
          std::to_string(place.column) + ": " + std::string(cause)};
}

/// If it comes to a dead end, `blamed` is the last fix that it chose among others.
Result<Walked> walkOnce(Toolkit& toolkit, std::string_view text, std::uint64_t budget, bool resumes,
                        std::optional<TextEdit>& blamed) {
  DraftText draft(text);
  Anchor anchor{{}, Follower(toolkit.language.grammar())};
  Walked walked;
  while (true) {
    toolkit.isHurried =
        toolkit.work > budget || (toolkit.cancel != nullptr && toolkit.cancel->load());
    Scene scene(toolkit.parts(), draft, anchor,
                toolkit.isHurried ? tokensAheadInHurry : tokensAhead, resumes);
    if (scene.isLegal)
      return walked;
    toolkit.work += scene.input.tokens.size();
    const std::uint32_t failure =
        draft.map().toOriginal(scene.origin + scene.offsetOf(scene.failure));
    if (toolkit.work - std::min(toolkit.work, budget) >
        hurriedWork + hurriedWorkPerByte * text.size()) {
      blamed.reset();
      return stuck(text, failure, "the text has too many errors for the budget");
    }

    std::optional<Verdict> verdict = settle(toolkit, scene, draft);
    if (!verdict)
      return stuck(text, failure,
                   "no edit that the costs and the known spellings allow gets past it");
    walked.hasProposals |= verdict->isProposal;
    anchor = scene.anchorBefore(verdict->diagnostics.front().fix->range.begin,
                                toolkit.isHurried ? 0 : tokensBehind);
    const bool wasChosen = !verdict->changes.empty();
    carryOut(*std::move(verdict), scene, draft, walked.report);
    if (wasChosen)
      blamed = walked.report.diagnostics.back().fix;
    draft.forgetBefore(draft.lineStart(anchor.lexer.offset));
  }
}

} // namespace

Result<Walked> walk(Toolkit& toolkit, std::string_view text, std::uint64_t budget, bool resumes) {
  const std::span<const TextEdit> unwanted = toolkit.refused;
  std::vector<TextEdit> refused(unwanted.begin(), unwanted.end());
  for (std::size_t retreats = 0;; ++retreats) {
    std::optional<TextEdit> blamed;
    toolkit.refused = refused;
    Result<Walked> walked = walkOnce(toolkit, text, budget, resumes, blamed);
    toolkit.refused = unwanted;
    if (walked || !blamed || retreats == mostRetreats)
      return walked;
    refused.push_back(*std::move(blamed));
  }
}

} // namespace emend::inline text_impl
