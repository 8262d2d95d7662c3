// The tokens after a slip cannot be trusted, since the lexer may have read them in the wrong mode.
// So no change is judged by the tokens at hand: each is made in the text, which is lexed again.
//
// Changes come from four sources, the cheapest to try first. The language proposes its own. Every
// single edit of the last few tokens is tried. The search over tokens finds what lies further back
// or takes several edits. If none of these is convincing, single marks are put in everywhere
// nearby, even where the parser has no use for them, since they may belong inside a token.
#include "text/RemedyFinder.h"

#include "grammar/Tables.h"
#include "lexing/CharacterSlips.h"
#include "lexing/layout/FailedLine.h"
#include "repair/Edits.h"
#include "support/Characters.h"
#include "text/Forecast.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline text_impl {
namespace {

/// Single edits are tried at the failure and at this many tokens before it.
constexpr std::size_t nearbyTokens = 5;
constexpr std::size_t clearingTokens = 6;
/// Edits of the search that are further apart than this belong to different slips.
constexpr std::uint32_t slipTokens = 3;
/// Marks are tried from this many tokens before the failure to this many after it.
constexpr std::size_t marksBefore = 24;
constexpr std::size_t marksAfter = 12;
constexpr std::size_t mostPlacesForMarks = 96;

/// The places in a stretch of text at which a word or a mark starts or ends, the last first.
std::vector<std::uint32_t> edgesIn(std::string_view text, TextRange range) {
  std::vector<std::uint32_t> edges;
  for (std::uint32_t at = range.end + 1; at-- > range.begin && edges.size() < mostPlacesForMarks;) {
    const char before = at == 0 ? ' ' : text[at - 1];
    const char after = at == text.size() ? ' ' : text[at];
    if (!(isSpace(before) && isSpace(after)) && !(mayBeInWord(before) && mayBeInWord(after)))
      edges.push_back(at);
  }
  return edges;
}

Remedy remedyOf(Proposal proposal, Cost cost) {
  Remedy remedy{.changes = {proposal.edit}, .cost = cost};
  remedy.proposal = std::move(proposal);
  return remedy;
}

} // namespace

RemedyFinder::RemedyFinder(Toolkit& toolkit, Scene& scene, Prober& prober)
    : toolkit_(toolkit), scene_(scene), prober_(prober), grammar_(toolkit.language.grammar()),
      costs_(toolkit.search.costs()),
      horizon_(
          scene.offsetOf(scene.failure + (toolkit.isHurried ? clearingTokens : horizonTokens))),
      cleared_(std::max(scene.offsetOf(scene.failure + clearingTokens),
                        scene.offsetOf(scene.failure) + 1)) {}

std::vector<Remedy> RemedyFinder::find() && {
  if (tryProposals())
    return std::move(remedies_);
  const std::size_t proposed = remedies_.size();
  tryNearbyEdits();
  if (toolkit_.isHurried && !remedies_.empty())
    return std::move(remedies_);
  const bool hasPassed = llvm::any_of(remedies_, [&](const Remedy& remedy) {
    return remedy.cost <= costs_.mend() && remedy.trial.passed;
  });
  if (!hasPassed)
    for (const auto& [edit, penalty] : postponed_)
      tryEdit(edit, penalty);
  trySearch();
  const bool isConvincing = llvm::any_of(remedies_, [&](const Remedy& remedy) {
    return remedy.changes.size() == 1 && remedy.cost <= costs_.mend() && clears(remedy.trial);
  });
  if (!isConvincing && !toolkit_.isHurried)
    tryMarksAnywhere();
  if (toolkit_.parts().hasLayout)
    dropIdleOpeners(proposed);
  return std::move(remedies_);
}

/// With layout, an opener hides the line ends after it, and so gets past a failure that it does not
/// explain. It counts only if the parser then goes far, if the text has a closer that lacks one,
/// or if nothing else helps.
void RemedyFinder::dropIdleOpeners(std::size_t first) {
  const auto textOf = [&](TextRange range) {
    return scene_.input.text.substr(range.begin, range.end - range.begin);
  };
  int depth = 0;
  for (const Token& token : scene_.input.tokens)
    if ((depth += nestingOf(textOf({token.begin, token.end}))) < 0)
      return;
  const auto isIdle = [&](const Remedy& remedy) {
    int opened = 0;
    for (const TextEdit& change : remedy.changes)
      for (const char& mark : change.text)
        opened += nestingOf({&mark, 1});
    return opened > 0 && !remedy.trial.passed;
  };
  if (llvm::all_of(remedies_, isIdle))
    return;
  remedies_.erase(std::remove_if(remedies_.begin() + static_cast<std::ptrdiff_t>(first),
                                 remedies_.end(), isIdle),
                  remedies_.end());
}

bool RemedyFinder::tryProposals() {
  const std::vector<TokenKind> expected = scene_.parserAt(scene_.failure).expected();
  const Failure failure{grammar_, scene_.input, scene_.failure, expected};
  std::vector<Proposal> proposals;
  if (toolkit_.parts().propose)
    toolkit_.parts().propose(failure, proposals);
  proposeCharacterSlips(failure, proposals);
  remedies_.reserve(proposals.size());
  bool isDecided = false;
  for (Proposal& proposal : proposals) {
    const std::size_t known = remedies_.size();
    const std::size_t goal = proposal.decisiveBeyond;
    tryProposal(std::move(proposal));
    isDecided |= remedies_.size() > known && remedies_.back().trial.reach > goal;
  }
  return isDecided;
}

void RemedyFinder::tryProposal(Proposal proposal) {
  if (proposal.tokenEdit)
    return tryOrPostpone(*proposal.tokenEdit, proposal.penalty);
  Cost cost = costs_.mend();
  if (cost == CostTable::never)
    return;
  if (proposal.cost) {
    // The cap on a mend's cost holds here too, so that unit costs stay unit costs.
    const Cost extra =
        std::min(*proposal.cost - std::min(*proposal.cost, cost), CostTable::highest);
    cost = std::clamp<Cost>(
        *proposal.cost, 1, toolkit_.search.costOf({.extraCost = static_cast<std::uint8_t>(extra)}));
  }
  attempt(remedyOf(std::move(proposal), cost));
}

std::vector<TokenKind> RemedyFinder::kindsBefore(std::size_t index) {
  // The members of a class differ only to the lexer, so a few of them stand for all.
  constexpr std::size_t mostOfClass = 4;
  const Follower& parser = scene_.parserAt(index);
  std::vector<TokenKind> kinds;
  for (const std::vector<TokenKind>& members : GrammarAccess::tables(grammar_).members) {
    if (members.empty() || members.front() == endToken || !parser.allows(members.front()))
      continue;
    const std::size_t full = kinds.size() + (toolkit_.isHurried ? 1 : mostOfClass);
    for (const TokenKind kind : members)
      if (kinds.size() < full && grammar_.token(kind).insertable &&
          !grammar_.token(kind).spelling.empty())
        kinds.push_back(kind);
  }
  return kinds;
}

void RemedyFinder::tryNearbyEdits() {
  const std::vector<Token>& tokens = scene_.input.tokens;
  const std::size_t back = toolkit_.isHurried ? 0 : nearbyTokens;
  const std::size_t first =
      std::max(scene_.firstEditable, scene_.failure - std::min(scene_.failure, back));
  for (std::size_t index = first; index <= scene_.failure; ++index) {
    const bool isRemovable = index < tokens.size() && tokens[index].begin < tokens[index].end;
    const auto at = static_cast<std::uint32_t>(index);
    for (const TokenKind kind : kindsBefore(index)) {
      tryOrPostpone({Operation::Insert, kind, at});
      if (isRemovable && kind != tokens[index].kind)
        tryOrPostpone({Operation::Replace, kind, at});
    }
    if (isRemovable)
      tryEdit({Operation::Delete, endToken, at}, 0);
  }
}

/// With layout, the state of a lexer lies mostly in its brackets and margins, which a forecast
/// allows for. So the edits that it speaks against are tried only if no other passes its trial.
void RemedyFinder::tryOrPostpone(const Edit& edit, float penalty) {
  if (toolkit_.parts().hasLayout && !toolkit_.isHurried && seemsFutile(grammar_, scene_, edit))
    postponed_.emplace_back(edit, penalty);
  else
    tryEdit(edit, penalty);
}

TextEdit RemedyFinder::spaced(TextRange range, std::string text) const {
  constexpr std::size_t context = 64;
  const std::string_view before =
      scene_.input.text.substr(0, range.begin)
          .substr(range.begin - std::min<std::size_t>(range.begin, context));
  if (toolkit_.spacing.fuses(before, text))
    text.insert(0, " ");
  if (toolkit_.spacing.fuses(text.empty() ? before : text, scene_.input.text.substr(range.end)))
    text += ' ';
  return {range, std::move(text)};
}

void RemedyFinder::tryEdit(const Edit& edit, float penalty) {
  const std::vector<Token>& tokens = scene_.input.tokens;
  TextRange range{scene_.offsetOf(edit.index), scene_.offsetOf(edit.index)};
  if (removesToken(edit)) {
    range.end = tokens[edit.index].end;
  } else if (edit.index > 0) {
    // A new token follows its predecessor, unless that is only layout.
    if (const Token& last = tokens[edit.index - 1];
        last.begin < last.end && !isLineEnd(scene_.input.text[last.end - 1]))
      range.begin = range.end = std::max(last.end, scene_.floor);
  }
  attempt({.changes = {spaced(range, makesUpToken(edit) ? grammar_.token(edit.kind).spelling : "")},
           .cost = costOf(toolkit_.search, scene_.input, edit),
           .edits = {edit},
           .penalty = penalty});
}

const Remedy* RemedyFinder::furthest() const {
  const Remedy* best = nullptr;
  for (const Remedy& remedy : remedies_)
    if (remedy.edits.size() == 1 &&
        (best == nullptr ||
         std::pair(remedy.trial.reach, best->cost) > std::pair(best->trial.reach, remedy.cost)))
      best = &remedy;
  return best;
}

void RemedyFinder::trySearch() {
  // If an edit puts the lexer's mode right, the search is given the tokens that it then reads.
  std::shared_ptr<Input> tokens;
  std::size_t unchanged = scene_.failure;
  if (const Remedy* best = furthest(); best != nullptr && clears(best->trial)) {
    const auto rereading = prober_.reread(best->changes[0], best->edits[0], scene_.edge());
    if (rereading && !rereading->agrees) {
      toolkit_.sawState = true;
      tokens = std::make_shared<Input>(prober_.spliced(*rereading));
      unchanged = rereading->first;
    }
  }
  if (!tokens)
    tokens = std::make_shared<Input>(scene_.input);

  const auto isFixed = [&](const Token& token) { return token.begin < scene_.floor; };
  const std::size_t first = llvm::partition_point(tokens->tokens, isFixed) - tokens->tokens.begin();
  Follower prefix = scene_.parserAt(std::min(first, unchanged));
  if (prefix.feed(*tokens, std::min(first, unchanged), first) < first)
    return;
  Input window{tokens->text,
               {tokens->tokens.data() + first, tokens->tokens.data() + tokens->tokens.size()},
               tokens->choices};
  const bool isWhole = scene_.tokensBefore + first == 0 && scene_.reachesEnd;
  Result<Repair> repair =
      toolkit_.search.repair(toolkit_.language, window, isWhole ? nullptr : &prefix.first(),
                             scene_.reachesEnd ? Ending::Final : Ending::Open);
  toolkit_.work += window.tokens.size() * (repair && repair->isMinimal() ? 1 : 100);
  if (!repair || repair->edits.empty())
    return;

  const auto shift = static_cast<std::uint32_t>(first);
  tokens->mends = std::move(window.mends);
  for (Mend& mend : tokens->mends)
    mend.first += shift;
  for (Edit& edit : repair->edits)
    edit.index += shift;
  for (Doubt& doubt : repair->doubts)
    for (Edit& edit : doubt.rival)
      edit.index += shift;
  tryRepair(tokens, *std::move(repair));
}

/// Tries the first edit of a repair, its first slip, and all that it does before the horizon.
void RemedyFinder::tryRepair(const std::shared_ptr<Input>& tokens, Repair repair) {
  // No text stands for an edit to layout, so the repair stops before one, and it is no rival.
  const LayoutTokens layout = GrammarAccess::tables(grammar_).layout;
  const auto editsLayout = [&](const Edit& edit) {
    return (makesUpToken(edit) && layout.has(edit.kind)) ||
           (removesToken(edit) && layout.has(tokens->tokens[edit.index].kind));
  };
  repair.edits.erase(llvm::find_if(repair.edits, editsLayout), repair.edits.end());
  std::erase_if(repair.doubts,
                [&](const Doubt& doubt) { return llvm::any_of(doubt.rival, editsLayout); });
  if (repair.edits.empty())
    return;
  const std::vector<Edit> edits = std::move(repair.edits);
  const std::vector<Doubt> doubts = std::move(repair.doubts);
  std::size_t inSlip = 1;
  while (inSlip < edits.size() &&
         edits[inSlip].index <=
             std::max<std::size_t>(edits[inSlip - 1].index + slipTokens, scene_.failure))
    ++inSlip;
  const std::size_t inSight = llvm::count_if(
      edits, [&](const Edit& edit) { return edit.index <= scene_.failure + horizonTokens; });

  std::size_t tried = 0;
  for (const std::size_t count : {std::size_t{1}, inSlip, inSight}) {
    if (count <= tried)
      continue;
    tried = count;
    Remedy remedy{.edits = {edits.data(), edits.data() + count},
                  .tokens = tokens,
                  .doubts = std::vector<Doubt>()};
    std::copy_if(doubts.begin(), doubts.end(), std::back_inserter(*remedy.doubts),
                 [&](const Doubt& doubt) { return doubt.edit < count; });
    const std::vector<Diagnostic> diagnostics = diagnose(grammar_, *tokens, {remedy.edits});
    std::optional<std::vector<TextEdit>> fixes = fixesOf(diagnostics);
    if (!fixes || removesEmptyToken(diagnostics))
      return;
    remedy.changes = *std::move(fixes);
    for (const Edit& edit : remedy.edits)
      remedy.cost += costOf(toolkit_.search, *tokens, edit);
    attempt(std::move(remedy));
  }
}

void RemedyFinder::tryMarksAnywhere() {
  const std::string_view text = scene_.input.text;
  const std::uint32_t failure = scene_.offsetOf(scene_.failure);
  const std::uint32_t begin = std::max(
      scene_.floor, scene_.offsetOf(scene_.failure - std::min(scene_.failure, marksBefore)));
  const auto end = static_cast<std::uint32_t>(
      std::min<std::size_t>(endOfLine(text.substr(0, failure + 200), failure),
                            scene_.offsetOf(scene_.failure + marksAfter)));
  std::vector<std::uint32_t> places = edgesIn(text, {begin, end});
  // A mark in a comment could only break its end, and so hide the error in it.
  std::erase_if(places, [&](std::uint32_t place) {
    const auto token = llvm::partition_point(scene_.input.tokens,
                                             [&](const Token& each) { return each.end < place; });
    return token == scene_.input.tokens.end() || place < token->begin;
  });
  for (const char mark : std::string_view(";,)]}([{=:\"'`")) {
    const std::string spelling(1, mark);
    Cost cost = costs_.mend();
    bool isAllowed = true;
    for (TokenKind kind = 0; kind < grammar_.tokenCount(); ++kind) {
      if (grammar_.token(kind).spelling == spelling) {
        cost = std::min(cost, costs_.insertion(kind));
        isAllowed = grammar_.token(kind).insertable && costs_.insertion(kind) != CostTable::never;
      }
    }
    const bool isQuote = isOneOf(mark, "\"'`");
    // A quote is put in only to pair with one that is there, and a short string is the likeliest.
    if (!isAllowed || (isQuote && text.substr(begin, end - begin).find(mark) == text.npos))
      continue;
    for (const std::uint32_t place : places) {
      const bool isInside = place > 0 && place < text.size() && mayBeInWord(text[place]);
      const auto distance = static_cast<float>(std::max(place, failure) - std::min(place, failure));
      Proposal proposal{{{place, place}, spelling},
                        !isQuote          ? "missing '" + spelling + "'"
                        : place > failure ? "missing closing quote"
                                          : "missing opening quote",
                        (isQuote ? 2.0F : 5.0F) + (isInside && place > failure ? 1.0F : 0.0F) +
                            distance / 16};
      attempt(remedyOf(std::move(proposal), cost));
    }
  }
}

void RemedyFinder::attempt(Remedy remedy) {
  const TextRange first = remedy.changes.front().range;
  const bool isSingle = remedy.changes.size() == 1;
  if ((isSingle && remedy.cost >= CostTable::never) || first.begin < scene_.floor ||
      first.end < first.begin || remedy.changes.back().range.end > scene_.input.text.size())
    return;
  const auto twin = llvm::find_if(
      remedies_, [&](const Remedy& other) { return other.changes == remedy.changes; });
  if (twin != remedies_.end() && !remedy.doubts && twin->cost <= remedy.cost)
    return;
  remedy.trial = prober_.probe(remedy.changes, horizon_);
  // At one place there may be several things to close, so a lower stack is progress too.
  const std::uint32_t failure = scene_.offsetOf(scene_.failure);
  if (remedy.trial.reach > failure ||
      (remedy.trial.reach == failure &&
       remedy.trial.depth < scene_.parserAt(scene_.failure).depth()))
    remedies_.push_back(std::move(remedy));
}

} // namespace emend::inline text_impl
