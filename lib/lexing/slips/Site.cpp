#include "lexing/slips/Site.h"

#include "support/Characters.h"

#include <algorithm>
#include <cassert>

namespace emend::inline lexing_impl::slips {
namespace {

/// How far to each side of the failure the file's names are looked for.
constexpr std::size_t nameReach = 4096;
/// How many tokens the parser must take after both the slip and the failure.
constexpr std::size_t tokensToConfirm = 2;
/// The most slips for one failure. Only garbage has more.
constexpr std::size_t mostOffers = 48;

} // namespace

Site::Site(Vocabulary& words, const CostTable& table, const Input& tokens, bool reachesEnd,
           const Recognizer& before, std::size_t start, std::size_t rejected)
    : vocabulary(words), costs(table), input(tokens), begin(start), failure(rejected),
      tables_(*RecognizerAccess::tables(before)), reachesEnd_(reachesEnd) {
  assert(begin <= failure && failure <= size());
  parsers_.reserve(failure - begin + 1);
  std::optional<Parser> parser(RecognizerAccess::machine(before));
  parsers_.push_back(*parser);
  for (std::size_t index = begin; index < failure; ++index) {
    [[maybe_unused]] const bool isTaken = feed(parser, token(index)).has_value();
    assert(isTaken);
    parsers_.push_back(*parser);
  }
}

bool Site::followsOnLine(std::size_t index) const {
  return index > 0 && index < size() && !isLayout(index) && !isLayout(index - 1) &&
         skipBlanks(input.text, token(index - 1).end) == token(index).begin;
}

bool Site::isLayout(std::size_t index) const {
  if (index >= size())
    return true;
  const std::string_view upToEnd(input.text.data(), token(index).end);
  return skipSpaces(upToEnd, token(index).begin) == upToEnd.size();
}

bool Site::startsLine(std::size_t index) const {
  return index == 0 || isLayout(index) ||
         breaksLine(input.text, token(index - 1).end, token(index).begin) || isLayout(index - 1);
}

std::size_t Site::lineStart(std::size_t index) const {
  while (index > begin && !startsLine(index))
    --index;
  return index;
}

std::size_t Site::lineEnd(std::size_t index) const {
  const std::size_t furthest = std::min(size(), index + longestSlip);
  while (index < furthest && (++index == furthest || !startsLine(index))) {
  }
  return index;
}

bool Site::isName(std::size_t index) const {
  const std::string_view word = text(index);
  return shape(index) == TokenShape::Value && !word.empty() && !isDigit(word[0]) &&
         std::all_of(word.begin(), word.end(), mayBeInWord);
}

std::optional<std::size_t> Site::findName(std::string_view name, std::size_t first,
                                          std::size_t end) const {
  const std::size_t last = std::min(size(), failure + nameReach);
  for (std::size_t index = failure - std::min(failure, nameReach); index < last; ++index) {
    const Token& other = token(index);
    if (other.end - other.begin == name.size() && input.text[other.begin] == name.front() &&
        (index < first || index >= end) && text(index) == name && isName(index))
      return index;
  }
  return std::nullopt;
}

std::optional<std::size_t> Site::openerBefore(std::size_t index) const {
  for (int open = 0; index-- > begin;)
    if ((open += depth(index)) > 0)
      return index;
  return std::nullopt;
}

std::optional<std::size_t> Site::closerOf(std::size_t opener) const {
  int open = 0;
  for (std::size_t index = opener; index < std::min(size(), opener + longestSlip); ++index)
    if ((open += depth(index)) == 0)
      return index;
  return std::nullopt;
}

const Site::Parser& Site::parserAt(std::size_t index) const {
  assert(begin <= index && index <= failure);
  return parsers_[index - begin];
}

bool Site::feed(Parser& parser, TokenKind next) const {
  return parser.feed(tables_.classOf[next]) == Fed::Shifted;
}

std::optional<TokenKind> Site::feed(std::optional<Parser>& parser, const Token& next) const {
  if (next.choice == 0)
    return feed(*parser, next.kind) ? std::optional(next.kind) : std::nullopt;
  // A parser that rejects a token may have reduced for it, so each reading starts from a copy.
  const Parser before = *parser;
  if (feed(*parser, next.kind))
    return next.kind;
  for (const TokenKind reading : input.choices[next.choice - 1])
    if (feed(parser.emplace(before), reading))
      return reading;
  return std::nullopt;
}

bool Site::allows(std::size_t index, TokenKind next) const {
  Parser parser = parserAt(index);
  return next == endToken ? parser.finish() : feed(parser, next);
}

bool Site::goesOn(const Parser& parser, std::size_t next) const {
  std::optional<Parser> going(parser);
  const std::size_t confirmed = std::max(next, failure + 1) + tokensToConfirm;
  for (; next < std::min(confirmed, size()); ++next)
    // What fails on a later line is another error.
    if (!feed(going, token(next)))
      return next > failure && startsLine(next);
  return failure < size() || (reachesEnd_ && going->finish());
}

void Site::keep(Draft& draft, std::size_t first, std::size_t end) const {
  const auto written = std::span(input.tokens).subspan(first, end - first);
  draft.tokens.append(written.begin(), written.end());
}

bool Site::helps(Draft& draft) const {
  assert(draft.first < draft.end && draft.end <= size());
  if (draft.first < begin || draft.first > failure)
    return false;
  std::optional<Parser> parser(parserAt(draft.first));
  for (Token& each : draft.tokens) {
    const std::optional<TokenKind> reading = feed(parser, each);
    if (!reading)
      return false;
    each = {*reading};
  }
  return goesOn(*parser, draft.end);
}

void Site::offer(const Draft& draft, std::string replacement, std::string message) {
  offer(draft, Change{token(draft.first).begin, token(draft.end - 1).end, std::move(replacement)},
        std::move(message));
}

void Site::offer(const Draft& draft, Change change, std::string message) {
  Mend mend{.first = static_cast<std::uint32_t>(draft.first),
            .count = static_cast<std::uint32_t>(draft.end - draft.first),
            .begin = static_cast<std::uint32_t>(change.begin),
            .end = static_cast<std::uint32_t>(change.end),
            .text = std::move(change.text),
            .message = std::move(message),
            .extraCost = draft.extraCost,
            .code =
                std::string(draft.kind ? slipCodes[static_cast<std::size_t>(*draft.kind)] : "")};
  for (const Token& each : draft.tokens)
    mend.kinds.push_back(each.kind);
  const auto isSame = [&](const Mend& other) {
    return other.first == mend.first && other.count == mend.count && other.kinds == mend.kinds &&
           other.extraCost == 0;
  };
  const auto [from, to] =
      std::equal_range(input.mends.begin(), input.mends.end(), mend,
                       [](const Mend& one, const Mend& other) { return one.first < other.first; });
  if (offers_.size() < mostOffers && std::none_of(from, to, isSame) &&
      std::none_of(offers_.begin(), offers_.end(), isSame))
    offers_.push_back(std::move(mend));
}

std::string inQuotes(std::string_view text) {
  return '\'' + std::string(text) + '\'';
}

} // namespace emend::inline lexing_impl::slips
