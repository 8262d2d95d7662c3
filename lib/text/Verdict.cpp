// The ranker reads the tokens around an edit, and after a slip the lexer may have read those in the
// wrong mode. So each edit is ranked and worded among the tokens that the lexer sees once it is
// made. Most edits leave the tokens as they are, and share one ranker.
#include "text/Verdict.h"

#include "grammar/Tables.h"
#include "repair/Edits.h"
#include "repair/ranking/RankScore.h"
#include "repair/ranking/Ranker.h"
#include "support/Characters.h"
#include "text/RemedyFinder.h"

#include <llvm/ADT/STLExtras.h>

#include <deque>

namespace emend::inline text_impl {
namespace {

using ranking::oneBit;
using ranking::Score;

constexpr Score scoreOfNat = 369;
/// A proposal with no penalty is this much likelier than the best edit of a token.
constexpr Score leadOfProposals = 7 * oneBit;
/// An edit is sure if no rival comes this near.
constexpr Score sureMargin = 6 * oneBit;
/// People seldom break a line that they meant to go on with.
constexpr Score penaltyForJoiningLines = 8 * oneBit;
/// For an edit whose text does not come out as the token that it was meant to be.
constexpr Score penaltyForMisreading = 10 * oneBit;
constexpr std::size_t mostReadings = 8;
constexpr std::size_t mostRanked = 64;

Score scoreOfPenalty(float penalty) {
  return static_cast<Score>(std::clamp(penalty, -100.0F, 100.0F) * scoreOfNat);
}

bool haveSameTokens(const Input& one, const Input& other) {
  return std::equal(one.tokens.rbegin(), one.tokens.rend(), other.tokens.rbegin(),
                    other.tokens.rend(), [](const Token& left, const Token& right) {
                      return left.kind == right.kind && left.end == right.end;
                    });
}

class Judge {
public:
  Judge(Toolkit& toolkit, const Scene& scene, Prober& prober)
      : toolkit_(toolkit), scene_(scene), prober_(prober), grammar_(toolkit.language.grammar()) {}

  Verdict judge(std::vector<Remedy> finalists) {
    if (toolkit_.isHurried || finalists.front().changes.size() > 1)
      return describe(finalists.front(), nullptr);
    const std::vector<Score> scores = scoresOf(finalists);
    const std::size_t best = std::min_element(scores.begin(), scores.end()) - scores.begin();
    const Remedy* rival = nullptr;
    Score rivalScore = scores[best] + sureMargin;
    for (std::size_t index = 0; index < scores.size(); ++index) {
      if (scores[index] < rivalScore && !haveSameEffect(finalists[index], finalists[best])) {
        rival = &finalists[index];
        rivalScore = scores[index];
      }
    }
    return describe(finalists[best], rival);
  }

private:
  struct Reading {
    std::shared_ptr<const Input> tokens;
    Ranker ranker;
  };

  const Input& tokensOf(const Remedy& remedy) const {
    return remedy.tokens ? *remedy.tokens : scene_.input;
  }

  std::vector<Score> scoresOf(std::vector<Remedy>& finalists) {
    constexpr Score unranked = INT32_MAX / 2;
    // The search's own choice comes first, so that it wins against the same edit without its
    // doubts.
    std::stable_partition(finalists.begin(), finalists.end(),
                          [](const Remedy& remedy) { return remedy.doubts || remedy.proposal; });
    std::vector<Score> scores(finalists.size(), unranked);
    // A proposal is scored against the best edit of a token, so one may lead them all by a sure
    // margin whatever their scores are. They are then read only to learn of the lexer's state.
    const bool isSettled =
        toolkit_.sawState && llvm::any_of(finalists, [](const Remedy& remedy) {
          return remedy.proposal &&
                 scoreOfPenalty(remedy.proposal->penalty) + sureMargin <= leadOfProposals;
        });
    std::size_t ranked = 0;
    for (std::size_t index = 0; index < finalists.size() && !isSettled; ++index)
      if (!finalists[index].proposal && ++ranked <= mostRanked)
        scores[index] = scoreOf(finalists[index], finalists.size() > 1).value_or(unranked);
    const Score best = *std::min_element(scores.begin(), scores.end());
    for (std::size_t index = 0; index < finalists.size(); ++index)
      if (const std::optional<Proposal>& proposal = finalists[index].proposal)
        scores[index] =
            (best == unranked ? 0 : best) - leadOfProposals + scoreOfPenalty(proposal->penalty);
    return scores;
  }

  /// Also moves the remedy's edit to the tokens that the lexer sees with it.
  std::optional<Score> scoreOf(Remedy& remedy, bool hasRivals) {
    Score score = scoreOfPenalty(remedy.penalty);
    if (!remedy.tokens) {
      const auto rereading = prober_.reread(remedy.changes[0], remedy.edits[0], scene_.edge());
      toolkit_.sawState |= !rereading || !rereading->agrees;
      if (!rereading) {
        score += penaltyForMisreading;
      } else if (!rereading->agrees) {
        remedy.tokens = std::make_shared<const Input>(prober_.spliced(*rereading));
        remedy.edits[0] = rereading->edit;
      }
    }
    if (!hasRivals)
      return score;
    const Input& input = tokensOf(remedy);
    const Edit& edit = remedy.edits[0];
    if (removesToken(edit) &&
        breaksLine(input.text, input.tokens[edit.index].begin, input.tokens[edit.index].end))
      score += penaltyForJoiningLines;
    Ranker* ranker = rankerFor(remedy);
    return ranker == nullptr
               ? std::nullopt
               : std::optional(score + ranker->penalty(firstOfClass(tokensOf(remedy), edit)));
  }

  /// The ranker scores an edit as that with the likeliest token of the same class and cost. So one
  /// token can stand for them all, and the score is worked out once.
  Edit firstOfClass(const Input& input, const Edit& edit) const {
    if (!makesUpToken(edit))
      return edit;
    const Tables& tables = GrammarAccess::tables(grammar_);
    for (const TokenKind kind : tables.members[tables.classOf[edit.kind]]) {
      const Edit other{edit.operation, kind, edit.index};
      if (tables.tokens[kind].insertable &&
          costOf(toolkit_.search, input, other) == costOf(toolkit_.search, input, edit))
        return other;
    }
    return edit;
  }

  /// Null if there are too many different readings.
  Ranker* rankerFor(Remedy& remedy) {
    for (Reading& reading : readings_) {
      const Input& known = reading.tokens ? *reading.tokens : scene_.input;
      if (reading.tokens == remedy.tokens ||
          (!remedy.doubts && haveSameTokens(known, tokensOf(remedy)))) {
        remedy.tokens = reading.tokens;
        return &reading.ranker;
      }
    }
    if (readings_.size() == mostReadings)
      return nullptr;
    TokenRepairer& search = toolkit_.search;
    readings_.push_back(
        {remedy.tokens, Ranker(grammar_, search.costs(), search.model(), tokensOf(remedy))});
    return &readings_.back().ranker;
  }

  /// True if both leave the same text but for blanks, as when either of two twins is deleted.
  bool haveSameEffect(const Remedy& one, const Remedy& other) const {
    const TextRange both{std::min(one.changes[0].range.begin, other.changes[0].range.begin),
                         std::max(one.changes[0].range.end, other.changes[0].range.end)};
    const auto effectOf = [&](const Remedy& remedy) {
      std::string text;
      appendChanged(text, scene_.input.text, both, remedy.changes);
      std::erase_if(text, isBlank);
      return text;
    };
    return effectOf(one) == effectOf(other) ||
           (!one.proposal && !other.proposal && one.tokens == other.tokens &&
            one.edits == other.edits);
  }

  Diagnostic describeProposal(const Proposal& proposal) const {
    const TextRange range = proposal.edit.range;
    const auto index =
        llvm::partition_point(scene_.input.tokens,
                              [&](const Token& token) { return token.end <= range.begin; }) -
        scene_.input.tokens.begin();
    return {.code = "damaged-token",
            .message = proposal.message,
            .range = range,
            .fix = proposal.edit,
            .edit = Edit{Operation::Mend, endToken, static_cast<std::uint32_t>(index)},
            .placeholder = proposal.placeholder};
  }

  Diagnostic describeAlone(const Remedy& remedy) const {
    return remedy.proposal ? describeProposal(*remedy.proposal)
                           : diagnose(grammar_, tokensOf(remedy), {remedy.edits}).front();
  }

  Verdict describe(const Remedy& remedy, const Remedy* rival) {
    Verdict verdict{
        .cost = remedy.cost, .isProposal = remedy.proposal.has_value(), .changes = remedy.changes};
    Repair repair{remedy.edits, remedy.doubts.value_or(std::vector<Doubt>())};
    if (rival != nullptr && !remedy.proposal && !rival->proposal &&
        rival->tokens == remedy.tokens) {
      repair.doubts = {{0, rival->edits}};
      rival = nullptr;
    }
    if (remedy.proposal) {
      verdict.diagnostics = {describeProposal(*remedy.proposal)};
    } else {
      verdict.diagnostics = diagnose(grammar_, tokensOf(remedy), repair);
      keepWorkingFixes(remedy, verdict.diagnostics);
    }
    Diagnostic& first = verdict.diagnostics.front();
    if (rival != nullptr && !first.doubtful) {
      const Diagnostic other = describeAlone(*rival);
      first.notes.push_back({"or perhaps: " + other.message, other.range});
    }
    first.doubtful |= rival != nullptr || toolkit_.isHurried;
    return verdict;
  }

  /// A diagnostic lays its fix out as a person would, but without asking the lexer. If that text
  /// does less well than the one that was tried, the latter is used.
  void keepWorkingFixes(const Remedy& remedy, std::vector<Diagnostic>& diagnostics) {
    const std::optional<std::vector<TextEdit>> fixes = fixesOf(diagnostics);
    if (fixes == remedy.changes)
      return;
    const std::uint32_t horizon = scene_.offsetOf(scene_.failure + RemedyFinder::horizonTokens);
    if (fixes && fixes->front().range.begin >= scene_.floor && !toolkit_.isHurried) {
      const Trial neat = prober_.probe(*fixes, horizon);
      const Trial tried = prober_.probe(remedy.changes, horizon);
      if (neat.reach >= tried.reach && neat.future == tried.future && neat.depth == tried.depth)
        return;
    }
    for (std::size_t index = 0; index < diagnostics.size(); ++index)
      diagnostics[index].fix = remedy.changes[index];
  }

  Toolkit& toolkit_;
  const Scene& scene_;
  Prober& prober_;
  const Grammar& grammar_;
  std::deque<Reading> readings_;
};

} // namespace

Verdict judge(std::vector<Remedy> finalists, Toolkit& toolkit, const Scene& scene, Prober& prober) {
  return Judge(toolkit, scene, prober).judge(std::move(finalists));
}

} // namespace emend::inline text_impl
