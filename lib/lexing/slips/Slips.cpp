#include "lexing/slips/Slips.h"

#include "lexing/LanguageParts.h"
#include "lexing/slips/Site.h"
#include "repair/Advance.h"

#include <algorithm>

namespace emend::inline lexing_impl::slips {
namespace {

/// How many tokens before the failure a slip may start.
constexpr std::size_t reach = 128;

} // namespace

SlipFinder::SlipFinder(const Input& input, const Course& course, Recognizer prefix, Ending ending)
    : input_(input), course_(course), ending_(ending), parser_(std::move(prefix)) {}

/// Takes the tokens from `position` up to `end`, and returns the first that it could not take. A
/// token with choices is taken for the first of them that fits.
std::size_t SlipFinder::advance(Recognizer& parser, std::size_t position, std::size_t end) const {
  while (true) {
    position = repair_impl::advance(parser, input_.tokens, position, end, course_);
    if (position == end || input_.tokens[position].choice == 0)
      return position;
    const Token& token = input_.tokens[position];
    const std::vector<TokenKind>& others = input_.choices[token.choice - 1];
    if (!parser.push(token.kind) && std::none_of(others.begin(), others.end(),
                                                 [&](TokenKind kind) { return parser.push(kind); }))
      return position;
    ++position;
  }
}

std::optional<std::size_t> SlipFinder::findFailure() const {
  Recognizer parser = parser_;
  const std::size_t size = input_.tokens.size();
  const std::size_t position = advance(parser, position_, size);
  if (position == size && (ending_ == Ending::Open || parser.allows(endToken)))
    return std::nullopt;
  return position;
}

std::vector<Mend> SlipFinder::slipsAt(Vocabulary& vocabulary, const CostTable& costs,
                                      std::size_t failure) const {
  if (input_.text.empty() || input_.tokens.empty())
    return {};
  const std::size_t begin = std::max(position_, failure - std::min(failure, reach));
  Recognizer parser = parser_;
  advance(parser, position_, begin);
  Site site(vocabulary, costs, input_, ending_ == Ending::Final, parser, begin, failure);
  findTextSlips(site);
  // A lexer that offers its own mends knows its strings better.
  if (!LanguageAccess::parts(vocabulary.language()).lexWhole)
    findStringSlips(site);
  findWordSlips(site);
  findBracketSlips(site);
  return site.takeOffers();
}

bool SlipFinder::pass(const Edit& edit) {
  if (advance(parser_, position_, edit.index) != edit.index)
    return false;
  position_ = edit.index;
  if (edit.operation == Operation::Mend) {
    const Mend& mend = input_.mends[edit.mend];
    position_ += mend.count;
    return std::all_of(mend.kinds.begin(), mend.kinds.end(),
                       [&](TokenKind kind) { return parser_.push(kind); });
  }
  position_ += edit.operation == Operation::Insert ? 0 : 1;
  return edit.operation == Operation::Delete || parser_.push(edit.kind);
}

} // namespace emend::inline lexing_impl::slips
